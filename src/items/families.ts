/** Each family of feasible solutions: its own options, and the oracle that they describe. */
import {Fault, show} from '../errors.js';
import type {Column} from '../exact/column.js';
import type {Fraction} from '../exact/integers.js';
import {arrayOption, readWeights} from '../input/arrays.js';
import {countOption, exactOption, invalidOption, type Options} from '../input/options.js';
import {CheckedOracle} from '../problems/custom/checked.js';
import {callSolver} from '../problems/custom/solver.js';
import {GreedyOracle} from '../problems/greedy.js';
import {toKnapsack} from '../problems/knapsack/knapsack.js';
import {KnapsackOracle} from '../problems/knapsack/oracle.js';
import {cheapestBase} from '../problems/matroid/base.js';
import type {Oracle} from '../search/oracle.js';
import {leastOf} from '../structures/selection.js';

/** The items that an infinite numerator has not left out. */
export interface Ground {
  c: Column;
  d: Column;
  /** How many items the caller gave, and the caller's index of each usable one unless all are. */
  length: number;
  kept?: Int32Array;
}

export interface Family {
  options: string[];
  /** Whether a sort solves the linear problem. */
  sorts: boolean;
  /** Whether the caller's code chooses the solutions, from among all the items. */
  opaque?: boolean;
  /** Returns `null` where it is plain that nothing is feasible. */
  oracle(options: Options, ground: Ground): Oracle | null;
}

function requiredFunction<Argument>(
  options: Options,
  name: string,
): (argument: Argument) => unknown {
  const value = options[name];
  if (typeof value === 'function') return value as (argument: Argument) => unknown;
  throw invalidOption(name, value, 'a function');
}

function bound(options: Options, name: string): Fraction | undefined {
  if (options[name] === undefined || (name === 'capacity' && options[name] === Infinity))
    return undefined;
  const value = exactOption(options, name);
  if (value.numerator >= 0n) return value;
  throw invalidOption(name, options[name], 'at least 0');
}

export const CUSTOM: Family = {
  options: ['solve'],
  sorts: false,
  opaque: true,
  oracle(options, {c, d}) {
    const solve = requiredFunction<bigint[]>(options, 'solve');
    const breach = 'solve must return a cheapest solution for any weights, and does not';
    return new CheckedOracle(c, d, weights => callSolver(solve, weights), breach);
  },
};

export const SUBSET: Family = {
  options: ['size'],
  sorts: true,
  oracle(options, {c: {values}}) {
    const size = countOption(options, 'size');
    if (size === 0 || size > values.length) return null;
    return new GreedyOracle(values.length, size, leastOf(values.length, size));
  },
};

export const MATROID: Family = {
  options: ['isIndependent'],
  sorts: true,
  oracle(options, {c, d, kept}) {
    const isIndependent = requiredFunction<number[]>(options, 'isIndependent');
    const findBase = cheapestBase(items => {
      const answer = isIndependent(kept ? items.map(item => kept[item]) : items);
      if (typeof answer === 'boolean') return answer;
      throw new Fault(
        'invalid-oracle',
        `isIndependent returned ${show(answer)}, but must return true or false.`,
      );
    });
    return new CheckedOracle(c, d, findBase, 'isIndependent does not describe a matroid');
  },
};

export const KNAPSACK: Family = {
  options: ['sizes', 'capacity', 'demand'],
  sorts: false,
  oracle(options, {length, kept}) {
    if (options.capacity === undefined && options.demand === undefined) {
      throw new Fault('invalid-option', 'give a capacity, a demand or both.');
    }
    const sizes = readWeights(arrayOption(options, 'sizes', length), 'sizes', 'items', kept);
    const negative = sizes.numbers.findIndex(size => size < 0);
    if (negative >= 0) {
      throw new Fault('invalid-weight', 'sizes must not be negative.', {
        items: [kept?.[negative] ?? negative],
      });
    }
    const knapsack = toKnapsack(sizes, bound(options, 'capacity'), bound(options, 'demand'));
    return knapsack && new KnapsackOracle(knapsack);
  },
};
