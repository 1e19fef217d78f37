/** The words for questions, edges and amounts that the panel, the map and the saved picture share. */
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

function amount({dataset: {captions}}: Posed, value: string, {attribute, noun}: Term): string {
  if (attribute === undefined) return `${value} ${noun}${value === '1' ? '' : 's'}`;
  return `${value} ${captions.units.get(attribute) ?? attribute}`;
}

export function describeTotals(posed: Posed, solution: Solution): string {
  const {shipped, arcs, tasks} = solution;
  const critical = tasks?.filter(({slack}) => slack.exact === '0');
  if (critical) return `No slack in ${critical.length} of ${count(tasks?.length ?? 0, 'task')}`;
  if (shipped === undefined) return describeSums(posed, solution);
  if (posed.variant.words.measure !== 'amount')
    return `${describeSums(posed, solution)}, to ship ${shipped}`;
  return `Shipped on ${count(arcs.length, posed.dataset.captions.edge)}`;
}

function describeSums(posed: Posed, {exact, totals, arcs}: Solution): string {
  const terms = termsOf(posed);
  if (totals) return totals.map((total, i) => amount(posed, total, terms[i])).join(' over ');
  const edges = count(arcs.length, posed.dataset.captions.edge);
  if (posed.variant.task.objective === 'product') return `What 1 becomes in ${edges}`;
  return terms[0].attribute === undefined ? edges : `${amount(posed, exact, terms[0])} on ${edges}`;
}

export function describeEdge(view: View, arc: Arc): {route: string; note: string; weights: string} {
  const {dataset, variant, settings, cells, solution} = view;
  const edge = edgeOf(arc);
  const flow = solution?.flows.get(arc);
  const weights = variant.controls
    .filter(({name, takes}) => takes === 'edge weight' && typeof settings[name] === 'string')
    .map(({name}) => {
      const attribute = settings[name] as string;
      const value = cells.get(attribute)?.[edge] || (attribute === 'weight' ? '1' : 'no');
      return amount(view, value, {attribute, noun: ''});
    });
  return {
    route: endsOf(dataset, arc)
      .map(node => dataset.nodeLabels[node])
      .join(flow || hasDirection(view, edge) ? ' → ' : ' – '),
    note: dataset.edgeNotes[edge],
    weights: [flow && `carries ${flow.exact}`, weights.join(' / ')].filter(Boolean).join(', '),
  };
}

export function hasDirection({dataset, settings}: Posed, edge: number): boolean {
  return (
    !dataset.undirected[edge] || settings.undirected === 'listed' || settings.undirected === 'both'
  );
}
