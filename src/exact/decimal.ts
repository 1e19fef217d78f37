/**
 * The decimal that JavaScript prints for a double, found without printing it.
 *
 * Scale x by a power of ten to y in [10^16, 10^17). The reals that round to x then lie within
 * h of y, where 0.55 < h < 11.2. The printed decimal is the multiple of 100 in that range if there
 * is one (there is room for one only), else the nearest multiple of 10 if it is in range, else the
 * nearest integer. Where doubles cannot settle that, the engine prints the number after all.
 */
import {exponentAbove, hashByte, powerOfTwo, productError, remainderAfter} from './doubles.js';
import {powerOfTen} from './integers.js';

/** x = (high·10^8 + low) / 10^places, and `excess` is that decimal less the double, or NaN. */
export class Decimal {
  double = NaN;
  /** An integer up to 10^9 in size. */
  high = 0;
  /** An integer below 2·10^8 in size, of either sign. */
  low = 0;
  places = 0;
  excess = NaN;

  digits(): bigint {
    return BigInt(this.high) * 100_000_000n + BigInt(this.low);
  }
}

/**
 * The last eight digits of y are the rounded sum of an exact part below 2^28 and a tail that is
 * right to 2^−45, so they err by less than 2^−24, and h errs by less still. A comparison that
 * holds by this margin holds for the exact values.
 */
const DIGIT_ERROR = 1 / 4194304;

/** Between these, neither the power of ten nor its products overflow or underflow. */
const SMALLEST = 1e-250;
const LARGEST = 1e17;
const MOST_PLACES = 268;

/** 10^k as the sum of entries 2k and 2k + 1, filled on first use. */
const powers = /* @__PURE__ */ new Float64Array(2 * MOST_PLACES);

function leadingPower(places: number): number {
  if (powers[2 * places] === 0) {
    powers[2 * places] = Number(`1e${places}`);
    powers[2 * places + 1] = remainderAfter(powers[2 * places], powerOfTen(places), 1n);
  }
  return powers[2 * places];
}

/** The multiple of `step` nearest to y if it is within `reach`, −1e9 if not, NaN if unsure. */
function multipleWithin(y: number, step: number, reach: number): number {
  const nearest = Math.floor(y / step + 0.5) * step;
  const distance = Math.abs(nearest - y);
  if (distance > reach + DIGIT_ERROR) return NO_MULTIPLE;
  return distance < Math.min(reach, step / 2) - DIGIT_ERROR ? nearest : NaN;
}

const NO_MULTIPLE = -1e9;

function computeDecimal(x: number, out: Decimal): boolean {
  const size = Math.abs(x);
  if (size < SMALLEST || size >= LARGEST) return false;
  const exponent = exponentAbove(size);
  const lastBit = powerOfTwo(exponent - 53);

  let places = 16 - Math.floor((exponent - 1) * Math.LOG10E * Math.LN2);
  if (size * leadingPower(places) >= 1e17) places--;
  const power = leadingPower(places);
  const scaled = size * power;
  const tail = productError(size, power, scaled) + size * powers[2 * places + 1];
  const high = Math.floor(scaled / 1e8);
  const rest = scaled - high * 1e8;
  const y = rest + tail;
  const reach = 0.5 * lastBit * power;

  let low = multipleWithin(y, 100, reach);
  if (low === NO_MULTIPLE) low = multipleWithin(y, 10, reach);
  if (low === NO_MULTIPLE) low = multipleWithin(y, 1, reach);
  if (Number.isNaN(low)) return false;
  // Below a power of two the doubles are twice as dense, so the range is half as wide there.
  if (size === lastBit * 4503599627370496 && y - low > reach / 2 - DIGIT_ERROR) return false;

  const sign = x < 0 ? -1 : 1;
  out.high = sign * high;
  out.low = sign * low;
  out.places = places;
  out.excess = (sign * (low - rest - tail)) / power;
  return true;
}

function printDecimal(x: number, out: Decimal): void {
  const [mantissa, exponent] = String(Math.abs(x)).split('e');
  const [whole, part = ''] = mantissa.split('.');
  const written = (whole + part).replace(/^0+/, '');
  const digits = written.padEnd(17, '0');
  const sign = x < 0 ? -1 : 1;
  // Past the 17th, the printed digits of a large integer are zeros.
  out.high = sign * Number(digits.slice(0, 9));
  out.low = sign * Number(digits.slice(9, 17));
  out.places = part.length - Number(exponent ?? 0) + 17 - written.length;
  out.excess = NaN;
}

/** The last decimal found for each hash. Where weights nearly tie, few of them are distinct. */
const recent: Decimal[] = [];

/**
 * The decimal that a finite, non-zero x prints as, in an object that a later call may reuse.
 * Its `excess` is right to 2^−100·|x|.
 */
export function decimalOf(x: number): Decimal {
  while (recent.length < 256) recent.push(new Decimal());
  const decimal = recent[hashByte(x)];
  if (decimal.double !== x && !computeDecimal(x, decimal)) printDecimal(x, decimal);
  decimal.double = x;
  return decimal;
}
