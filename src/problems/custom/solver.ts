/** Hands a subproblem to the caller's `solve`, and checks the form of its answer. */
import {Fault, show} from '../../errors.js';
import type {Weights} from '../../exact/weights.js';
import {isArrayOrTyped} from '../../arguments/arrays.js';
import type {Items} from '../../search/oracle.js';

export function callSolver(solve: (weights: bigint[]) => unknown, weights: Weights): Items | null {
  const {length} = weights;
  const answer = solve(Array.from({length}, (_, item) => weights.integer(item)));
  if (answer === null) return null;
  if (!isArrayOrTyped(answer)) {
    const found = answer instanceof Promise ? 'a promise' : show(answer);
    throw new Fault(
      'invalid-oracle',
      `solve returned ${found}, but must return an array of indices or null.`,
    );
  }
  return Int32Array.from(answer as ArrayLike<number>, item => {
    if (Number.isInteger(item) && item >= 0 && item < length) return item;
    const message = `solve returned the index ${show(item)}, but an index is a whole number below ${length}.`;
    throw new Fault('invalid-oracle', message);
  });
}
