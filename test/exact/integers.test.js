import fc from 'fast-check';
import {expect, test} from 'vitest';
import {bitLength, gcd} from '../../src/exact/integers.js';
import {check} from '../support/arbitraries.js';
import {range} from '../support/enumerate.js';

const anySize = fc
  .constantFrom(3n, 26n, 53n, 54n, 80n, 999n, 1030n, 2500n)
  .chain(bits => fc.bigInt(-(1n << bits), 1n << bits));

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

test('the bit length is that of the binary numeral, also just below a power of two', () => {
  const values = range(3100).flatMap(k => [-1n, 0n, 1n].map(step => (2n << BigInt(k)) + step));
  const lengths = values.map(value => value.toString(2).length);
  expect(values.map(bitLength)).toEqual(lengths);
  expect(values.map(value => bitLength(-value))).toEqual(lengths);
  expect(bitLength(0n)).toBe(0);
});

test("the greatest common divisor is the one that Euclid's algorithm finds", () => {
  check(
    fc.tuple(anySize, anySize, anySize, fc.bigInt(-3n, 3n)),
    ([a, b, common, step]) => {
      expect(gcd(a * common, b * common)).toBe(euclid(a * common, b * common));
      expect(gcd(a, a + step)).toBe(euclid(a, a + step));
    },
    1000,
  );
});

test('Fibonacci numbers have the divisor that their indices predict', () => {
  const fibonacci = [0n, 1n];
  while (fibonacci.length <= 9000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  expect(gcd(fibonacci[9000], fibonacci[8999])).toBe(1n);
  expect(gcd(fibonacci[9000], fibonacci[6300])).toBe(fibonacci[900]);
});
