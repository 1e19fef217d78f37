/** The question, and its answer or the reason that it has none. */
import {amount} from '../describe.js';
import {byId, count} from '../dom.js';

const NAMES = {tree: 'spanning tree', cycle: 'cycle', assignment: 'assignment'};

/** A sum of decimals reads better as a decimal, which is just as exact. */
function spell(total) {
  const digits = total.denominator.toString(2).length;
  const ends = 10n ** BigInt(digits) % total.denominator === 0n;
  return ends && digits <= 100 ? total.toFixed(digits).replace(/\.?0+$/, '') : String(total);
}

export function showQuestion({dataset: {nouns}, choice}) {
  const {problem, sense, numerator, denominator, split} = choice;
  const {edge, node} = nouns;
  const densest = problem === 'densest';
  const total = (name, noun) => (name === null ? `${noun} count` : `total ${name}`);
  const ratio = `${total(numerator, edge)} over ${total(denominator, densest ? node : edge)}`;
  const subject = {
    tree: `The loop-free network across all ${node}s`,
    cycle: 'The round trip',
    assignment: `The largest pairing of ${split ? 'origins and destinations' : `${node}s`}`,
    densest: `The group of ${node}s`,
  }[problem];
  const [title, most] = sense === 'minimum' ? ['Minimum', 'least'] : ['Maximum', 'greatest'];
  byId('heading').textContent = densest ? 'Densest subgraph' : `${title} ratio ${NAMES[problem]}`;
  byId('question').textContent = `${subject} with the ${most} ${ratio}.`;
}

export function showAnswer({dataset, choice, result, verdict, error}) {
  byId('solution').hidden = !result;
  byId('message').hidden = Boolean(result);
  if (!result) {
    const missing = choice.problem === 'cycle' ? 'cycle' : `usable ${dataset.nouns.edge}`;
    byId('message').textContent = error?.message ?? `There is nothing to choose: no ${missing}.`;
    return;
  }

  const {ratio, value, totals, iterations} = result;
  const counted = choice.problem === 'densest' ? 'node' : 'edge';
  byId('ratio').textContent = ratio;
  byId('ratio').classList.toggle('long', String(ratio).length > 14);
  byId('decimal').textContent = ratio.denominator === 1n ? '' : `≈ ${value.toPrecision(5)}`;
  byId('totals').textContent =
    `${amount(dataset, spell(totals.numerator), choice.numerator)} over ` +
    `${amount(dataset, spell(totals.denominator), choice.denominator, counted)}, ` +
    `found in ${count(iterations, 'step')}`;
  byId('verdict').classList.toggle('invalid', !verdict.valid);
  byId('verdict').textContent = verdict.valid
    ? 'Certificate verified'
    : `Certificate rejected: ${verdict.reason}`;
}
