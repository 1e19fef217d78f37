/** Which dataset is open, and the ways to open another. */
import {loadFlights} from './data/flights.js';
import {byId, count} from './dom.js';

function notify(text, className = '') {
  Object.assign(byId('notice'), {textContent: text, className});
}

function onFile(listener) {
  const input = byId('file');
  byId('choose-file').onclick = () => input.click();
  input.onchange = () => {
    if (input.files[0]) listener(input.files[0]);
    // Choosing the same file again, perhaps mended, must count as a change.
    input.value = '';
  };

  const showTarget = shown => document.body.classList.toggle('dropping', shown);
  addEventListener('dragover', event => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener('dragleave', () => showTarget(false));
  addEventListener('drop', event => {
    event.preventDefault();
    showTarget(false);
    if (event.dataTransfer.files[0]) listener(event.dataTransfer.files[0]);
  });
}

/** Opens the flights now, and files as they come. One that fails leaves the last one open. */
export function offerDatasets(onOpen) {
  let latest;

  async function open(file) {
    // The parsers are loaded only once there is a file to read.
    const loading = file ? import('./data/file.js').then(m => m.loadFile(file)) : loadFlights();
    latest = loading;
    notify(`Reading ${file?.name ?? 'the flights'}…`);
    try {
      const dataset = await loading;
      if (loading !== latest) return;
      const {name, credit, graph, nouns} = dataset;
      notify('');
      byId('dataset-name').textContent = name;
      byId('dataset-size').textContent =
        `${count(graph.order, nouns.node)}, ${count(graph.size, nouns.edge)}`;
      byId('credit').textContent = credit;
      byId('show-flights').hidden = !file;
      onOpen(dataset);
    } catch (error) {
      if (loading === latest) notify(error.message, 'failed');
    }
  }

  onFile(open);
  byId('show-flights').onclick = () => open();
  open();
}
