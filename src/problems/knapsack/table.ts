/**
 * Bellman's table for a cheapest non-empty selection, in doubles, in O(n·capacity) time and bits.
 *
 * State 0 is the empty selection, and state t + 1 holds the cheapest other one of total size t. A
 * selection is a path through the states that takes or skips each item. The table records the moves
 * that are best, and those that come within a given slack of it.
 */
import {BitSet} from 'mnemonist';
import {doubles} from '../../structures/allocate.js';
import type {Knapsack} from './knapsack.js';

export const EMPTY = 0;

/** A move that reaches the total x is kept if it is less than rate·x + floor above the best. */
export interface Slack {
  rate: number;
  floor: number;
}

export class Table {
  /** The number of states. */
  readonly width: number;
  private readonly best: Float64Array;
  /** By item and state: taking the item from there is a good move. */
  private readonly taken: BitSet;
  /** By item and state: taking the item to get there may be no better than skipping it. */
  private readonly close: BitSet;

  constructor(
    readonly knapsack: Knapsack,
    weights: Float64Array,
    private readonly slack: Slack = {rate: 0, floor: 0},
  ) {
    const {sizes, top, saturates} = knapsack;
    const last = top + 1;
    this.width = last + 1;
    this.best = doubles(this.width).fill(Infinity, EMPTY + 1);
    this.taken = new BitSet(sizes.length * this.width);
    this.close = new BitSet(slack.rate > 0 ? sizes.length * this.width : 0);

    let reach = 1;
    sizes.forEach((size, item) => {
      if (size < 0) return;
      const weight = weights[item];
      if (saturates) {
        for (const from of this.cheapest(last - size, last)) {
          this.extend(item, weight, from, from, last - from);
        }
      }
      this.extend(item, weight, 1, Math.min(reach, last - size - (saturates ? 1 : 0)), size);
      this.extend(item, weight, EMPTY, EMPTY, size + 1);
      reach = Math.min(last, reach + size);
    });
  }

  /** The states in which a cheapest selection may end. */
  ends(): number[] {
    return this.cheapest(this.knapsack.least + 1, this.width - 1);
  }

  /** The states from which taking the item is a good way to `to`. Without slack, the last is best. */
  sources(item: number, to: number): number[] {
    const {sizes, saturates} = this.knapsack;
    const base = item * this.width;
    const first = to - sizes[item];
    const sources: number[] = [];
    if (sizes[item] < 0 || first <= EMPTY) return sources;
    for (let from = saturates && to === this.width - 1 ? to : first; from >= first; from--) {
      if (this.taken.test(base + from)) sources.push(from);
    }
    if (first === EMPTY + 1 && this.taken.test(base + EMPTY)) sources.push(EMPTY);
    return sources;
  }

  isClose(item: number, to: number): boolean {
    return this.close.test(item * this.width + to);
  }

  /** Where taking the item leads. */
  after(item: number, from: number): number {
    return Math.min(Math.max(from, 1) + this.knapsack.sizes[item], this.width - 1);
  }

  /** A selection that is cheapest in doubles, from a table without slack. */
  selection(): Int32Array | null {
    let [state] = this.ends();
    if (state === undefined) return null;
    const items: number[] = [];
    for (let item = this.knapsack.sizes.length - 1; state !== EMPTY; item--) {
      const from = this.sources(item, state).pop();
      if (from !== undefined) items.push(item);
      state = from ?? state;
    }
    return Int32Array.from(items).reverse();
  }

  /** Tries the item on each state from `last` down to `first`, to go `step` states further. */
  private extend(item: number, weight: number, first: number, last: number, step: number): void {
    const {best, taken, close} = this;
    const {rate, floor} = this.slack;
    const base = item * this.width;
    const shrink = 1 - rate;
    for (let from = last; from >= first; from--) {
      const reached = best[from] + weight;
      const known = best[from + step];
      if (reached * shrink - floor >= known) continue;
      taken.set(base + from);
      if (reached + (rate * reached + floor) > known) close.set(base + from + step);
      if (reached < known) best[from + step] = reached;
    }
  }

  /**
   * The cheapest state from `first` to `last` that holds a selection, and those within the slack.
   * The highest comes first, so the last state is extended before this item can have entered it.
   */
  private cheapest(first: number, last: number): number[] {
    const {best} = this;
    const {rate, floor} = this.slack;
    let least = first;
    for (let state = first; state <= last; state++) if (best[state] < best[least]) least = state;
    if (best[least] === Infinity) return [];
    if (rate === 0) return [least];
    const states: number[] = [];
    for (let state = last; state >= first; state--) {
      if (state === least || best[state] * (1 - rate) - floor < best[least]) states.push(state);
    }
    return states;
  }
}
