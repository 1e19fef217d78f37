/** Exact arithmetic for expected values. It shares nothing with the package. */
const gcd = (a, b) => {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
};

/** Any spelling of a weight as [numerator, denominator]. */
export function exact(weight) {
  const text = String(weight).toLowerCase();
  if (text.includes('/')) return text.split('/').map(BigInt);
  const [mantissa, power = '0'] = text.split('e');
  const [whole, part = ''] = mantissa.split('.');
  const exponent = BigInt(power) - BigInt(part.length);
  const digits = BigInt(whole + part);
  return exponent < 0n ? [digits, 10n ** -exponent] : [digits * 10n ** exponent, 1n];
}

export const ZERO = [0n, 1n];
export const add = ([a, b], [c, d]) =>
  b % d === 0n
    ? [a + c * (b / d), b]
    : d % b === 0n
      ? [a * (d / b) + c, d]
      : [a * d + c * b, b * d];
export const divide = ([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]);
export const compare = ([a, b], [c, d]) => Math.sign(Number(a * d - c * b));

export function text([a, b]) {
  const common = gcd(a, b);
  return b === common ? `${a / common}` : `${a / common}/${b / common}`;
}

export const total = (weights, indices, offset = 0) =>
  indices.reduce((sum, index) => add(sum, exact(weights[index])), exact(offset));
