/**
 * One attribute's weights on a common scale: weight i is `integer(i)`·`unit`.
 *
 * The integers are made on demand, since most are never needed. Kernels read `values`, which are
 * those very integers when they fit in doubles, and are proportional to them within rounding
 * otherwise.
 */
import {Fault} from '../errors.js';
import {gather} from '../structures/arrays.js';
import {Decimal, decimalOf} from './decimal.js';
import {
  exponentAbove,
  nearestDouble,
  remainderAfter,
  SMALLEST_NORMAL,
  timesPowerOfTwo,
} from './doubles.js';
import {bitLength, gcd, powerOfTen, type Fraction} from './integers.js';
import {SCALE_DIGITS} from './parse.js';
import {Rational} from './rational.js';
import {survey, type Survey, type WeightList} from './weight-list.js';

export interface Column {
  readonly unit: Rational;
  /** Whether `values` are the integers themselves. */
  readonly integral: boolean;
  /** integer(i) / (scale·2^exponent), within 2^−53 of its size or 2^−1074. */
  readonly values: Float64Array;
  readonly scale: bigint;
  readonly exponent: number;
  /** Bounds on the values; a selection keeps those of the whole. See TAME_EXPONENT. */
  readonly range: Survey;

  integer(index: number): bigint;
  /** What `values[index]` lacks, within 2^−100 of that value's size or 2^−1074. */
  residual(index: number): number;
  /** Equal keys mean equal weights. */
  key(index: number): number | bigint;
  sum(indices: Int32Array): bigint;
  /** The column of some distinct indices. For `period`, see `gather`. */
  select(indices: Int32Array, period?: number): Column;
}

/** The largest value is 0 or within about 2^±400, which keeps products from overflow and underflow. */
const TAME_EXPONENT = 400;

class IntegerColumn implements Column {
  readonly integral = true;
  readonly scale = 1n;
  readonly exponent = 0;

  constructor(
    readonly values: Float64Array,
    readonly unit: Rational,
    readonly range: Survey = survey(values),
  ) {}

  integer(index: number): bigint {
    return BigInt(this.values[index]);
  }

  residual(): number {
    return 0;
  }

  key(index: number): number {
    return this.values[index];
  }

  sum(indices: Int32Array): bigint {
    const {values} = this;
    const headroom = Number.MAX_SAFE_INTEGER - this.range.largest;
    let total = 0n;
    let partial = 0;
    for (let i = 0; i < indices.length; i++) {
      if (Math.abs(partial) > headroom) {
        total += BigInt(partial);
        partial = 0;
      }
      partial += values[indices[i]];
    }
    return total + BigInt(partial);
  }

  select(indices: Int32Array, period?: number): Column {
    const values = isConstant(this)
      ? this.values.subarray(0, indices.length)
      : gather(this.values, indices, period);
    return new IntegerColumn(values, this.unit, this.range);
  }
}

/** So many halves of 17-digit numbers add up below 2^53. */
const SUMMED_AT_ONCE = 1 << 22;

class WideColumn implements Column {
  readonly integral = false;
  readonly unit: Rational;
  private readonly factors = new Map<number, bigint>();
  private residuals: Float64Array | undefined;

  constructor(
    private readonly list: WeightList,
    readonly scale: bigint,
    readonly exponent: number,
    readonly values: Float64Array,
    readonly range: Survey = survey(values),
  ) {
    this.unit = new Rational(1n, scale);
  }

  integer(index: number): bigint {
    const fraction = this.list.fractions?.[index];
    if (fraction) return fraction.numerator * (this.scale / fraction.denominator);
    const number = this.list.numbers[index];
    if (number === 0) return 0n;
    const decimal = decimalOf(number);
    return this.scaled(decimal.digits(), decimal.places);
  }

  residual(index: number): number {
    const residuals = (this.residuals ??= new Float64Array(this.values.length).fill(NaN));
    if (Number.isNaN(residuals[index])) residuals[index] = this.findResidual(index);
    return residuals[index];
  }

  key(index: number): number | bigint {
    return this.list.fractions?.[index] ? this.integer(index) : this.list.numbers[index];
  }

  /** Adds up the digits of doubles in doubles, apart for each position of the decimal point. */
  sum(indices: Int32Array): bigint {
    const {numbers, fractions} = this.list;
    let total = 0n;
    for (let start = 0; start < indices.length; start += SUMMED_AT_ONCE) {
      const sums = new Map<number, Decimal>();
      for (let i = start; i < Math.min(indices.length, start + SUMMED_AT_ONCE); i++) {
        const index = indices[i];
        if (fractions?.[index]) total += this.integer(index);
        else if (numbers[index] !== 0) {
          const decimal = decimalOf(numbers[index]);
          let sum = sums.get(decimal.places);
          if (!sum) sums.set(decimal.places, (sum = new Decimal()));
          sum.high += decimal.high;
          sum.low += decimal.low;
        }
      }
      for (const [places, sum] of sums) total += this.scaled(sum.digits(), places);
    }
    return total;
  }

  select(indices: Int32Array, period?: number): Column {
    const {numbers, fractions} = this.list;
    const list = {
      numbers: gather(numbers, indices, period),
      fractions: fractions && Array.from(indices, index => fractions[index]),
    };
    const values = this.values === numbers ? list.numbers : gather(this.values, indices, period);
    return new WideColumn(list, this.scale, this.exponent, values, this.range);
  }

  /** digits·scale / 10^places, which the choice of scale makes an integer. */
  private scaled(digits: bigint, places: number): bigint {
    let factor = this.factors.get(places);
    if (factor === undefined) {
      if (places <= 0) factor = this.scale * powerOfTen(-places);
      else factor = this.scale % powerOfTen(places) === 0n ? this.scale / powerOfTen(places) : 0n;
      this.factors.set(places, factor);
    }
    return factor === 0n ? (digits * this.scale) / powerOfTen(places) : digits * factor;
  }

  private findResidual(index: number): number {
    const number = this.list.numbers[index];
    if (number === 0) return 0;
    if (!this.list.fractions?.[index]) {
      const {excess} = decimalOf(number);
      if (!Number.isNaN(excess)) return timesPowerOfTwo(excess, -this.exponent);
    }
    return remainderAfter(this.values[index], this.integer(index), this.scale, -this.exponent);
  }
}

/** The fewest decimal places that make every number a safe integer, or −1. */
function shortPlaces(numbers: Float64Array, {largest, whole}: Survey): number {
  if (largest > Number.MAX_SAFE_INTEGER) return -1;
  if (whole) return 0;

  // A decimal of up to 15 digits that rounds to a double is the one which that double prints as.
  let places = 0;
  for (let i = 0, power = 1; i < numbers.length; i++) {
    while (Math.round(numbers[i] * power) / power !== numbers[i]) {
      power *= 10;
      if (++places > 22 || largest * power >= 1e15) return -1;
    }
  }
  return places;
}

/** Enough decimal places for all 17 digits of the smallest number. */
function longPlaces(numbers: Float64Array, {lowest}: Survey): number {
  let smallest = lowest > 0 ? lowest : Number.MAX_VALUE;
  for (let i = 0; lowest <= 0 && i < numbers.length; i++) {
    const size = Math.abs(numbers[i]);
    if (size < smallest && size > 0) smallest = size;
  }
  return Math.max(0, decimalOf(smallest).places);
}

function commonScale(scale: bigint, fractions: (Fraction | undefined)[]): bigint {
  for (const fraction of fractions) {
    if (!fraction || scale % fraction.denominator === 0n) continue;
    scale *= fraction.denominator / gcd(scale, fraction.denominator);
    if (scale >= powerOfTen(SCALE_DIGITS)) {
      throw new Fault(
        'limit-exceeded',
        `the weights' common denominator has more than ${SCALE_DIGITS} digits, the limit. ` +
          'Round them to decimals.',
      );
    }
  }
  return scale;
}

/** A column with fractions, subnormals or extreme sizes, whose values need a list of their own. */
function rescaledColumn(list: WeightList, scale: bigint, largest: number): Column {
  const {numbers, fractions} = list;
  const exact = new WideColumn(list, scale, 0, numbers);
  let size = -Infinity;
  for (let i = 0; i < numbers.length; i++) {
    const fraction = fractions?.[i];
    if (!fraction) continue;
    size = Math.max(size, bitLength(fraction.numerator) - bitLength(fraction.denominator) + 1);
  }
  // Fractions leave their signs in `numbers`, so `largest` may be no weight's size.
  if (fractions) largest = survey(numbers.map((number, i) => (fractions[i] ? 0 : number))).largest;
  if (largest > 0) size = Math.max(size, exponentAbove(largest));

  if (size + bitLength(scale) <= 53) {
    return new IntegerColumn(
      numbers.map((_, i) => Number(exact.integer(i))),
      exact.unit,
    );
  }
  const exponent = size - TAME_EXPONENT;
  const values = numbers.map((number, i) => {
    const fraction = fractions?.[i];
    if (fraction) return nearestDouble(fraction.numerator, fraction.denominator, -exponent);
    if (Math.abs(number) >= SMALLEST_NORMAL) return timesPowerOfTwo(number, -exponent);
    return nearestDouble(exact.integer(i), scale, -exponent);
  });
  return new WideColumn(list, scale, exponent, values);
}

/** Never writes to `list`, and may keep it. */
export function toColumn(list: WeightList): Column {
  const {numbers, fractions} = list;
  const range = list.survey ?? survey(numbers);
  const short = shortPlaces(numbers, range);
  const scale = powerOfTen(short >= 0 ? short : longPlaces(numbers, range));
  if (fractions) return rescaledColumn(list, commonScale(scale, fractions), range.largest);

  if (short === 0) return new IntegerColumn(numbers, new Rational(1n), range);
  if (range.lowest === range.highest) {
    const signs = new Float64Array(numbers.length).fill(Math.sign(range.lowest));
    return new IntegerColumn(signs, Rational.from(range.largest));
  }
  if (short > 0) {
    const power = Number(scale);
    const values = new Float64Array(numbers.length);
    for (let i = 0; i < values.length; i++) values[i] = Math.round(numbers[i] * power);
    return new IntegerColumn(values, new Rational(1n, scale));
  }
  return Math.abs(exponentAbove(range.largest)) < TAME_EXPONENT
    ? new WideColumn(list, scale, 0, numbers, range)
    : rescaledColumn(list, scale, range.largest);
}

/** Whether all the weights are known to be the same. */
export function isConstant({integral, range}: Column): boolean {
  return integral && range.lowest === range.highest;
}
