/**
 * Bellman's table for a cheapest non-empty selection, in O(n·capacity) time and bits.
 *
 * A state holds the least weight of a non-empty selection of that total size. Doubles and BigInts
 * each have their own few lines of arithmetic, so that no loop ever sees both.
 */
import {BitSet} from 'mnemonist';
import {bytes, doubles, ints} from '../../structures/allocate.js';
import type {Knapsack} from './knapsack.js';

/** One row of the table, updated in place. */
export interface Row {
  /** For each state from `last` down to 0, tries adding the item to reach `size` further. */
  extend(item: number, size: number, last: number, taken: BitSet, base: number): void;
  /** Tries the item on top of state `from`, or alone for −1. Returns whether state `to` improved. */
  offer(item: number, from: number, to: number): boolean;
  /** The cheapest state from `first` to `last` that holds a selection, or −1. */
  cheapest(first: number, last: number): number;
}

export class DoubleRow implements Row {
  private readonly best: Float64Array;

  /** The weights must be integers whose sizes add up to less than 2^53. */
  constructor(
    private readonly weights: Float64Array,
    top: number,
  ) {
    this.best = doubles(top + 1).fill(Infinity);
  }

  extend(item: number, size: number, last: number, taken: BitSet, base: number): void {
    const {best} = this;
    const weight = this.weights[item];
    for (let from = last; from >= 0; from--) {
      const reached = best[from] + weight;
      if (reached >= best[from + size]) continue;
      best[from + size] = reached;
      taken.set(base + from + size);
    }
  }

  offer(item: number, from: number, to: number): boolean {
    const reached = (from < 0 ? 0 : this.best[from]) + this.weights[item];
    if (reached >= this.best[to]) return false;
    this.best[to] = reached;
    return true;
  }

  cheapest(first: number, last: number): number {
    let state = first;
    for (let other = first; other <= last; other++)
      if (this.best[other] < this.best[state]) state = other;
    return this.best[state] === Infinity ? -1 : state;
  }
}

export class BigRow implements Row {
  private readonly best: (bigint | null)[];

  constructor(
    private readonly weights: bigint[],
    top: number,
  ) {
    this.best = new Array<bigint | null>(top + 1).fill(null);
  }

  extend(item: number, size: number, last: number, taken: BitSet, base: number): void {
    for (let from = last; from >= 0; from--) {
      if (this.offer(item, from, from + size)) taken.set(base + from + size);
    }
  }

  offer(item: number, from: number, to: number): boolean {
    const before = from < 0 ? 0n : this.best[from];
    if (before === null) return false;
    const reached = before + this.weights[item];
    const known = this.best[to];
    if (known !== null && reached >= known) return false;
    this.best[to] = reached;
    return true;
  }

  cheapest(first: number, last: number): number {
    let state = -1;
    let least: bigint | null = null;
    for (let other = first; other <= last; other++) {
      const weight = this.best[other];
      if (weight !== null && (least === null || weight < least)) [state, least] = [other, weight];
    }
    return state;
  }
}

const UNUSED = -1;

export function cheapestSelection(
  {sizes, least, top, saturates}: Knapsack,
  row: Row,
): Int32Array | null {
  const taken = new BitSet(sizes.length * (top + 1));
  // For each item: whether it starts a selection, and the state from which it overshot `top`.
  const alone = bytes(sizes.length);
  const overshot = ints(sizes.length).fill(UNUSED);
  let reach = 0;

  sizes.forEach((size, item) => {
    if (size < 0) return;
    const base = item * (top + 1);
    let last = top - size;
    if (saturates) {
      const from = row.cheapest(last--, top);
      if (from >= 0 && row.offer(item, from, top)) {
        taken.set(base + top);
        overshot[item] = from;
      }
    }
    row.extend(item, size, Math.min(last, reach), taken, base);
    if (row.offer(item, -1, size)) {
      taken.set(base + size);
      alone[item] = 1;
    }
    reach = Math.min(top, reach + size);
  });

  let state = row.cheapest(least, top);
  if (state < 0) return null;
  const items: number[] = [];
  for (let item = sizes.length - 1; ; item--) {
    if (!taken.test(item * (top + 1) + state)) continue;
    items.push(item);
    if (alone[item] === 1 && state === sizes[item]) return Int32Array.from(items).reverse();
    state = state === top && overshot[item] !== UNUSED ? overshot[item] : state - sizes[item];
  }
}
