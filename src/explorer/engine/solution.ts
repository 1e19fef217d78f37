/** A result of the library as the page shows it: by indices, and with its numbers spelt out. */
import type {AbstractGraph} from 'graphology-types';
import {Rational, type Weight} from '../../exact/rational.js';
import {cellText} from '../../io/attributes.js';
import type {Subgraph, Verdict} from '../../model/result-types.js';
import {spell} from '../../words/text.js';
import type {Settings} from '../../words/words.js';
import type {Figure, Question, Solution} from '../protocol.js';
import {findVariant} from '../variants.js';
import type {Shape} from './reshape.js';

/** Any function's result, as it returns it or as JSON gives it back. */
export interface Result extends Subgraph {
  ratio?: Weight;
  weight?: Weight;
  product?: Weight;
  totals?: {numerator: Weight; denominator: Weight};
  unmatched?: string[];
  amount?: Weight;
  flows?: Weight[];
  tasks?: Record<'start' | 'finish' | 'slack', Weight>[];
}

const figure = (weight: Weight): Figure => ({
  exact: spell(weight),
  value: Rational.from(weight).valueOf(),
});

/** An edge that is used from its target becomes the arc that way. */
function flowsOf(
  {edges, flows, amount, certificate}: Result,
  {graph, arcOf}: Shape,
): Partial<Solution> {
  if (!flows) return {};
  const side = new Set(certificate?.cut);
  const amounts = flows.map(flow => Rational.from(flow));
  const arcs = edges.map((edge, i) => (amounts[i].numerator < 0n ? ~arcOf(edge) : arcOf(edge)));
  const sizeOf = (flow: Rational): Rational => (flow.numerator < 0n ? flow.multiply(-1n) : flow);
  const leaves = (edge: string, i: number): boolean => {
    const [source, target] = graph.extremities(edge).map(node => Number(side.has(node)));
    return source - target === amounts[i].compare(0n);
  };
  return {
    arcs,
    shipped: spell(amount as Weight),
    flows: new Map(amounts.map((flow, i) => [arcs[i], figure(sizeOf(flow))])),
    cut: arcs.filter((_, i) => leaves(edges[i], i)),
  };
}

function sidesOf(
  {unmatched}: Result,
  {graph, nodeOf}: Shape,
  attribute: unknown,
): Solution['sides'] {
  if (!unmatched || typeof attribute !== 'string') return undefined;
  const sides = new Map<string, number[]>();
  for (const node of unmatched) {
    const side = cellText(graph.getNodeAttribute(node, attribute));
    if (!sides.has(side)) sides.set(side, []);
    sides.get(side)?.push(nodeOf(node));
  }
  return sides;
}

function partsOf(
  {edges, weight, totals}: Result,
  graph: AbstractGraph,
  options: Settings,
): Solution['parts'] {
  if (options.unmatchedWeight === undefined) return undefined;
  const attribute = totals ? options.getEdgeNumerator : options.getEdgeWeight;
  const weightOf = (edge: string): Weight =>
    attribute === null ? 1 : (graph.getEdgeAttribute(edge, (attribute ?? 'weight') as string) ?? 1);
  const own = edges.reduce((total, edge) => total.add(weightOf(edge)), new Rational(0n));
  const all = Rational.from((totals?.numerator ?? weight) as Weight);
  return [spell(own), spell(all.subtract(own).subtract((options.numeratorOffset ?? 0) as Weight))];
}

export function solutionOf(
  {solver, options}: Question,
  result: Result,
  shape: Shape,
  verdict?: Verdict,
): Solution {
  const {arcOf, nodeOf} = shape;
  const {ratio, weight, product, totals, edges, criticalEdges = []} = result;
  const exact = Rational.from((ratio ?? weight ?? product) as Weight);
  const chosen = new Set(edges);
  const {adds = {}} = findVariant(solver).task.problem;
  const added = (kind: string): string[] => Object.keys(adds).filter(name => adds[name] === kind);
  return {
    exact: totals ? String(exact) : spell(exact),
    value: exact.valueOf(),
    totals: totals && [spell(totals.numerator), spell(totals.denominator)],
    arcs: edges.map(arcOf),
    nodes: result.nodes.map(nodeOf),
    tied: criticalEdges.filter(edge => !chosen.has(edge)).map(arcOf),
    counts: Object.fromEntries(added('count').map(name => [name, Reflect.get(result, name)])),
    lists: Object.fromEntries(
      added('nodes').map(name => [name, Reflect.get(result, name).map(nodeOf)]),
    ),
    sides: sidesOf(result, shape, {...options, ...shape.options}.getNodePartition),
    parts: partsOf(result, shape.graph, options),
    flows: new Map(),
    cut: [],
    ...flowsOf(result, shape),
    tasks: result.tasks?.map(({start, finish, slack}) => ({
      start: figure(start),
      finish: figure(finish),
      slack: figure(slack),
    })),
    verdict,
    json: new Blob([JSON.stringify(result), '\n'], {type: 'application/json'}),
  };
}
