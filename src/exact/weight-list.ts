/** Weights as the caller gave them, checked, in a form that can be sent to a worker. */
import {abs, type Fraction} from './integers.js';
import {parseFraction} from './parse.js';
import {toRational} from './rational.js';

export interface WeightList {
  /** Each weight that some double prints as. Any other weight leaves its sign here. */
  numbers: Float64Array;
  /** Those other weights, in lowest terms, at their own indices. */
  fractions?: (Fraction | undefined)[];
}

/** Decimals of up to 15 digits survive the trip through a double. */
const SHORT_DECIMAL = /^-?(?:\d{1,15}|(?=.{3,16}$)\d+\.\d+)$/;

const LARGEST_SAFE = 9007199254740991n;

/** Stores a weight of any spelling. Throws as `parseFraction` does. */
export function setWeight(list: WeightList, index: number, value: unknown): void {
  if (Number.isFinite(value)) {
    list.numbers[index] = value as number;
    return;
  }
  if (typeof value === 'string') {
    const number = Number(value);
    if (SHORT_DECIMAL.test(value) || (Number.isFinite(number) && String(number) === value)) {
      list.numbers[index] = number;
      return;
    }
  }
  const parsed = parseFraction(value);
  const {numerator, denominator} = typeof value === 'string' ? toRational(parsed) : parsed;
  if (denominator === 1n && abs(numerator) <= LARGEST_SAFE) {
    list.numbers[index] = Number(numerator);
  } else {
    list.numbers[index] = numerator < 0n ? -1 : 1;
    (list.fractions ??= new Array<Fraction>(list.numbers.length))[index] = {numerator, denominator};
  }
}

export function ones(length: number): WeightList {
  return {numbers: new Float64Array(length).fill(1)};
}
