/**
 * One attribute's weights on a common scale: weight i is `integer(i)`·`unit`.
 *
 * The integers are made on demand, since most are never needed. Kernels read `values`, which are
 * those very integers when they fit in doubles, and are proportional to them within rounding
 * otherwise.
 */
import {Fault} from '../errors.js';
import {doubles} from '../structures/allocate.js';
import {gather} from '../structures/arrays.js';
import {decimalOf, sumOfDecimals} from './decimal.js';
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
import {selectFrom, smallestSize, survey, type Survey, type WeightList} from './weight-list.js';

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
  /** Equal keys mean equal weights, and keys that are numbers are in the weights' order. */
  key(index: number): number | bigint;
  sum(indices: Int32Array): bigint;
  /** The column of some distinct indices. */
  select(indices: Int32Array): Column;
}

/** The largest value is 0 or within about 2^±400, which keeps products from overflow and underflow. */
export const TAME_EXPONENT = 400;

const ONE = /* @__PURE__ */ new Rational(1n);

export class IntegerColumn implements Column {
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

  select(indices: Int32Array): Column {
    const values = isConstant(this)
      ? this.values.subarray(0, indices.length)
      : gather(this.values, indices);
    return new IntegerColumn(values, this.unit, this.range);
  }
}

class WideColumn implements Column {
  readonly integral = false;
  readonly unit: Rational;
  private factors: Map<number, bigint> | undefined;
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
    const residuals = (this.residuals ??= doubles(this.values.length).fill(NaN));
    if (Number.isNaN(residuals[index])) residuals[index] = this.findResidual(index);
    return residuals[index];
  }

  key(index: number): number | bigint {
    return this.list.fractions?.[index] ? this.integer(index) : this.list.numbers[index];
  }

  sum(indices: Int32Array): bigint {
    const {list, scale} = this;
    const {fractions} = list;
    if (!fractions) return sumOfDecimals(list.numbers, indices, scale);

    // The scale may be long, so it is divided once for each denominator.
    const numerators = new Map<bigint, bigint>();
    const decimals = indices.filter(index => {
      if (!fractions[index]) return true;
      const {numerator, denominator} = fractions[index];
      numerators.set(denominator, (numerators.get(denominator) ?? 0n) + numerator);
      return false;
    });
    let total = sumOfDecimals(list.numbers, decimals, scale);
    for (const [denominator, numerator] of numerators) total += numerator * (scale / denominator);
    return total;
  }

  select(indices: Int32Array): Column {
    const list = selectFrom(this.list, indices);
    const values = this.values === this.list.numbers ? list.numbers : gather(this.values, indices);
    return new WideColumn(list, this.scale, this.exponent, values, this.range);
  }

  /** digits·scale / 10^places, which the choice of scale makes an integer. */
  private scaled(digits: bigint, places: number): bigint {
    let factor = (this.factors ??= new Map<number, bigint>()).get(places);
    if (factor === undefined) {
      if (places <= 0) factor = this.scale * powerOfTen(-places);
      else factor = this.scale % powerOfTen(places) === 0n ? this.scale / powerOfTen(places) : 0n;
      this.factors.set(places, factor);
    }
    return factor === 0n ? (digits * this.scale) / powerOfTen(places) : digits * factor;
  }

  private findResidual(index: number): number {
    const {list, exponent} = this;
    const value = this.values[index];
    if (value === 0) return 0;
    const fraction = list.fractions?.[index];
    if (fraction) return remainderAfter(value, fraction.numerator, fraction.denominator, -exponent);
    const {excess} = decimalOf(list.numbers[index]);
    return Number.isNaN(excess)
      ? remainderAfter(value, this.integer(index), this.scale, -exponent)
      : excess * value;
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
function longPlaces(numbers: Float64Array, range: Survey): number {
  return Math.max(0, decimalOf(smallestSize(numbers, range)).places);
}

function commonScale(scale: bigint, fractions: (Fraction | undefined)[]): bigint {
  for (const denominator of new Set(fractions.map(fraction => fraction?.denominator))) {
    scale *= denominator ? denominator / gcd(scale, denominator) : 1n;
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
  // Fractions leave their signs in `numbers`, so `largest` may be no weight's size.
  if (fractions) largest = 0;
  for (let i = 0; fractions && i < numbers.length; i++) {
    const fraction = fractions[i];
    if (!fraction) largest = Math.max(largest, Math.abs(numbers[i]));
    else size = Math.max(size, bitLength(fraction.numerator) - bitLength(fraction.denominator) + 1);
  }
  if (largest > 0) size = Math.max(size, exponentAbove(largest));

  const values = doubles(numbers.length);
  if (size + bitLength(scale) <= 53) {
    for (let i = 0; i < values.length; i++) values[i] = Number(exact.integer(i));
    return new IntegerColumn(values, exact.unit);
  }
  const exponent = size - TAME_EXPONENT;
  for (let i = 0; i < values.length; i++) {
    const fraction = fractions?.[i];
    const number = numbers[i];
    if (fraction) values[i] = nearestDouble(fraction.numerator, fraction.denominator, -exponent);
    else if (Math.abs(number) >= SMALLEST_NORMAL) values[i] = timesPowerOfTwo(number, -exponent);
    else if (number !== 0) values[i] = nearestDouble(exact.integer(i), scale, -exponent);
  }
  return new WideColumn(list, scale, exponent, values);
}

/** Never writes to `list`, and may keep it. */
export function toColumn(list: WeightList): Column {
  const {numbers, fractions} = list;
  const range = list.survey ?? survey(numbers);
  const short = shortPlaces(numbers, range);
  const scale = powerOfTen(short >= 0 ? short : longPlaces(numbers, range));
  if (fractions) return rescaledColumn(list, commonScale(scale, fractions), range.largest);

  if (short === 0) return new IntegerColumn(numbers, ONE, range);
  if (range.lowest === range.highest) {
    const signs = doubles(numbers.length).fill(Math.sign(range.lowest));
    return new IntegerColumn(signs, Rational.from(range.largest));
  }
  if (short > 0) {
    const power = Number(scale);
    const values = doubles(numbers.length);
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
