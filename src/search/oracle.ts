import type {Weights} from '../exact/weights.js';

/** The indices of a solution's items. The search keeps the array, so it must not change. */
export type Items = Int32Array;

/** A solution that takes a whole amount of each of its items, as a flow does, in place of one. */
export interface Amounts {
  items: Items;
  amounts: bigint[];
}

export type Choice = Items | Amounts;

export interface Proposal<X extends Choice = Items> {
  items: X | null;
  /** Whether `prove` could do no better. */
  proven: boolean;
}

/**
 * A solver for the linear problem, which is all that a search needs.
 *
 * Its exact answer is a cheapest solution, or `null` if none is feasible. Where that is too hard
 * (`onlyImproves`), it is any solution of negative weight, or `null` if there is none.
 */
export interface Oracle<X extends Choice = Items> {
  /** A quick answer, computed in doubles. */
  propose(weights: Weights): Proposal<X>;
  /** The exact answer, starting from the proposal just made for the same weights. */
  prove(weights: Weights): X | null;
  /** A good feasible solution to start from, or `null` if there is none. */
  first?(weights: Weights): X | null;
  /** About how many items a solution has, where it is mostly the cheapest ones that are chosen. */
  readonly size?: number;
  /** Set where an exact answer need not be a cheapest solution. */
  readonly onlyImproves?: boolean;
}

export function cheapest<X extends Choice>(oracle: Oracle<X>, weights: Weights): X | null {
  const {items, proven} = oracle.propose(weights);
  return proven ? items : oracle.prove(weights);
}
