/** The node set with the most edge weight for its node weight. */
import {toColumn, type Column} from '../../exact/column.js';
import {ones, type WeightList} from '../../exact/weight-list.js';
import type {GraphGoal} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import {inCallerUnits, type Outcome} from '../../model/solver-output.js';
import {objectiveOf, optimizeRatio} from '../../search/optimize.js';
import {doubles} from '../../structures/allocate.js';
import {identity} from '../../structures/arrays.js';
import type {Proof} from './definition.js';
import {DensestOracle, profitsOf} from './oracle.js';
import {FlowRefinement} from './refine.js';
import {Region} from './region.js';

/** A column of `length` items: the list from `start` on, and zeros elsewhere. */
function padded({numbers, fractions}: WeightList, start: number, length: number): Column {
  const list: WeightList = {numbers: doubles(length)};
  list.numbers.set(numbers, start);
  if (fractions) list.fractions = Array.from(list.numbers, (_, item) => fractions[item - start]);
  return toColumn(list);
}

export function solveDensest(instance: Instance, goal: GraphGoal): Outcome | null {
  const {order, sources, targets, numerators, denominators = ones(order)} = instance;
  const size = sources.length;
  if (size === 0) return null;
  const items = identity(size + order);
  const whole = new Region(sources, targets, items.subarray(0, size), items.subarray(size));
  const c = padded(numerators, 0, items.length);
  const objective = objectiveOf(c, padded(denominators, size, items.length), goal);
  const oracle = new DensestOracle(whole);
  const optimum = optimizeRatio(objective, oracle, goal);
  if (optimum === null) return null;

  // The search keeps the first optimal set that it meets, but its last answer is the largest.
  const {chosen} = oracle;
  const outcome: Outcome<Proof> = {
    ...objective.totals(objective.evaluate(chosen.items())),
    iterations: optimum.iterations,
    edges: chosen.edges,
    nodes: chosen.nodes.map(item => item - size),
    critical: goal.settings.critical ? chosen.edges : undefined,
  };
  if (goal.settings.certificate) {
    const flow = new FlowRefinement(whole, profitsOf(optimum.weights), (_, gain) => gain >> 1n);
    flow.run();
    outcome.proof = {shares: inCallerUnits(flow.shares, optimum.weights)};
  }
  return outcome;
}
