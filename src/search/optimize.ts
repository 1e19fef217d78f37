/** Runs a search method from a first solution to a proved optimum. */
import {Fault} from '../errors.js';
import type {Column} from '../exact/column.js';
import type {Fraction} from '../exact/integers.js';
import {Rational} from '../exact/rational.js';
import {Weights} from '../exact/weights.js';
import type {Listener, Sense, Settings} from '../arguments/settings.js';
import {bisection} from './bisection.js';
import {dinkelbach} from './dinkelbach.js';
import {firstLevel} from './first-level.js';
import {withLeaps} from './leaps.js';
import {megiddo} from './megiddo.js';
import {Objective, Sum} from './objective.js';
import {cheapest, type Items, type Oracle} from './oracle.js';
import {Search} from './search.js';

/** What to look for, and how. */
export interface Goal {
  sense: Sense;
  settings: Settings;
  onIteration?: Listener;
}

export interface Optimum {
  items: Items;
  numerator: Rational;
  /** Absent where the objective is one weight. */
  denominator?: Rational;
  iterations: number;
  /** The last subproblem, for which `items` is a cheapest solution. */
  weights: Weights;
}

/**
 * Steps that merely improve have no polynomial bound. After this many, each step must be exact, or
 * bisection takes over where even that is no help. Ordinary inputs need fewer than half as many.
 */
const PATIENCE = 48;

const ZERO = {numerator: 0n, denominator: 1n};

function signOf({sense}: Goal): bigint {
  return sense === 'minimum' ? 1n : -1n;
}

export function objectiveOf(c: Column, d: Column, goal: Goal): Objective {
  const {numeratorOffset, denominatorOffset} = goal.settings;
  return new Objective(
    new Sum(c, numeratorOffset, signOf(goal)),
    new Sum(d, denominatorOffset, 1n),
  );
}

export function nonPositiveDenominator(total: Rational, evidence: Fault['evidence']): Fault {
  const message =
    `the denominators of a feasible solution add up to ${total.toString().slice(0, 60)}, ` +
    'so it has no meaningful ratio. Every solution needs a positive total: ' +
    'change these weights, or leave one out.';
  return new Fault('non-positive-denominator', message, evidence);
}

/**
 * Solves for the least dx, and throws with `blame`'s evidence unless it is positive. Returns that
 * subproblem's weights, or `null` if nothing is feasible.
 */
export function checkDenominators(
  {d}: Objective,
  oracle: Oracle,
  blame: (items: Items) => Fault['evidence'],
): Weights | null {
  const weights = Weights.of(d.column);
  const items = cheapest(oracle, weights);
  if (items === null) return null;
  const total = d.of(items);
  if (total <= 0n) throw nonPositiveDenominator(d.inCallerUnits(total), blame(items));
  return weights;
}

/**
 * Every feasible solution must have dx > 0. Returns `null` if there is none. The first subproblem is
 * at `level`, and `bySort` is Megiddo's method where the problem allows it.
 */
export function searchRatio(
  objective: Objective,
  oracle: Oracle,
  goal: Goal,
  level: Fraction = ZERO,
  bySort?: (search: Search) => void,
): Optimum | null {
  const {onIteration, settings} = goal;
  const report = (search: Search): void => {
    const {numerator, denominator} = objective.totals(search.best);
    const ratio = numerator.divide(denominator);
    onIteration?.({iteration: search.iterations, ratio, value: ratio.valueOf()});
  };

  const weights = objective.weightsAt(level);
  const first = oracle.first ? oracle.first(weights) : oracle.propose(weights).items;
  if (first === null) return null;
  const search = new Search(
    objective,
    oracle,
    objective.evaluate(first),
    weights,
    onIteration && report,
  );

  // The other methods end with one Dinkelbach step, which leaves the proof in the oracle.
  if (settings.method === 'bisection') bisection(search);
  if (settings.method === 'megiddo') bySort?.(search);
  if (!withLeaps(search, PATIENCE)) {
    if (oracle.onlyImproves) bisection(search);
    else search.provesEachStep = true;
    dinkelbach(search);
  }
  const {best, iterations} = search;
  return {items: best.items, ...objective.totals(best), iterations, weights: search.weights};
}

/**
 * `searchRatio` with a sampled first level and Megiddo's method. Both are for solutions made of the
 * cheapest items, so other problems keep them out of their bundles by calling `searchRatio`.
 */
export function optimizeRatio(objective: Objective, oracle: Oracle, goal: Goal): Optimum | null {
  return searchRatio(objective, oracle, goal, firstLevel(objective, oracle.size), megiddo);
}

export function totalOf(column: Column, items: Items): Rational {
  const {unit} = column;
  return new Rational(column.sum(items) * unit.numerator, unit.denominator);
}

/** The ordinary problem with one weight: a single subproblem. */
export function optimizeWeight(
  column: Column,
  oracle: Oracle,
  goal: Goal,
  total = (items: Items): Rational => totalOf(column, items),
): Optimum | null {
  const weights = Weights.of(column, signOf(goal));
  const items = cheapest(oracle, weights);
  return items && {items, numerator: total(items), iterations: 1, weights};
}
