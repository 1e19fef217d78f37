/** A 4-ary heap of the integers below a fixed capacity, whose keys can change. */
import {doubles, ints} from './allocate.js';

export class IndexedHeap {
  size = 0;
  private readonly items: Int32Array;
  /** By item, one more than its place in the heap, or 0. */
  private readonly place: Int32Array;

  /** `keys` is room for one key an item. They are only compared, so they may be bigints. */
  constructor(
    capacity: number,
    private readonly keys: {[place: number]: number} = doubles(capacity),
  ) {
    this.items = ints(capacity);
    this.place = ints(capacity);
  }

  leastKey(): number {
    return this.keys[0];
  }

  pop(): number {
    const item = this.items[0];
    this.place[item] = 0;
    const last = --this.size;
    if (last > 0) this.sink(0, this.items[last], this.keys[last]);
    return item;
  }

  clear(): void {
    while (this.size > 0) this.place[this.items[--this.size]] = 0;
  }

  /** Inserts an item, or changes its key. */
  set(item: number, key: number): void {
    const at = this.place[item] - 1;
    if (at >= 0 && key > this.keys[at]) this.sink(at, item, key);
    else this.rise(at < 0 ? this.size++ : at, item, key);
  }

  /** As `set`, but never raises a key. */
  decrease(item: number, key: number): void {
    const at = this.place[item] - 1;
    if (at < 0 || key < this.keys[at]) this.rise(at < 0 ? this.size++ : at, item, key);
  }

  private rise(at: number, item: number, key: number): void {
    const {items, keys} = this;
    for (let above = (at - 1) >> 2; at > 0 && key < keys[above]; above = (at - 1) >> 2) {
      this.put(at, items[above], keys[above]);
      at = above;
    }
    this.put(at, item, key);
  }

  private sink(at: number, item: number, key: number): void {
    const {items, keys, size} = this;
    for (let first = 4 * at + 1; first < size; first = 4 * at + 1) {
      let least = first;
      for (let below = first + 1, end = Math.min(first + 4, size); below < end; below++) {
        if (keys[below] < keys[least]) least = below;
      }
      if (keys[least] >= key) break;
      this.put(at, items[least], keys[least]);
      at = least;
    }
    this.put(at, item, key);
  }

  private put(at: number, item: number, key: number): void {
    this.items[at] = item;
    this.keys[at] = key;
    this.place[item] = at + 1;
  }
}
