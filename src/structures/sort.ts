/**
 * A stable sort of indices by their double keys, in linear time: a radix sort on the keys' upper
 * 32 bits, and then on the lower 32 within each long run that agrees on the upper ones.
 */
import {ints, withHeadroom} from './allocate.js';

/** Short runs take short digits, so that the counters do not outnumber the items. */
const LONG_DIGIT = 11;
const SHORT_DIGIT = 8;
const RADIX = 1 << LONG_DIGIT;

/** Below this, clearing the counters costs more than moving items one by one. */
const SHORT_RUN = 80;

function insertionSort(items: Int32Array, keys: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const item = items[i];
    const key = keys[item];
    let at = i;
    for (; at > start && keys[items[at - 1]] > key; at--) items[at] = items[at - 1];
    items[at] = item;
  }
}

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** 32 bits of a key, from the given byte on, changed so that unsigned order is the keys' order. */
function orderedWord(key: number, byte: 0 | 4): number {
  double.setFloat64(0, key + 0);
  const negative = double.getInt32(0) >> 31;
  return byte === 0 ? double.getInt32(0) ^ (negative | 0x80000000) : double.getInt32(4) ^ negative;
}

/** Keeps its buffers from one sort to the next. */
export class KeySorter {
  // Pairs of a word and an item.
  private front = ints(0);
  private back = ints(0);
  private counts = ints(0);

  sort(items: Int32Array, keys: Float64Array): void {
    const {length} = items;
    if (length <= SHORT_RUN) return insertionSort(items, keys, 0, length);
    if (this.front.length < 2 * length) {
      this.front = ints(withHeadroom(2 * length));
      this.back = ints(this.front.length);
      this.counts = ints(RADIX);
    }

    // Sorting a run writes only to that run's part of the buffers.
    const pairs = this.sortByWord(items, keys, 0, length, 0);
    for (let start = 0, end = 1; start < length; start = end++) {
      while (end < length && pairs[2 * end] === pairs[2 * start]) end++;
      if (end - start > SHORT_RUN) this.sortByWord(items, keys, start, end, 4);
      else if (end - start > 1) insertionSort(items, keys, start, end);
    }
  }

  private sortByWord(
    items: Int32Array,
    keys: Float64Array,
    start: number,
    end: number,
    byte: 0 | 4,
  ): Int32Array {
    let {front, back} = this;
    const first = orderedWord(keys[items[start]], byte);
    let differences = 0;
    for (let i = start; i < end; i++) {
      const word = orderedWord(keys[items[i]], byte);
      differences |= word ^ first;
      front[2 * i] = word;
      front[2 * i + 1] = items[i];
    }
    const bits = end - start < 2 * RADIX ? SHORT_DIGIT : LONG_DIGIT;
    const mask = (1 << bits) - 1;
    for (let shift = 0; shift < 32; shift += bits) {
      if (((differences >>> shift) & mask) === 0) continue;
      distribute(front, back, this.counts, start, end, shift, mask);
      [front, back] = [back, front];
    }
    for (let i = start; i < end; i++) items[i] = front[2 * i + 1];
    return front;
  }
}

function distribute(
  from: Int32Array,
  to: Int32Array,
  counts: Int32Array,
  start: number,
  end: number,
  shift: number,
  mask: number,
): void {
  counts.fill(0, 0, mask + 1);
  for (let i = start; i < end; i++) counts[(from[2 * i] >>> shift) & mask]++;
  for (let digit = 0, next = start; digit <= mask; digit++) {
    const count = counts[digit];
    counts[digit] = next;
    next += count;
  }
  for (let i = start; i < end; i++) {
    const word = from[2 * i];
    const at = counts[(word >>> shift) & mask]++;
    to[2 * at] = word;
    to[2 * at + 1] = from[2 * i + 1];
  }
}
