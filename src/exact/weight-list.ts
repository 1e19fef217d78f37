/** Weights as the caller gave them, checked, in a form that can be sent to a worker. */
import {doubles} from '../structures/allocate.js';
import {gather} from '../structures/arrays.js';
import {abs, LARGEST_SAFE, type Fraction} from './integers.js';
import {parseFraction, RATIONAL} from './parse.js';
import {toRational} from './rational.js';

export interface WeightList {
  /** Each weight that some double prints as. Any other weight leaves its sign here. */
  numbers: Float64Array;
  /** Those other weights, in lowest terms, at their own indices. */
  fractions?: (Fraction | undefined)[];
  /** A survey of `numbers`, where the reader has already made one. */
  survey?: Survey;
}

export interface Survey {
  lowest: number;
  highest: number;
  /** The largest size. Not finite if some number is not. */
  largest: number;
  /** Whether all the numbers are integers. */
  whole: boolean;
}

/** All that is checked or needed of every number, in one pass: memory is what limits large inputs. */
export function survey(numbers: Float64Array): Survey {
  const {length} = numbers;
  let lowest = length > 0 ? numbers[0] : 0;
  let highest = lowest;
  let whole = true;
  for (let i = 0; i < length; i++) {
    const value = numbers[i];
    // A NaN gets in, and stays.
    if (!(value >= lowest)) lowest = Math.min(lowest, value);
    if (value > highest) highest = value;
    if (whole && value !== Math.floor(value)) whole = false;
  }
  return {lowest, highest, largest: Math.max(-lowest, highest), whole};
}

export function hasPositive(list?: WeightList): list is WeightList {
  return list !== undefined && (list.survey ??= survey(list.numbers)).highest > 0;
}

/** The least size of any number but 0. */
export function smallestSize(numbers: Float64Array, {lowest}: Survey): number {
  if (lowest > 0) return lowest;
  let smallest = Number.MAX_VALUE;
  for (let i = 0; i < numbers.length; i++) {
    const size = Math.abs(numbers[i]);
    if (size < smallest && size > 0) smallest = size;
  }
  return smallest;
}

/** Decimals of up to 15 digits survive the trip through a double. */
const SHORT_DECIMAL = /^-?(?:\d{1,15}|(?=.{3,16}$)\d+\.\d+)$/;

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
  const {numerator, denominator} =
    RATIONAL in parsed || parsed.denominator === 1n ? parsed : toRational(parsed);
  if (denominator === 1n && abs(numerator) <= LARGEST_SAFE) {
    list.numbers[index] = Number(numerator);
  } else {
    list.numbers[index] = numerator < 0n ? -1 : 1;
    (list.fractions ??= new Array<Fraction>(list.numbers.length))[index] = {numerator, denominator};
  }
}

/** The weights at some distinct indices. */
export function selectFrom(
  {numbers, fractions, survey}: WeightList,
  indices: Int32Array,
): WeightList {
  return {
    numbers: gather(numbers, indices),
    fractions: fractions && Array.from(indices, index => fractions[index]),
    survey: indices.length === numbers.length ? survey : undefined,
  };
}

export function ones(length: number): WeightList {
  const numbers = doubles(length).fill(1);
  return {numbers, survey: {lowest: 1, highest: 1, largest: 1, whole: true}};
}
