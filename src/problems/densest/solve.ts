/** The node set with the most edge weight for its node weight. */
import {toColumn, type Column} from '../../exact/column.js';
import {ones, survey, type WeightList} from '../../exact/weight-list.js';
import {inCallerUnits, type Outcome, type Scaled} from '../../model/outcome.js';
import type {Goal} from '../../model/settings.js';
import {objectiveOf, optimizeRatio} from '../../search/optimize.js';
import {doubles} from '../../structures/allocate.js';
import type {DensestInstance} from './definition.js';
import {DensestOracle} from './oracle.js';
import {Region} from './region.js';
import {exactShares} from './shares.js';

/** A column of `length` items: the list from `start` on, and zeros elsewhere. None is negative. */
function padded(given: WeightList, start: number, length: number): Column {
  const {numbers, fractions} = given;
  const list: WeightList = {
    numbers: doubles(length),
    survey: {...(given.survey ?? survey(numbers)), lowest: 0},
  };
  list.numbers.set(numbers, start);
  if (fractions) list.fractions = Array.from(list.numbers, (_, item) => fractions[item - start]);
  return toColumn(list);
}

export function solveDensest(instance: DensestInstance, goal: Goal): Outcome<Scaled> | null {
  const {order, size, sources, targets, numerators, nodeWeights = ones(order)} = instance;
  if (size === 0) return null;
  const c = padded(numerators, 0, size + order);
  const objective = objectiveOf(c, padded(nodeWeights, size, size + order), goal);
  const oracle = new DensestOracle(new Region(order, sources, targets, c.values.subarray(0, size)));
  const optimum = optimizeRatio(objective, oracle, goal);
  const {chosen, cut} = oracle;
  if (!optimum || !chosen || !cut) return null;

  // The search keeps the first optimal set that it meets, but its last answer is the largest.
  const isSame = chosen.length === optimum.items.length;
  const {numerator, denominator} = isSame ? optimum : objective.totals(objective.evaluate(chosen));
  const edges = chosen.subarray(
    0,
    chosen.findIndex(item => item >= size),
  );
  const outcome: Outcome<Scaled> = {
    numerator,
    denominator,
    iterations: optimum.iterations,
    edges,
    nodes: chosen.subarray(edges.length).map(item => item - size),
    critical: goal.critical ? edges : undefined,
  };
  if (goal.certificate) {
    const shares = exactShares(order, sources, targets, cut);
    outcome.duals = inCallerUnits(shares, optimum.weights);
  }
  return outcome;
}
