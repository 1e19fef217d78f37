/** Exact products of many factors. */
import {Fault} from '../errors.js';
import {bitLength} from './integers.js';
import {RESULT_DIGITS} from './parse.js';
import {Rational, toRational} from './rational.js';
import type {WeightList} from './weight-list.js';

/** A part of the product may be this much longer than the whole, since the rest may cancel it. */
const HEADROOM = 4;
/** A little under log₂ 10 for each digit. */
const MOST_BITS = RESULT_DIGITS * 3.3219;

export function entryOf({numbers, fractions}: WeightList, index: number): Rational {
  const fraction = fractions?.[index];
  return fraction ? toRational(fraction) : Rational.from(numbers[index]);
}

function withinLimit(product: Rational, bits: number): Rational {
  if (bitLength(product.numerator) <= bits && bitLength(product.denominator) <= bits)
    return product;
  throw new Fault(
    'limit-exceeded',
    `the product has more than ${RESULT_DIGITS} digits, the limit. Round the rates.`,
  );
}

/** Neighbours are multiplied in pairs, so that long numbers meet only at the end. */
export function productOf(factors: Rational[]): Rational {
  while (factors.length > 1) {
    const last = factors;
    factors = Array.from({length: Math.ceil(last.length / 2)}, (_, i) => {
      const [a, b = new Rational(1n)] = last.slice(2 * i, 2 * i + 2);
      return withinLimit(
        new Rational(a.numerator * b.numerator, a.denominator * b.denominator),
        HEADROOM * MOST_BITS,
      );
    });
  }
  return withinLimit(factors[0], MOST_BITS);
}
