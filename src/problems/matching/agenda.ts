/** A 4-ary heap of items by the time at which each is due. */
import {ints} from '../../structures/allocate.js';
import type {Amount, Amounts, Arithmetic} from './program.js';

export class Agenda {
  length = 0;
  private readonly items: Int32Array;
  private readonly times: Amounts;
  /** By item, one more than its place in the heap, or 0. */
  private readonly place: Int32Array;

  constructor(arithmetic: Arithmetic, capacity: number) {
    this.items = ints(capacity);
    this.times = arithmetic.zeros(capacity);
    this.place = ints(capacity);
  }

  earliest(): Amount {
    return this.times[0];
  }

  pop(): number {
    const item = this.items[0];
    this.place[item] = 0;
    const last = --this.length;
    if (last > 0) this.sink(0, this.items[last], this.times[last]);
    return item;
  }

  set(item: number, time: Amount): void {
    const at = this.place[item] - 1;
    if (at >= 0 && time > this.times[at]) this.sink(at, item, time);
    else this.rise(at < 0 ? this.length++ : at, item, time);
  }

  /** As `set`, but never puts an item off. */
  hasten(item: number, time: Amount): void {
    const at = this.place[item] - 1;
    if (at < 0 || time < this.times[at]) this.rise(at < 0 ? this.length++ : at, item, time);
  }

  private rise(at: number, item: number, time: Amount): void {
    const {items, times} = this;
    for (let above = (at - 1) >> 2; at > 0 && time < times[above]; above = (at - 1) >> 2) {
      this.put(at, items[above], times[above]);
      at = above;
    }
    this.put(at, item, time);
  }

  private sink(at: number, item: number, time: Amount): void {
    const {items, times, length} = this;
    for (let first = 4 * at + 1; first < length; first = 4 * at + 1) {
      let least = first;
      for (let below = first + 1, end = Math.min(first + 4, length); below < end; below++) {
        if (times[below] < times[least]) least = below;
      }
      if (times[least] >= time) break;
      this.put(at, items[least], times[least]);
      at = least;
    }
    this.put(at, item, time);
  }

  private put(at: number, item: number, time: Amount): void {
    this.items[at] = item;
    this.times[at] = time;
    this.place[item] = at + 1;
  }
}
