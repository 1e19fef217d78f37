/** Reads one number, in any of its spellings, as an exact fraction. */
import {Fault, show} from '../errors.js';
import {abs, powerOfTen, type Fraction} from './integers.js';

/** The most digits in a weight's numerator or denominator, and so its largest exponent. */
const WEIGHT_DIGITS = 4_000;

/** The most digits in the common denominator of one attribute's weights. */
export const SCALE_DIGITS = 10_000;

/** The most digits in the terms of any ratio or total that weights within those limits give. */
export const RESULT_DIGITS = 50_000;

/** Marks a `Rational`, which is in lowest terms, also one from the package's other build (CommonJS or ES module). */
export const RATIONAL = /* @__PURE__ */ Symbol.for('graphology-fractional.Rational');

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const QUOTIENT = /^([+-]?\d+)\/(\d+)$/;

function tooLong(digits: number): Fault {
  return new Fault('limit-exceeded', `needs more than ${digits} digits, the limit. Round it.`);
}

function notANumber(value: unknown): Fault {
  const found = value === undefined ? 'missing' : show(value);
  return new Fault(
    'invalid-weight',
    `is ${found}, but must be a finite number such as 12.5 or "7/3".`,
  );
}

function parseText(written: string, digits: number): Fraction {
  const text = written.trim();
  const quotient = QUOTIENT.exec(text);
  if (quotient) {
    if (Math.max(quotient[1].length - 1, quotient[2].length) > digits) throw tooLong(digits);
    const denominator = BigInt(quotient[2]);
    if (denominator === 0n) throw notANumber(written);
    return {numerator: BigInt(quotient[1]), denominator};
  }

  const [, sign, whole = '', part = '', power = '0'] = DECIMAL.exec(text) ?? [];
  if (whole + part === '') throw notANumber(written);
  const exponent = Number(power) - part.length;
  if (whole.length + part.length > digits || Math.abs(exponent) > digits) throw tooLong(digits);
  const mantissa = BigInt(sign + whole + part);
  return exponent < 0
    ? {numerator: mantissa, denominator: powerOfTen(-exponent)}
    : {numerator: mantissa * powerOfTen(exponent), denominator: 1n};
}

function parseAnySize(value: unknown, digits: number): Fraction {
  if (typeof value === 'bigint') return {numerator: value, denominator: 1n};
  if (typeof value === 'string') return parseText(value, digits);
  if (Number.isSafeInteger(value)) return {numerator: BigInt(value as number), denominator: 1n};
  if (Number.isFinite(value)) return parseText(String(value), digits);
  const {numerator, denominator} = (value ?? {}) as Record<keyof Fraction, unknown>;
  if (typeof numerator === 'bigint' && typeof denominator === 'bigint' && denominator !== 0n) {
    if (RATIONAL in (value as object)) return value as Fraction;
    return denominator > 0n
      ? {numerator, denominator}
      : {numerator: -numerator, denominator: -denominator};
  }
  throw notANumber(value);
}

/** The fault's message is a predicate: see `about`. */
export function parseFraction(value: unknown, digits = WEIGHT_DIGITS): Fraction {
  const fraction = parseAnySize(value, digits);
  const limit = powerOfTen(digits);
  if (abs(fraction.numerator) >= limit || fraction.denominator >= limit) throw tooLong(digits);
  return fraction;
}

/** Completes the message of a fault from `parseFraction` with its subject. */
export function about(subject: string, error: unknown, evidence?: Fault['evidence']): unknown {
  return error instanceof Fault
    ? new Fault(error.code, `${subject} ${error.message}`, evidence)
    : error;
}
