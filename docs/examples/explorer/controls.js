/** The form that says what to solve. */
import {edgeWeightNames, nodeWeightNames} from './data/attributes.js';
import {byId} from './dom.js';

const form = byId('controls');
const fields = form.elements;

/** The last option is the constant 1. */
function offer(select, names, noun, preferred) {
  const options = [...names, `1 per ${noun}`].map(name => new Option(name, name));
  select.replaceChildren(...options);
  select.selectedIndex = Math.min(preferred, names.length);
}

const chosen = select => (select.selectedIndex === select.length - 1 ? null : select.value);

function showRelevantFields() {
  const densest = fields.problem.value === 'densest';
  byId('sense').hidden = byId('ratio-fields').hidden = densest;
  byId('density-fields').hidden = !densest;
  byId('split-field').hidden = fields.problem.value !== 'assignment';
}

export function resetControls({graph, nouns}) {
  const names = edgeWeightNames(graph);
  offer(fields.numerator, names, nouns.edge, 0);
  offer(fields.denominator, names, nouns.edge, 1);
  offer(fields.edgeWeight, names, nouns.edge, Infinity);
  offer(fields.nodeWeight, nodeWeightNames(graph), nouns.node, Infinity);
  fields.split.checked = graph.undirectedSize === 0;
  form.inert = false;
  showRelevantFields();
}

export function readChoice() {
  const problem = fields.problem.value;
  const densest = problem === 'densest';
  return {
    problem,
    sense: densest ? 'maximum' : fields.sense.value,
    numerator: chosen(densest ? fields.edgeWeight : fields.numerator),
    denominator: chosen(densest ? fields.nodeWeight : fields.denominator),
    split: problem === 'assignment' && fields.split.checked,
  };
}

export function onChoice(listener) {
  form.addEventListener('submit', event => event.preventDefault());
  form.addEventListener('change', () => {
    showRelevantFields();
    listener();
  });
}
