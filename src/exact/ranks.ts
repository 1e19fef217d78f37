/** Puts weights in their exact order, with BigInt only for those that doubles cannot tell apart. */
import {doubles} from '../structures/allocate.js';
import {identity} from '../structures/arrays.js';
import {KeySorter} from '../structures/sort.js';
import {isConstant, type Column} from './column.js';
import {estimateAll, sharpenAll} from './estimates.js';
import {compareIntegers} from './integers.js';
import type {Weights} from './weights.js';

interface Group {
  weight: bigint;
  rank: number;
}

/** Ranks `items` from `first` up. Items with the same two terms share one BigInt. */
function rankExactly(weights: Weights, items: Int32Array, first: number, out: Float64Array): void {
  const byTerms = new Map<number | bigint, Map<number | bigint, Group>>();
  const groups: Group[] = [];
  const groupOf = Array.from(items, item => {
    const c = weights.c.key(item);
    const d = weights.b === 0n ? 0 : weights.d.key(item);
    let byDenominator = byTerms.get(c);
    if (!byDenominator) byTerms.set(c, (byDenominator = new Map()));
    let group = byDenominator.get(d);
    if (!group) {
      group = {weight: weights.integer(item), rank: first};
      byDenominator.set(d, group);
      groups.push(group);
    }
    return group;
  });
  groups.sort((x, y) => compareIntegers(x.weight, y.weight));
  for (let i = 1; i < groups.length; i++) {
    groups[i].rank = groups[i - 1].rank + (groups[i - 1].weight < groups[i].weight ? 1 : 0);
  }
  for (let i = 0; i < items.length; i++) out[items[i]] = groupOf[i].rank;
}

/**
 * Puts the keys of the term factor·`varying` in `out`, if they are all doubles and the items agree
 * in `fixed`. They are then in the weights' order, however small that term is beside the other.
 */
function keyByTerm(
  factor: bigint,
  varying: Column,
  fixed: Column | undefined,
  items: Int32Array | undefined,
  out: Float64Array,
): boolean {
  const sign = compareIntegers(factor, 0n);
  const shared = items && fixed?.key(items[0]);
  for (let i = 0, {length} = items ?? out; i < length; i++) {
    const item = items ? items[i] : i;
    const key = varying.key(item);
    if (typeof key !== 'number' || fixed?.key(item) !== shared) return false;
    out[item] = sign * key;
  }
  return true;
}

/** As `rankWeights`, where one pass is enough. Returns whether it was. */
export function rankQuickly(weights: Weights, out: Float64Array): boolean {
  const {a, b, c, d, integral} = weights;
  if (integral) estimateAll(weights, out);
  return integral || ((b === 0n || isConstant(d)) && keyByTerm(a, c, undefined, undefined, out));
}

/** Fills `out` with keys that compare exactly as the weights do, ties included. */
export function rankWeights(weights: Weights, out: Float64Array): void {
  if (rankQuickly(weights, out)) return;
  const {a, b, c, d} = weights;
  sharpenAll(weights, out);
  const upper = doubles(out.length);
  for (let i = 0; i < out.length; i++) {
    const error = weights.error(i, out[i]);
    upper[i] = out[i] + error;
    out[i] -= error;
  }
  const items = identity(out.length);
  const sorter = new KeySorter();
  sorter.sort(items, out);

  // Intervals that overlap form a run; the order between runs is certain.
  for (let start = 0, end = 1; start < items.length; start = end++) {
    let reach = upper[items[start]];
    for (; end < items.length && out[items[end]] <= reach; end++) {
      reach = Math.max(reach, upper[items[end]]);
    }
    out[items[start]] = start;
    if (end - start === 1) continue;
    const run = items.subarray(start, end);
    if (!keyByTerm(a, c, d, run, upper) && !keyByTerm(-b, d, c, run, upper)) {
      rankExactly(weights, run, start, out);
      continue;
    }
    sorter.sort(run, upper);
    for (let i = 0, rank = start; i < run.length; i++) {
      if (i > 0 && upper[run[i]] > upper[run[i - 1]]) rank++;
      out[run[i]] = rank;
    }
  }
}
