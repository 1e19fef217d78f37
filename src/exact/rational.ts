import {failure, INDICES, reporting, show} from '../errors.js';
import {nearestDouble} from './doubles.js';
import {abs, compareFractions, gcd, type Fraction} from './integers.js';
import {about, parseFraction, RATIONAL, RESULT_DIGITS} from './parse.js';

/**
 * An exact number: a number (meaning the decimal that it prints as), a bigint, a `Rational`,
 * a string such as `"12.5"`, `"1e-3"` or `"7/3"`, or the two bigints that a cloned `Rational` keeps.
 */
export type Weight =
  number | bigint | string | Rational | {readonly numerator: bigint; readonly denominator: bigint};

/** An immutable fraction in lowest terms. */
export class Rational {
  readonly numerator: bigint;
  /** Always positive. */
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    if (typeof numerator !== 'bigint' || typeof denominator !== 'bigint') {
      throw failure('Rational', 'invalid-weight', 'both terms must be bigints. Use Rational.from.');
    }
    if (denominator === 0n) throw failure('Rational', 'invalid-weight', 'cannot divide by zero.');
    const common = gcd(numerator, denominator);
    const divisor = denominator < 0n ? -common : common;
    this.numerator = divisor === 1n ? numerator : numerator / divisor;
    this.denominator = divisor === 1n ? denominator : denominator / divisor;
    Object.freeze(this);
  }

  static from(weight: Weight): Rational {
    if (weight instanceof Rational) return weight;
    return reporting('Rational.from', INDICES, () => {
      try {
        return toRational(parseFraction(weight, RESULT_DIGITS));
      } catch (error) {
        throw about('the value', error);
      }
    });
  }

  add(other: Weight): Rational {
    const {numerator, denominator} = Rational.from(other);
    return new Rational(
      this.numerator * denominator + numerator * this.denominator,
      this.denominator * denominator,
    );
  }

  subtract(other: Weight): Rational {
    return this.add(Rational.from(other).multiply(-1n));
  }

  multiply(other: Weight): Rational {
    const {numerator, denominator} = Rational.from(other);
    return new Rational(this.numerator * numerator, this.denominator * denominator);
  }

  divide(other: Weight): Rational {
    const {numerator, denominator} = Rational.from(other);
    return new Rational(this.numerator * denominator, this.denominator * numerator);
  }

  /** −1, 0 or 1 as this is below, equal to or above `other`. */
  compare(other: Weight): -1 | 0 | 1 {
    return compareFractions(this, Rational.from(other));
  }

  equals(other: Weight): boolean {
    return this.compare(other) === 0;
  }

  /** The nearest double. */
  valueOf(): number {
    return nearestDouble(this.numerator, this.denominator);
  }

  /** The exact value rounded to `digits` decimal places, halves away from zero. */
  toFixed(digits = 0): string {
    if (!Number.isInteger(digits) || digits < 0 || digits > RESULT_DIGITS) {
      const message = `digits is ${show(digits)}, but must be an integer from 0 to ${RESULT_DIGITS}.`;
      throw failure('Rational.toFixed', 'invalid-option', message);
    }
    const doubled = 2n * abs(this.numerator) * 10n ** BigInt(digits);
    const rounded = (doubled + this.denominator) / (2n * this.denominator);
    const text = String(rounded).padStart(digits + 1, '0');
    const sign = this.numerator < 0n ? '-' : '';
    return sign + (digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`);
  }

  /** `"75/14"`, or `"-3"` for an integer. */
  toString(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  get [RATIONAL](): true {
    return true;
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Rational(${this.toString()})`;
  }
}

export function toRational(fraction: Fraction): Rational {
  if (fraction instanceof Rational) return fraction;
  return new Rational(fraction.numerator, fraction.denominator);
}
