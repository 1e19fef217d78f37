/** Cycles of best ratio or mean, and negative cycles, in an undirected graph. */
import {toColumn} from '../../exact/column.js';
import {ones} from '../../exact/weight-list.js';
import {Weights} from '../../exact/weights.js';
import type {Ends, Instance} from '../../model/instance.js';
import type {Outcome} from '../../model/outcome.js';
import type {Goal} from '../../model/settings.js';
import {objectiveOf, optimizeRatio, totalOf} from '../../search/optimize.js';
import type {Items} from '../../search/oracle.js';
import {ints} from '../../structures/allocate.js';
import type {CycleOutcome} from './definition.js';
import {belowMargin, notPositive} from './denominators.js';
import {UndirectedCycleOracle} from './undirected-oracle.js';

/** A cycle's edges come in order, so it starts at the node that the first shares with the last. */
function describe({sources, targets}: Ends, edges: Items): Pick<Outcome, 'edges' | 'nodes'> {
  const [first, last] = [edges[0], edges[edges.length - 1]];
  const nodes = ints(edges.length);
  const isShared = sources[first] === sources[last] || sources[first] === targets[last];
  nodes[0] = isShared ? sources[first] : targets[first];
  for (let i = 1; i < edges.length; i++)
    nodes[i] = sources[edges[i - 1]] + targets[edges[i - 1]] - nodes[i - 1];
  return {edges, nodes};
}

export function solveUndirected(instance: Instance, goal: Goal): CycleOutcome | null {
  const oracle = new UndirectedCycleOracle(instance);
  const d = toColumn(instance.denominators ?? ones(instance.size));
  let proof: Pick<CycleOutcome, 'denominatorCuts' | 'margin'> = {};
  if (d.range.lowest <= 0) {
    const weights = belowMargin(d, instance.order);
    const cycle = oracle.prove(weights);
    if (cycle) throw notPositive(d, describe(instance, cycle));
    if (goal.certificate)
      proof = {denominatorCuts: oracle.duals(weights), margin: d.unit.divide(weights.a)};
  }
  const optimum = optimizeRatio(objectiveOf(toColumn(instance.numerators), d, goal), oracle, goal);
  if (!optimum) return null;
  const {items, numerator, denominator, iterations, weights} = optimum;
  const cuts = goal.certificate ? oracle.duals(weights) : undefined;
  return {numerator, denominator, iterations, ...describe(instance, items), cuts, ...proof};
}

export function solveNegativeUndirected(instance: Instance): Outcome | null {
  const column = toColumn(instance.numerators);
  const edges = new UndirectedCycleOracle(instance).prove(Weights.of(column));
  return edges && {numerator: totalOf(column, edges), iterations: 1, ...describe(instance, edges)};
}
