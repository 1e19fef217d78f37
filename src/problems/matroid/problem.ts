/** The bases of a matroid that the caller's test describes. */
import {requiredCallback} from '../../arguments/options.js';
import type {Method} from '../../model/settings.js';
import {Fault, show} from '../../errors.js';
import type {ItemsInput} from '../../model/option-types.js';
import {CheckedOracle} from '../../search/checked-oracle.js';
import type {ItemsProblem} from '../../search/items-problem.js';
import {cheapestBase} from './base.js';

export interface BaseInput extends ItemsInput<Method> {
  /** The independence test of a matroid. */
  isIndependent: (items: number[]) => boolean;
}

export const MATROID: ItemsProblem = {
  options: ['isIndependent'],
  sorts: true,
  oracle(options, {c, d, kept}) {
    const isIndependent = requiredCallback<number[]>(options, 'isIndependent');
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
