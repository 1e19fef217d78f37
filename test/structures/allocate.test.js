import {expect, test} from 'vitest';
import {bytes, doubles, ints, withScratch} from '../../src/structures/allocate.js';

const LENGTHS = [0, 1, 3, 1000, 9001, 300_000];
const makeAll = () => LENGTHS.flatMap(length => [bytes, ints, doubles].map(make => make(length)));
const isAll = (array, value) => array.every(entry => entry === value);

/** Checks that new arrays are zero and apart, by filling each with a number of its own. */
function useArrays() {
  const arrays = makeAll();
  expect(arrays.map(({length}) => length)).toEqual(LENGTHS.flatMap(n => [n, n, n]));
  expect(arrays.every(array => isAll(array, 0))).toBe(true);
  arrays.forEach((array, i) => array.fill(i + 1));
  expect(arrays.every((array, i) => isAll(array, i + 1))).toBe(true);
  return arrays;
}

test('later calls use the same memory, and find it zeroed', () => {
  const buffers = () => [...new Set(useArrays().map(({buffer}) => buffer))];
  const [, second, third] = [1, 2, 3].map(() => withScratch(buffers));
  expect(third).toHaveLength(1);
  expect(third[0] === second[0]).toBe(true);
});

test('arrays from outside a call, and from the call around a nested one, are left alone', () => {
  withScratch(useArrays);
  withScratch(useArrays);
  const outside = useArrays();
  withScratch(() => {
    const around = useArrays();
    withScratch(useArrays);
    useArrays();
    expect(around.every((array, i) => isAll(array, i + 1))).toBe(true);
  });
  expect(outside.every((array, i) => isAll(array, i + 1))).toBe(true);
});

test('a call that throws gives its memory back', () => {
  const fail = () => {
    useArrays();
    throw new Error('stop');
  };
  withScratch(useArrays);
  expect(() => withScratch(fail)).toThrow('stop');
  const kept = ints(5).fill(7);
  withScratch(useArrays);
  expect([...kept]).toEqual([7, 7, 7, 7, 7]);
});
