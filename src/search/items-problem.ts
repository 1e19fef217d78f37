/** A problem on plain items, which is known through its oracle. */
import type {Options} from '../arguments/options.js';
import type {Column} from '../exact/column.js';
import type {Oracle} from './oracle.js';

/** The items that an infinite numerator has not left out. */
export interface Ground {
  c: Column;
  d: Column;
  /** How many items the caller gave, and the caller's index of each usable one unless all are. */
  length: number;
  kept?: Int32Array;
}

export interface ItemsProblem {
  options: string[];
  /** Whether a sort solves the linear problem. */
  sorts: boolean;
  /** Whether the caller's code chooses the solutions, from among all the items. */
  opaque?: boolean;
  /** Returns `null` where it is plain that nothing is feasible. */
  oracle(options: Options, ground: Ground): Oracle | null;
}
