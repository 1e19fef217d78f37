/** Estimates all the weights of a subproblem at once. `weights.error` then bounds each one's error. */
import {ints} from '../structures/allocate.js';
import {hashByte, timesPowerOfTwo} from './doubles.js';
import type {Weights} from './weights.js';

/** When no weight keeps this share of its two terms' size, plain doubles tell too little apart. */
const CANCELLATION = 1 / 16777216;

/**
 * Where a weight keeps this share of its terms' size, its plain estimate errs by under 5.5u of its
 * own size, which is within the bound for a sharpened one.
 */
const SHARP_ALREADY = 0.75;

function fillPlain(
  out: Float64Array,
  alpha: number,
  c: Float64Array,
  beta: number,
  d: Float64Array,
  range: {lowest: number; largest: number},
): void {
  let lowest = 0;
  let highest = 0;
  for (let i = 0, {length} = out; i < length; i++) {
    const value = alpha * c[i] - beta * d[i];
    out[i] = value;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  range.lowest = lowest;
  range.largest = Math.max(-lowest, highest);
}

export function estimateAll(weights: Weights, out: Float64Array): void {
  const {alpha, beta, c, d, integral} = weights;
  fillPlain(out, alpha, c.values, beta, d.values, weights);
  weights.sharpened = false;
  if (!integral && weights.largest < weights.largestMagnitude() * CANCELLATION)
    sharpenAll(weights, out);
}

/** As `estimateAll`, but good to about the last bit unless the two terms cancel past 2^−46. */
export function sharpenAll(weights: Weights, out: Float64Array): void {
  weights.sharpened = true;
  weights.lowest = weights.largest = 0;
  // The last index seen for each hash of the two terms. Where weights nearly tie, few are distinct.
  const {c, d} = weights;
  const recent = ints(256);
  for (let i = 0; i < out.length; i++) {
    let value = weights.plain(i);
    if (Math.abs(value) < SHARP_ALREADY * weights.magnitude(i)) {
      const hash = hashByte(c.values[i]) ^ ((3 * hashByte(d.values[i])) & 255);
      const twin = recent[hash];
      const isTwin = twin < i && c.key(twin) === c.key(i) && d.key(twin) === d.key(i);
      value = isTwin ? out[twin] : weights.sharp(i) + weights.tail;
      recent[hash] = i;
    }
    out[i] = value;
    if (value < weights.lowest) weights.lowest = value;
    if (Math.abs(value) > weights.largest) weights.largest = Math.abs(value);
  }
}

/**
 * Every estimate x errs by at most 2·PLAIN_ERROR·|x| plus this, which a few heavy weights do not
 * raise: the sizes of two terms add up to no more than their difference and twice the lesser.
 */
export function commonError(weights: Weights): number {
  const {alpha, beta, c, d} = weights;
  const lesser = Math.min(Math.abs(alpha) * c.range.largest, Math.abs(beta) * d.range.largest);
  return weights.errorAt(3 * lesser, 0);
}

/** What a value of 1 in c weighs in units of 2^unit. It carries duals from step to step. */
export function scaleIn({alpha, shift}: Weights, unit: number): number {
  return timesPowerOfTwo(alpha, shift - unit);
}
