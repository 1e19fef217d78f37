/**
 * The decimal that JavaScript prints for a double, found without printing it.
 *
 * Scale x by a power of ten to y in [10^16, 10^17). The reals that round to x then lie within
 * h of y, where 0.55 < h < 11.2. The printed decimal is the multiple of 100 in that range if there
 * is one (there is room for one only), else the nearest multiple of 10 if it is in range, else the
 * nearest integer. Where doubles cannot settle that, the engine prints the number after all.
 */
import {
  exponentAbove,
  hashByte,
  nearestDouble,
  powerOfTwo,
  productError,
  remainderAfter,
} from './doubles.js';
import {powerOfTen} from './integers.js';

/** x = (high·10^8 + low) / 10^places, which is the double times 1 + `excess`, unless that is NaN. */
class Decimal {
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

/** No double's 17 digits end more than this many places from the point, on either side. */
const MOST_PLACES = 340;

/**
 * 5^k as the sum of two doubles, filled on first use. A power of ten could overflow or underflow, so
 * its 2^k goes to the other factor.
 */
const powers = /* @__PURE__ */ new Float64Array(4 * MOST_PLACES);

/** Where the two parts of 5^places stand in `powers`. */
function powerOfFive(places: number): number {
  const at = 2 * (places + MOST_PLACES);
  if (powers[at] === 0) {
    const top = powerOfTen(places + MOST_PLACES);
    const bottom = powerOfTen(MOST_PLACES);
    powers[at] = nearestDouble(top, bottom, -places);
    powers[at + 1] = remainderAfter(powers[at], top, bottom, -places);
  }
  return at;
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
  const exponent = exponentAbove(x);
  // The last bit of a subnormal is worth more than h allows.
  if (exponent < -1021) return false;

  let places = 16 - Math.floor((exponent - 1) * Math.LOG10E * Math.LN2);
  if (Math.abs(x) * powerOfTwo(places) * powers[powerOfFive(places)] >= 1e17) places--;
  const size = Math.abs(x) * powerOfTwo(places);
  const lastBit = powerOfTwo(exponent + places - 53);
  const at = powerOfFive(places);
  const power = powers[at];
  const scaled = size * power;
  const tail = productError(size, power, scaled) + size * powers[at + 1];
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
  out.excess = (low - rest - tail) / scaled;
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
 * Its `excess` is right to 2^−100.
 */
export function decimalOf(x: number): Decimal {
  while (recent.length < 256) recent.push(new Decimal());
  const decimal = recent[hashByte(x)];
  if (decimal.double !== x && !computeDecimal(x, decimal)) printDecimal(x, decimal);
  decimal.double = x;
  return decimal;
}

/** So many decimals add less than 2^52 to any one place. */
const SUMMED_AT_ONCE = 1 << 21;

/** Ten times this and one place's sum add up below 2^53. It is 2^48. */
const LONGEST_PART = 281474976710656;

/** What has been added at each decimal place, from −MOST_PLACES on. All zero between sums. */
const placeSums = /* @__PURE__ */ new Float64Array(2 * MOST_PLACES + 1);

/**
 * `scale` times the sum of the decimals at `indices`, which must be an integer. The digits are added
 * up in doubles, place by place.
 */
export function sumOfDecimals(numbers: Float64Array, indices: Int32Array, scale: bigint): bigint {
  if (indices.length > SUMMED_AT_ONCE) {
    const half = indices.length >> 1;
    const [left, right] = [indices.subarray(0, half), indices.subarray(half)];
    return sumOfDecimals(numbers, left, scale) + sumOfDecimals(numbers, right, scale);
  }
  let first = MOST_PLACES;
  let last = MOST_PLACES;
  for (let i = 0; i < indices.length; i++) {
    const number = numbers[indices[i]];
    if (number === 0) continue;
    const {high, low, places} = decimalOf(number);
    const place = places + MOST_PLACES;
    placeSums[place - 8] += high;
    placeSums[place] += low;
    if (place - 8 < first) first = place - 8;
    if (place > last) last = place;
  }

  // Horner's rule, in doubles for as many places at a time as they hold.
  let total = 0n;
  for (let place = first; place <= last;) {
    const start = place;
    let part = 0;
    for (; place <= last && Math.abs(part) < LONGEST_PART; place++) {
      part = 10 * part + placeSums[place];
      placeSums[place] = 0;
    }
    total = total * powerOfTen(place - start) + BigInt(part);
  }
  const divisor = powerOfTen(last - MOST_PLACES);
  return divisor === scale ? total : (total * scale) / divisor;
}
