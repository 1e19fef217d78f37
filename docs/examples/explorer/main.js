import {onChoice, readChoice, resetControls} from './controls.js';
import {splitSides} from './data/sides.js';
import {offerDatasets} from './header.js';
import {createMap} from './map/map.js';
import {createPanel} from './panel/panel.js';
import {showSteps} from './panel/plot.js';
import {solve} from './solve.js';

let dataset;
let datasetInView;
let sides;
let running;
const excluded = new Set();

export const map = createMap({onToggle});
const panel = createPanel({onToggle, onPoint: map.highlight, onRestoreAll});

async function update() {
  running?.abort();
  const {signal} = (running = new AbortController());
  const choice = readChoice();
  const graph = choice.split ? (sides ??= splitSides(dataset.graph)) : dataset.graph;
  const view = {dataset, graph, choice, excluded: new Set(excluded)};
  panel.showPending(view);

  const steps = [];
  const onIteration = step => {
    steps.push(step);
    showSteps(steps);
  };
  const outcome = await solve(graph, choice, {excluded: view.excluded, signal, onIteration}).catch(
    error => ({error}),
  );
  if (signal.aborted) return;
  datasetInView = dataset;
  showSteps(outcome.result ? steps : []);
  for (const part of [map, panel]) part.show({...view, ...outcome});
}

function onToggle(edge) {
  // The last dataset stays in view until the first answer for the next one arrives.
  if (datasetInView !== dataset) return;
  if (!excluded.delete(edge)) excluded.add(edge);
  update();
}

function onRestoreAll() {
  excluded.clear();
  update();
}

onChoice(update);
offerDatasets(opened => {
  [dataset, sides] = [opened, undefined];
  resetControls(dataset);
  onRestoreAll();
});
