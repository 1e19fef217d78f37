/**
 * The integer weights a·c − b·d of one linear subproblem, in three precisions: doubles, pairs of
 * doubles, and BigInt. Estimates are in units of 2^shift, and each comes with a bound on its error.
 */
import type {Column} from './column.js';
import {exponentAbove, productError, remainderAfter, scaledDouble, sumError} from './doubles.js';
import {bitLength} from './integers.js';

/**
 * With u = 2^−53, each term of α·c − β·d suffers four roundings: of the weight (a double against
 * its printed decimal), of the coefficient, of the product and of the difference. That is under
 * 4.1u·(|α·c| + |β·d|). Taking 8u = 2^−50 also covers rounding in the use of the bound.
 */
export const PLAIN_ERROR = 1 / 1125899906842624;

/**
 * In pairs of doubles, a weight is right to 2^−100 and a coefficient to 2^−106. The leading
 * products and their difference are exact. The dozen other operations work on terms below 4u, so
 * each loses at most 2^−104. The sum is under 2^−99; this is 2^−96.
 */
export const SHARP_ERROR = PLAIN_ERROR * PLAIN_ERROR * 16;

/** An underflow loses 2^−1074 at most, and a factor may then multiply that. This is 2^−1068. */
export const UNDERFLOW_ERROR = 64 * Number.MIN_VALUE;

/** The largest estimate is near 2^TOP_EXPONENT, so sums of them cannot overflow. */
const TOP_EXPONENT = 500;

/** The least k, or a little more, with |factor·integer| below 2^k for the values up to `size`. */
export function termSize(factor: bigint, column: Column, size = column.range.largest): number {
  if (factor === 0n || size === 0) return -Infinity;
  return bitLength(factor * column.scale) + column.exponent + exponentAbove(size);
}

/** The largest |factor·integer| of the column if that is a safe integer, or else something larger. */
function termReach(factor: bigint, {integral, range}: Column): number {
  if (factor === 0n || range.largest === 0) return 0;
  return integral ? Math.abs(Number(factor)) * range.largest : Infinity;
}

/** The factor of a column's values in an estimate. */
function coefficient(factor: bigint, {range, scale, exponent}: Column, shift: number): number {
  return range.largest === 0 ? 0 : scaledDouble(factor * scale, exponent - shift);
}

function coefficientTail(high: number, factor: bigint, column: Column, shift: number): number {
  return high && remainderAfter(high, factor * column.scale, 1n, column.exponent - shift);
}

export class Weights {
  readonly length: number;
  /** Whether estimates are the exact integers. Then `shift` is 0. */
  readonly integral: boolean;
  readonly shift: number;
  /** Bounds the error that underflow adds to any estimate. */
  readonly underflow: number;
  /** What the last call of `sharp` left out of its result. */
  tail = 0;
  /** The least estimate, and the largest size of one, as the last `estimateAll` found them. */
  lowest = 0;
  largest = 0;
  /** Whether those estimates were sharpened. */
  sharpened = false;

  /** The factors of c's and d's values in an estimate. */
  readonly alpha: number;
  readonly beta: number;
  /** What they lack, found on first use. */
  private alphaTail = NaN;
  private betaTail = NaN;

  constructor(
    readonly c: Column,
    readonly d: Column,
    readonly a: bigint,
    readonly b: bigint,
  ) {
    this.length = c.values.length;
    this.integral = termReach(a, c) + termReach(b, d) <= Number.MAX_SAFE_INTEGER;
    if (this.integral) {
      this.shift = 0;
      this.alpha = c.range.largest === 0 ? 0 : Number(a);
      this.beta = d.range.largest === 0 ? 0 : Number(b);
      this.underflow = 0;
    } else {
      this.shift = Math.max(termSize(a, c), termSize(b, d)) - TOP_EXPONENT;
      this.alpha = coefficient(a, c, this.shift);
      this.beta = coefficient(b, d, this.shift);
      const factors =
        Math.abs(this.alpha) + Math.abs(this.beta) + c.range.largest + d.range.largest;
      // Never subnormal itself: arithmetic on subnormals is slow.
      this.underflow = Math.max(UNDERFLOW_ERROR * factors, 1e-300);
    }
  }

  /** The weights of one column as they stand, or negated. */
  static of(column: Column, sign = 1n): Weights {
    return new Weights(column, column, sign, 0n);
  }

  integer(index: number): bigint {
    if (this.integral) return BigInt(this.plain(index));
    const first = this.a * this.c.integer(index);
    return this.b === 0n ? first : first - this.b * this.d.integer(index);
  }

  sum(indices: Int32Array): bigint {
    const first = this.a * this.c.sum(indices);
    return this.b === 0n ? first : first - this.b * this.d.sum(indices);
  }

  /** Errs by less than PLAIN_ERROR·magnitude + underflow. */
  plain(index: number): number {
    return this.alpha * this.c.values[index] - this.beta * this.d.values[index];
  }

  magnitude(index: number): number {
    return Math.abs(this.alpha * this.c.values[index]) + Math.abs(this.beta * this.d.values[index]);
  }

  /** With `tail` added, errs by less than SHARP_ERROR·magnitude + underflow. */
  sharp(index: number): number {
    const {alpha, beta} = this;
    if (Number.isNaN(this.alphaTail)) {
      this.alphaTail = coefficientTail(alpha, this.a, this.c, this.shift);
      this.betaTail = coefficientTail(beta, this.b, this.d, this.shift);
    }
    const c = this.c.values[index];
    const d = this.d.values[index];
    const first = alpha * c;
    const second = beta * d;
    const head = first - second;
    const firstTail =
      productError(alpha, c, first) + this.alphaTail * c + alpha * this.c.residual(index);
    const secondTail =
      productError(beta, d, second) + this.betaTail * d + beta * this.d.residual(index);
    this.tail = sumError(first, -second, head) + (firstTail - secondTail);
    return head;
  }

  error(index: number, estimate: number): number {
    return this.errorAt(this.magnitude(index), estimate);
  }

  largestMagnitude(): number {
    return Math.abs(this.alpha) * this.c.range.largest + Math.abs(this.beta) * this.d.range.largest;
  }

  errorAt(magnitude: number, estimate: number): number {
    if (this.integral) return 0;
    return this.sharpened
      ? PLAIN_ERROR * Math.abs(estimate) + SHARP_ERROR * magnitude + this.underflow
      : PLAIN_ERROR * magnitude + this.underflow;
  }
}
