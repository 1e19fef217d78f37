/** A quotient with a positive denominator, not always in lowest terms. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export const LARGEST_SAFE = 9007199254740991n;

/** An integer below 2^1000 is a finite double, with room to spare. */
const DOUBLE_BITS = 1000;
const DOUBLE_LIMIT = /* @__PURE__ */ BigInt(1.0715086071862673e301);

/** The least k with |value| < 2^k. */
export function bitLength(value: bigint): number {
  let rest = abs(value);
  let bits = 0;
  for (let step = DOUBLE_BITS; rest >= DOUBLE_LIMIT;) {
    const high = rest >> BigInt(step);
    if (high > 0n) [rest, bits] = [high, bits + step];
    step = high > 0n ? 2 * step : step / 2;
  }
  let leading = Number(rest);
  for (; leading >= 4294967296; bits += 32) leading /= 4294967296;
  bits += 32 - Math.clz32(leading);
  // Rounding may have carried up to a power of two.
  const mayCarry = bits > 53 && Number.isInteger(leading);
  return mayCarry && abs(value) >> BigInt(bits - 1) === 0n ? bits - 1 : bits;
}

/** Euclid's quotients depend on the leading bits alone until half of a double's 53 are used up. */
const LEHMER_REACH = 1 / 33554432;

/**
 * Several of Euclid's steps on a ≥ b, worked out in doubles (Lehmer). Their product has the
 * determinant ±1, so it keeps the divisor even if a quotient is wrong.
 */
function euclidSteps(a: bigint, b: bigint): [bigint, bigint] {
  const excess = a < DOUBLE_LIMIT ? 0n : BigInt(bitLength(a) - 64);
  let x = Number(a >> excess);
  let y = Number(b >> excess);
  const least = x * LEHMER_REACH;
  if (y <= least) return [b, a % b];
  let [xa, xb, ya, yb] = [1, 0, 0, 1];
  while (y > least) {
    const quotient = Math.floor(x / y);
    [x, y] = [y, x - quotient * y];
    [xa, ya] = [ya, xa - quotient * ya];
    [xb, yb] = [yb, xb - quotient * yb];
  }
  return [abs(BigInt(xa) * a + BigInt(xb) * b), abs(BigInt(ya) * a + BigInt(yb) * b)];
}

export function gcd(a: bigint, b: bigint): bigint {
  if (a === 1n || b === 1n) return 1n;
  a = abs(a);
  b = abs(b);
  for (;;) {
    if (a < b) [a, b] = [b, a];
    if (b === 0n) return a;
    if (a <= LARGEST_SAFE) break;
    [a, b] = euclidSteps(a, b);
  }
  // Below 2^53, no quotient rounds up to an integer.
  let x = Number(a);
  for (let y = Number(b); y > 0;) [x, y] = [y, x - Math.floor(x / y) * y];
  return BigInt(x);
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
