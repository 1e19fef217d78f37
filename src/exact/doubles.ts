/** Error-free operations on doubles, and correctly rounded conversions from integers. */
import {abs, bitLength} from './integers.js';

/** 2^−1022. */
export const SMALLEST_NORMAL = 2.2250738585072014e-308;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

let powers: Float64Array | undefined;

function tabulatePowers(): Float64Array {
  const table = new Float64Array(2046);
  for (let i = 0, power = SMALLEST_NORMAL; i < table.length; i++, power *= 2) table[i] = power;
  return table;
}

/** 2^exponent for −1022 ≤ exponent ≤ 1023, from a table: engines may round `**`. */
export function powerOfTwo(exponent: number): number {
  return (powers ??= tabulatePowers())[exponent + 1022];
}

/** value·2^exponent for any integer exponent; exact unless it overflows or underflows. */
export function timesPowerOfTwo(value: number, exponent: number): number {
  for (; exponent > 1000; exponent -= 1000) value *= powerOfTwo(1000);
  for (; exponent < -1000; exponent += 1000) value *= powerOfTwo(-1000);
  return value * powerOfTwo(exponent);
}

/** The least k ≥ −1022 with |value| < 2^k. */
export function exponentAbove(value: number): number {
  bits.setFloat64(0, value);
  return ((bits.getUint32(0) >>> 20) & 0x7ff) - 1022;
}

/** A well-mixed byte of a double's bits. */
export function hashByte(value: number): number {
  bits.setFloat64(0, value);
  return Math.imul(bits.getInt32(0) ^ bits.getInt32(4), 0x9e3779b1) >>> 24;
}

/** What rounding took from `sum`, the double nearest to a + b (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const share = sum - a;
  return a - (sum - share) + (b - share);
}

/** 2^27 + 1: splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** What rounding took from `product`, the double nearest to a·b, for factors below 2^996 (Dekker). */
export function productError(a: number, b: number, product: number): number {
  const aSplit = SPLITTER * a;
  const aHigh = aSplit - (aSplit - a);
  const aLow = a - aHigh;
  const bSplit = SPLITTER * b;
  const bHigh = bSplit - (bSplit - b);
  const bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

/** 2^54: from here up, a double's last bit is worth 4. */
const TWO_BITS_SPARE = 18014398509481984n;

/** The double nearest to (numerator / denominator)·2^exponent, ties to even. */
export function nearestDouble(numerator: bigint, denominator: bigint, exponent = 0): number {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (top === 0) return 0;
  // One rounding, by the conversion or by the division, unless the result is subnormal.
  if (bottom === 1 || (Number.isSafeInteger(top) && Number.isSafeInteger(bottom))) {
    const value = timesPowerOfTwo(top / bottom, exponent);
    if (Number.isFinite(value) && Math.abs(value) > SMALLEST_NORMAL) return value;
  }

  // The quotient's last bit is worth 2^last, at least two bits below the double's own last bit. So
  // it can stand for the remainder too.
  const last = Math.max(bitLength(numerator) - bitLength(denominator) + exponent - 55, -1076);
  const lift = exponent - last;
  const dividend = lift > 0 ? abs(numerator) << BigInt(lift) : abs(numerator);
  const divisor = lift < 0 ? denominator << BigInt(-lift) : denominator;
  let quotient = dividend / divisor;
  if (quotient * divisor < dividend) quotient |= 1n;
  // A subnormal is padded, so that the conversion rounds at its last bit.
  const rounded =
    quotient < TWO_BITS_SPARE
      ? Number(quotient + TWO_BITS_SPARE) - Number(TWO_BITS_SPARE)
      : Number(quotient);
  return Math.sign(top) * timesPowerOfTwo(rounded, last);
}

/** The double nearest to (numerator / denominator)·2^exponent − high. */
export function remainderAfter(
  high: number,
  numerator: bigint,
  denominator: bigint,
  exponent = 0,
): number {
  const last = exponentAbove(high) - 53;
  const mantissa = BigInt(timesPowerOfTwo(high, -last));
  const common = Math.min(last, exponent);
  const difference =
    (numerator << BigInt(exponent - common)) - ((mantissa * denominator) << BigInt(last - common));
  return nearestDouble(difference, denominator, common);
}

/** 2^1000: a longer integer may not convert to a finite double. */
const LONG = /* @__PURE__ */ BigInt(1.0715086071862673e301);

/** The double nearest to value·2^exponent. */
export function scaledDouble(value: bigint, exponent: number): number {
  if (value < LONG && -value < LONG) return nearestDouble(value, 1n, exponent);
  // The leading 64 bits decide, with one more to say whether any is set below them.
  const dropped = bitLength(value) - 64;
  const sticky = BigInt.asUintN(dropped, value) === 0n ? 0n : 1n;
  return nearestDouble((value >> BigInt(dropped)) | sticky, 1n, exponent + dropped);
}

/** The greatest integer that is not above value·2^exponent·factor, for a finite value. */
export function floorOf(value: number, exponent: number, factor = 1n): bigint {
  const last = exponentAbove(value) - 53;
  return (BigInt(timesPowerOfTwo(value, -last)) * factor) << BigInt(last + exponent);
}
