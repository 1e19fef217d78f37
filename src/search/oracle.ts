import type {Weights} from '../exact/weights.js';

/** A solution is the indices of its items. The search keeps the array, so it must not change. */
export type Items = Int32Array;

export interface Proposal {
  items: Items | null;
  /** Whether `prove` could do no better. */
  proven: boolean;
}

/**
 * A solver for the linear problem, which is all that a search needs.
 *
 * Its exact answer is a cheapest solution, or `null` if none is feasible. Where that is too hard
 * (`onlyImproves`), it is any solution of negative weight, or `null` if there is none.
 */
export interface Oracle {
  /** A quick answer, computed in doubles. */
  propose(weights: Weights): Proposal;
  /** The exact answer, starting from the proposal just made for the same weights. */
  prove(weights: Weights): Items | null;
  /** A good feasible solution to start from, or `null` if there is none. */
  first?(weights: Weights): Items | null;
  /** About how many items a solution has, where it is mostly the cheapest ones that are chosen. */
  readonly size?: number;
  /** Set where an exact answer need not be a cheapest solution. */
  readonly onlyImproves?: boolean;
}

export function cheapest(oracle: Oracle, weights: Weights): Items | null {
  const {items, proven} = oracle.propose(weights);
  return proven ? items : oracle.prove(weights);
}
