/** A quotient with a positive denominator, not always in lowest terms. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return abs(a);
}

/** The least k with |value| < 2^k. */
export function bitLength(value: bigint): number {
  const hex = abs(value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

const powersOfTen = new Map<number, bigint>();

export function powerOfTen(exponent: number): bigint {
  let power = powersOfTen.get(exponent);
  if (power === undefined) powersOfTen.set(exponent, (power = 10n ** BigInt(exponent)));
  return power;
}

export function compareIntegers(a: bigint, b: bigint): -1 | 0 | 1 {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function compareFractions(a: Fraction, b: Fraction): -1 | 0 | 1 {
  return compareIntegers(a.numerator * b.denominator, b.numerator * a.denominator);
}
