/**
 * A Fibonacci heap (Fredman and Tarjan, 1987) of the integers below a fixed capacity, on typed
 * arrays. `push` and `decrease` take constant amortised time, and `pop` logarithmic.
 *
 * Roots wait in a plain list until a `pop` links them by rank, and stay in the table of ranks
 * afterwards, so a `pop` touches only the new roots.
 */
import {doubles, ints} from './allocate.js';

const NONE = -1;

// Each item's fields lie side by side.
const PARENT = 0;
const CHILD = 1;
const NEXT = 2;
const PREVIOUS = 3;
const RANK = 4;
const MARKED = 5;
const FIELDS = 6;

/** A tree of rank r has at least φ^r items, and φ^48 exceeds 2^32. */
const RANKS = 48;

export class FibonacciHeap {
  size = 0;
  /** Each item's key, which stays readable after its `pop`. */
  readonly keys: Float64Array;
  private readonly links: Int32Array;
  private readonly byRank = ints(RANKS).fill(NONE);
  private ranksInUse = 0;
  private readonly waiting: Int32Array;
  private waitingCount = 0;

  constructor(capacity: number) {
    this.keys = doubles(capacity);
    this.links = ints(FIELDS * capacity);
    this.waiting = ints(capacity);
  }

  clear(): void {
    while (this.ranksInUse > 0) this.byRank[--this.ranksInUse] = NONE;
    this.size = this.waitingCount = 0;
  }

  push(item: number, key: number): void {
    const {links} = this;
    const at = FIELDS * item;
    links[at + PARENT] = links[at + CHILD] = NONE;
    links[at + RANK] = 0;
    this.keys[item] = key;
    this.waiting[this.waitingCount++] = item;
    this.size++;
  }

  decrease(item: number, key: number): void {
    const {links, keys} = this;
    keys[item] = key;
    let parent = links[FIELDS * item + PARENT];
    if (parent === NONE || keys[parent] <= key) return;
    for (;;) {
      this.cut(item, parent);
      item = parent;
      parent = links[FIELDS * item + PARENT];
      if (parent === NONE) break;
      if (links[FIELDS * item + MARKED] === 0) {
        links[FIELDS * item + MARKED] = 1;
        return;
      }
    }
    // The root lost a child: if it stood in the table under its old rank, it must wait again.
    const oldRank = links[FIELDS * item + RANK] + 1;
    if (this.byRank[oldRank] === item) {
      this.byRank[oldRank] = NONE;
      this.waiting[this.waitingCount++] = item;
    }
  }

  /** Removes and returns an item of least key. The heap must not be empty. */
  pop(): number {
    const {links, keys, byRank, waiting} = this;
    while (this.waitingCount > 0) this.plant(waiting[--this.waitingCount]);

    let least = NONE;
    for (let rank = 0; rank < this.ranksInUse; rank++) {
      const root = byRank[rank];
      if (root !== NONE && (least === NONE || keys[root] < keys[least])) least = root;
    }
    byRank[links[FIELDS * least + RANK]] = NONE;
    for (let child = links[FIELDS * least + CHILD]; child !== NONE;) {
      links[FIELDS * child + PARENT] = NONE;
      waiting[this.waitingCount++] = child;
      child = links[FIELDS * child + NEXT];
    }
    this.size--;
    return least;
  }

  /** Enters a root in the table, linking it with roots of equal rank as in binary addition. */
  private plant(root: number): void {
    const {links, keys, byRank} = this;
    let rank = links[FIELDS * root + RANK];
    for (; byRank[rank] !== NONE; rank++) {
      let child = byRank[rank];
      byRank[rank] = NONE;
      if (keys[child] < keys[root]) {
        const lighter = child;
        child = root;
        root = lighter;
      }
      const sibling = links[FIELDS * root + CHILD];
      if (sibling !== NONE) links[FIELDS * sibling + PREVIOUS] = child;
      links[FIELDS * child + PARENT] = root;
      links[FIELDS * child + NEXT] = sibling;
      links[FIELDS * child + PREVIOUS] = NONE;
      links[FIELDS * child + RANK] = rank;
      links[FIELDS * child + MARKED] = 0;
      links[FIELDS * root + CHILD] = child;
    }
    links[FIELDS * root + RANK] = rank;
    byRank[rank] = root;
    if (rank >= this.ranksInUse) this.ranksInUse = rank + 1;
  }

  private cut(item: number, parent: number): void {
    const {links} = this;
    const next = links[FIELDS * item + NEXT];
    const previous = links[FIELDS * item + PREVIOUS];
    if (next !== NONE) links[FIELDS * next + PREVIOUS] = previous;
    if (previous !== NONE) links[FIELDS * previous + NEXT] = next;
    else links[FIELDS * parent + CHILD] = next;
    links[FIELDS * parent + RANK]--;
    links[FIELDS * item + PARENT] = NONE;
    this.waiting[this.waitingCount++] = item;
  }
}
