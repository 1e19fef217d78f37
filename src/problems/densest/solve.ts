/** The node set with the most edge weight for its node weight. */
import {toColumn, type Column} from '../../exact/column.js';
import {ones, survey, type WeightList} from '../../exact/weight-list.js';
import type {GraphGoal} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import {inCallerUnits, type Outcome} from '../../model/solver-output.js';
import {objectiveOf, searchRatio} from '../../search/optimize.js';
import {doubles} from '../../structures/allocate.js';
import type {Proof} from './definition.js';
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

export function solveDensest(instance: Instance, goal: GraphGoal): Outcome | null {
  const {order, sources, targets, numerators, denominators = ones(order)} = instance;
  const size = sources.length;
  if (size === 0) return null;
  const c = padded(numerators, 0, size + order);
  const objective = objectiveOf(c, padded(denominators, size, size + order), goal);
  const oracle = new DensestOracle(new Region(order, sources, targets, c.values.subarray(0, size)));
  const optimum = searchRatio(objective, oracle, goal);
  const {chosen, cut} = oracle;
  if (!optimum || !chosen || !cut) return null;

  // The search keeps the first optimal set that it meets, but its last answer is the largest.
  const isSame = chosen.length === optimum.items.length;
  const {numerator, denominator} = isSame ? optimum : objective.totals(objective.evaluate(chosen));
  const edges = chosen.subarray(
    0,
    chosen.findIndex(item => item >= size),
  );
  const outcome: Outcome<Proof> = {
    numerator,
    denominator,
    iterations: optimum.iterations,
    edges,
    nodes: chosen.subarray(edges.length).map(item => item - size),
    critical: goal.settings.critical ? edges : undefined,
  };
  if (goal.settings.certificate) {
    const shares = exactShares(order, sources, targets, cut);
    outcome.proof = {shares: inCallerUnits(shares, optimum.weights)};
  }
  return outcome;
}
