/** The non-empty selections whose total size is within bounds. */
import {arrayOption, readWeights} from '../../arguments/arrays.js';
import {exactOption, invalidOption, type Options} from '../../arguments/options.js';
import {Fault} from '../../errors.js';
import type {Fraction} from '../../exact/integers.js';
import type {Weight} from '../../exact/rational.js';
import type {ItemsInput} from '../../model/option-types.js';
import type {ItemsProblem} from '../../search/items-problem.js';
import {toKnapsack} from './knapsack.js';
import {KnapsackOracle} from './oracle.js';

export interface KnapsackInput extends ItemsInput {
  /** Each item's size, which must not be negative. */
  sizes: ArrayLike<Weight>;
  /** The chosen sizes add up to this at most. */
  capacity?: Weight;
  /** The chosen sizes add up to this at least. */
  demand?: Weight;
}

function bound(options: Options, name: string): Fraction | undefined {
  if (options[name] === undefined || (name === 'capacity' && options[name] === Infinity))
    return undefined;
  const value = exactOption(options, name);
  if (value.numerator >= 0n) return value;
  throw invalidOption(name, options[name], 'at least 0');
}

export const KNAPSACK: ItemsProblem = {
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
