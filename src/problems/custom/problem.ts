/** Any family for which the caller's code finds a cheapest solution. */
import {requiredCallback} from '../../arguments/options.js';
import type {ItemsInput} from '../../model/option-types.js';
import {CheckedOracle} from '../../search/checked-oracle.js';
import type {ItemsProblem} from '../../search/items-problem.js';
import {callSolver} from './solver.js';

export interface OracleInput extends ItemsInput {
  /**
   * Returns the indices of a feasible solution of least total weight, or `null` if there is none.
   * It minimises under `maximizeRatio` too. An index may repeat.
   */
  solve: (weights: bigint[]) => ArrayLike<number> | null;
}

export const CUSTOM: ItemsProblem = {
  options: ['solve'],
  sorts: false,
  opaque: true,
  oracle(options, {c, d}) {
    const solve = requiredCallback<bigint[]>(options, 'solve');
    const breach = 'solve must return a cheapest solution for any weights, and does not';
    return new CheckedOracle(c, d, weights => callSolver(solve, weights), breach);
  },
};
