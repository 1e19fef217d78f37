/** The subsets of one size, of which a selection finds the cheapest. */
import {countOption} from '../../arguments/options.js';
import type {Method} from '../../model/settings.js';
import type {ItemsInput} from '../../model/option-types.js';
import type {ItemsProblem} from '../../search/items-problem.js';
import {GreedyOracle} from '../../search/greedy-oracle.js';
import {leastOf} from '../../structures/selection.js';

export interface SubsetInput extends ItemsInput<Method> {
  /** Exactly how many items to choose. */
  size: number;
}

export const SUBSET: ItemsProblem = {
  options: ['size'],
  sorts: true,
  oracle(options, {c: {values}}) {
    const size = countOption(options, 'size');
    if (size === 0 || size > values.length) return null;
    return new GreedyOracle(values.length, size, leastOf(values.length, size));
  },
};
