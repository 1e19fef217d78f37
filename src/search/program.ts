/** A family with its objective, for the questions that take many subproblems. One weight counts as a ratio over 1. */
import {toColumn} from '../exact/column.js';
import type {Fraction} from '../exact/integers.js';
import {Weights} from '../exact/weights.js';
import type {Instance} from '../model/instance.js';
import type {Outcome, Value} from '../model/outcome.js';
import type {Goal} from '../model/settings.js';
import {doubles} from '../structures/allocate.js';
import {denominatorsOf, numeratorsOf, type Family} from './family.js';
import type {Objective, Solution} from './objective.js';
import {objectiveOf, optimizeRatio, signOf} from './optimize.js';
import {cheapest, type Oracle} from './oracle.js';

/** A best solution, with the last subproblem, for which it is a cheapest one. */
export interface Best extends Solution {
  iterations: number;
  weights: Weights;
}

const ONE = {numerator: 1n, denominator: 1n};

export class Program<O extends Outcome = Outcome> {
  readonly objective: Objective;
  readonly isPlain: boolean;

  constructor(
    readonly family: Family<O>,
    readonly instance: Instance,
    readonly goal: Goal,
  ) {
    this.isPlain = goal.objective === 'weight';
    const c = toColumn(numeratorsOf(family, instance));
    const d = this.isPlain ? {numbers: doubles(c.values.length)} : denominatorsOf(family, instance);
    this.objective = objectiveOf(
      c,
      toColumn(d),
      this.isPlain ? {...goal, denominatorOffset: ONE} : goal,
    );
  }

  /** `near` is a guess at the best ratio. */
  best(oracle: Oracle, near?: Fraction): Best | null {
    const {objective, goal} = this;
    if (this.isPlain) {
      const weights = Weights.of(objective.c.column, signOf(goal));
      const items = cheapest(oracle, weights);
      return items && {...objective.evaluate(items), iterations: 1, weights};
    }
    const optimum = optimizeRatio(objective, oracle, goal, near ?? this.family.start?.(objective));
    return optimum && {...optimum, ...objective.evaluate(optimum.items)};
  }

  outcomeOf(solution: Solution, iterations: number): O {
    const {numerator, denominator} = this.objective.totals(solution);
    const value: Value = {
      numerator,
      denominator: this.isPlain ? undefined : denominator,
      iterations,
    };
    return Object.assign(this.family.describe(solution.items), value) as O;
  }
}
