/** The words for questions, edges and amounts that the panel, the map and the saved picture share. */
import {Rational} from '../../exact/rational.js';
import {isNumeric} from '../../io/numbers.js';
import {asks, type Question as Next} from '../../questions/offers.js';
import {edgeOf, endsOf} from '../arcs.js';
import type {Arc, Solution} from '../protocol.js';
import {capitalise, count, listOf} from '../../words/text.js';
import type {Posed, View} from './view.js';

/** One of the two sums. Without an attribute, it counts edges or nodes. */
interface Term {
  attribute?: string;
  noun: string;
  offset?: string;
}

function termsOf({variant: {measure, controls}, settings, dataset: {captions}}: Posed): Term[] {
  const term = (field: string | null, offset: string): Term => ({
    attribute: (field && (settings[field] as string | null)) ?? undefined,
    noun:
      controls.find(({name}) => name === field)?.takes === 'node weight'
        ? captions.node
        : captions.edge,
    offset: settings[offset] as string | undefined,
  });
  const above = term(measure.above, 'numeratorOffset');
  return measure.below === undefined ? [above] : [above, term(measure.below, 'denominatorOffset')];
}

function nameOf({attribute, noun, offset}: Term): string {
  const sum = attribute === undefined ? `number of ${noun}s` : `total ${attribute}`;
  return offset === undefined ? sum : `(${sum} + ${offset})`;
}

export const namesOfTerms = (posed: Posed): string[] => termsOf(posed).map(nameOf);

export function describeQuestion(
  posed: Posed,
  solution?: Solution,
): {title: string; question: string; remark?: string} {
  const {
    variant: {words, task, measure},
    settings,
    dataset,
  } = posed;
  const {node} = dataset.captions;
  const labelsOf = (nodes: number[]): string => listOf(nodes.map(each => dataset.nodeLabels[each]));
  const {noun = words.noun, subject, remark} = words.describe({node, settings, solution, labelsOf});
  const [above, below] = namesOfTerms(posed);
  const best = task.sense === 'minimum' ? 'least' : 'greatest';
  const objective = task.objective === 'weight' ? (words.weight ?? 'weight') : task.objective;
  const {unmatchedWeight} = settings;
  const rule = unmatchedWeight ? ` Each unmatched ${node} adds ${unmatchedWeight}.` : '';
  return {
    title: capitalise(words.tasks.length === 1 ? noun : `${task.sense} ${objective} ${noun}`),
    question: measure.question(subject, best, above, below) + rule,
    remark,
  };
}

const LONGEST_NUMBER = 12;
const ROUNDED_DIGITS = 7;

/** A number as it stands if it is short, and otherwise as a decimal, rounded if need be. */
export function brief(exact: string): string {
  if (exact.length <= LONGEST_NUMBER || !isNumeric(exact)) return exact;
  try {
    const number = Rational.from(exact);
    const rounded = Number(number.valueOf().toPrecision(ROUNDED_DIGITS));
    if (rounded === 0 || !Number.isFinite(rounded)) return exact;
    return `${number.equals(rounded) ? '' : '≈\u00a0'}${rounded}`;
  } catch {
    // It is a cell past the limit on digits.
    return exact;
  }
}

function amount({dataset: {captions}}: Posed, exact: string, {attribute, noun}: Term): string {
  const value = brief(exact);
  if (attribute === undefined) return `${value} ${noun}${value === '1' ? '' : 's'}`;
  return `${value} ${captions.units.get(attribute) ?? attribute}`;
}

export function describeTotals(posed: Posed, solution: Solution): string {
  const {shipped, arcs, tasks} = solution;
  const critical = tasks?.filter(({slack}) => slack.exact === '0');
  if (critical) return `No slack in ${critical.length} of ${count(tasks?.length ?? 0, 'task')}`;
  if (shipped === undefined) return describeSums(posed, solution);
  if (posed.variant.words.measure !== 'amount')
    return `${describeSums(posed, solution)}, to ship ${brief(shipped)}`;
  return `Shipped on ${count(arcs.length, posed.dataset.captions.edge)}`;
}

function describeSums(posed: Posed, {exact, totals, parts, arcs}: Solution): string {
  const terms = termsOf(posed);
  const [own = exact, unmatched] = parts ?? [];
  const rest = unmatched ? `${brief(unmatched)} for what is unmatched` : '';
  if (totals) {
    const quotient = totals.map((total, i) => amount(posed, total, terms[i])).join(' over ');
    return rest ? `${quotient}. The first includes ${rest}` : quotient;
  }
  const edges = count(arcs.length, posed.dataset.captions.edge);
  if (posed.variant.task.objective === 'product') return `What 1 becomes in ${edges}`;
  const total =
    terms[0].attribute === undefined ? edges : `${amount(posed, own, terms[0])} on ${edges}`;
  return rest ? `${total}, and ${rest}` : total;
}

/** Beside a flow, these are said in other words or not at all. */
const BOUNDS = ['getEdgeCapacity', 'getEdgeLowerBound'];

export function describeEdge(view: View, arc: Arc): {route: string; note: string; weights: string} {
  const {dataset, variant, settings, cells, solution} = view;
  const edge = edgeOf(arc);
  const flow = solution?.flows.get(arc);
  const cellOf = (setting: string): string | undefined =>
    cells.get(settings[setting] as string)?.[edge];
  const weights = variant.controls
    .filter(({name, takes}) => takes === 'edge weight' && typeof settings[name] === 'string')
    .filter(({name}) => !flow || !BOUNDS.includes(name))
    .map(({name}) => {
      const attribute = settings[name] as string;
      return amount(view, cellOf(name) || (attribute === 'weight' ? '1' : 'no'), {
        attribute,
        noun: '',
      });
    })
    .join(' / ');
  const capacity = cellOf('getEdgeCapacity');
  const load = flow && `carries ${brief(flow.exact)}${capacity ? ` of ${brief(capacity)}` : ''}`;
  return {
    route: endsOf(dataset, arc)
      .map(node => dataset.nodeLabels[node])
      .join(flow || hasDirection(view, edge) ? ' → ' : ' – '),
    note: dataset.edgeNotes[edge],
    weights: [load, weights].filter(Boolean).join(' at '),
  };
}

export function describeExclusions(view: View): string | undefined {
  const {excluded, dataset} = view;
  if (excluded.size === 0) return undefined;
  const routes = Array.from(excluded, edge => describeEdge(view, edge).route);
  return `Without ${count(excluded.size, `excluded ${dataset.captions.edge}`)}: ${listOf(routes)}.`;
}

/** The next questions take no places. */
export function takes({variant, settings}: Posed, question: Next): boolean {
  return settings.getNodeCapacity === undefined && asks(question, variant.task);
}

export function hasDirection({dataset, settings}: Posed, edge: number): boolean {
  return (
    !dataset.undirected[edge] || settings.undirected === 'listed' || settings.undirected === 'both'
  );
}
