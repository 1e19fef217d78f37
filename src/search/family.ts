/** A graph problem as a family of solutions with an oracle, and its best solution by weight or by ratio. */
import {toColumn} from '../exact/column.js';
import type {Fraction} from '../exact/integers.js';
import {joinLists} from '../exact/join-lists.js';
import {ones, selectFrom, survey, type WeightList} from '../exact/weight-list.js';
import {Weights} from '../exact/weights.js';
import type {Instance} from '../model/instance.js';
import type {Outcome, Value} from '../model/outcome.js';
import type {Goal} from '../model/settings.js';
import {doubles} from '../structures/allocate.js';
import {identity} from '../structures/arrays.js';
import {withLowerConstant} from './huge-constant.js';
import type {Objective} from './objective.js';
import {
  checkDenominators,
  objectiveOf,
  optimizeRatio,
  signOf,
  totalOf,
  type Optimum,
} from './optimize.js';
import {cheapest, type Items, type Oracle} from './oracle.js';

/** The oracle's items are edges, and then nodes where a node that is left out counts. */
export interface Family<O extends Outcome = Outcome> {
  oracle: Oracle;
  /** The edge that each item stands for, unless the items are all the edges in order. */
  edges?: Int32Array;
  /** What each node adds to the numerator as an item, where nodes are items. */
  nodeWeights?: WeightList;
  /** Whether a solution may have no edge, although there are edges. */
  mayBeEmpty?: boolean;
  /** Whether a solution is known by the order of its nodes, so that an error lists those too. */
  isSequence?: boolean;
  /** A guess at the best ratio, to start the search from. */
  start?(objective: Objective): Fraction | undefined;
  describe(items: Items): Omit<O, keyof Value>;
  /** These two are asked about the oracle's last subproblem. */
  critical?(weights: Weights): Int32Array;
  duals?(weights: Weights): O['duals'];
}

export type FamilyOf<I extends Instance, O extends Outcome> = (
  instance: I,
  goal: Goal,
) => Family<O>;

function byItem({edges}: Family, byEdge: WeightList, byNode?: WeightList): WeightList {
  const list = edges ? selectFrom(byEdge, edges) : byEdge;
  return byNode ? joinLists(list, byNode) : list;
}

export function numeratorsOf(family: Family, {numerators}: Instance): WeightList {
  return byItem(family, numerators, family.nodeWeights);
}

export function denominatorsOf(family: Family, {denominators, size, order}: Instance): WeightList {
  return byItem(
    family,
    denominators ?? ones(size),
    family.nodeWeights && {numbers: doubles(order)},
  );
}

function outcomeOf<O extends Outcome>(family: Family<O>, goal: Goal, optimum: Optimum): O {
  const {items, numerator, denominator, iterations, weights} = optimum;
  const value: Value = {numerator, denominator, iterations};
  const outcome = Object.assign(family.describe(items), value) as O;
  if (goal.critical) outcome.critical = family.critical?.(weights);
  if (goal.certificate) outcome.duals = family.duals?.(weights);
  return outcome;
}

/** The ordinary problem with one weight, which is a single subproblem. */
export function bestWeight<O extends Outcome>(
  family: Family<O>,
  instance: Instance,
  goal: Goal,
): O | null {
  const list = numeratorsOf(family, instance);
  const lower = withLowerConstant(list, instance.order);
  let weights = Weights.of(toColumn(lower ?? list), signOf(goal));
  const items = cheapest(family.oracle, weights);
  if (!items) return null;
  const numerator = lower
    ? totalOf(toColumn(selectFrom(list, items)), identity(items.length))
    : totalOf(weights.c, items);
  // The duals of any optimum prove this one, so a certificate never changes the answer.
  if (lower && goal.certificate)
    cheapest(family.oracle, (weights = Weights.of(toColumn(list), signOf(goal))));
  return outcomeOf(family, goal, {items, numerator, iterations: 1, weights});
}

/** Throws unless every solution's denominator is positive. Returns the subproblem that shows it, if it takes one. */
export function checkFamily(
  family: Family,
  {denominators}: Instance,
  goal: Goal,
  objective: Objective,
): Weights | null {
  const offset = goal.denominatorOffset.numerator;
  const lacksOffset = family.mayBeEmpty && offset <= 0n;
  const {lowest} = denominators
    ? (denominators.survey ??= survey(denominators.numbers))
    : {lowest: 1};
  if (lowest > 0 && offset >= 0n && !lacksOffset) return null;
  return checkDenominators(objective, family.oracle, items => {
    const {edges: chosen, nodes} = family.describe(items);
    const edges = [...chosen];
    if (!lacksOffset) return family.isSequence ? {edges, nodes: [...nodes]} : {edges};
    const advice =
      'The empty solution counts too: give a positive denominatorOffset, or maxCardinality: true.';
    return {edges, advice, remedies: ['denominatorOffset']};
  });
}

export function bestRatio<O extends Outcome>(
  family: Family<O>,
  instance: Instance,
  goal: Goal,
): O | null {
  if ((family.edges?.length ?? instance.size) === 0) return null;
  const objective = objectiveOf(
    toColumn(numeratorsOf(family, instance)),
    toColumn(denominatorsOf(family, instance)),
    goal,
  );
  const least = checkFamily(family, instance, goal, objective);
  const denominatorDuals = least && goal.certificate ? family.duals?.(least) : undefined;
  const optimum = optimizeRatio(objective, family.oracle, goal, family.start?.(objective));
  return optimum && Object.assign(outcomeOf(family, goal, optimum), {denominatorDuals});
}

/** Makes a solver of a family and one of the two above. A bundle for plain weights then holds no search. */
export function solverOf<I extends Instance, O extends Outcome>(
  familyOf: FamilyOf<I, O>,
  best: typeof bestWeight,
): ((instance: I, goal: Goal) => O | null) & {familyOf: FamilyOf<I, O>} {
  return Object.assign(
    (instance: I, goal: Goal) => best(familyOf(instance, goal), instance, goal),
    {familyOf},
  );
}
