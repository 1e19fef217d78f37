import {toColumn, type Column} from './column.js';
import {doubles} from '../structures/allocate.js';
import {abs, compareIntegers, LARGEST_SAFE} from './integers.js';

/** A column whose integers are just these, of any length. */
export function columnOf(integers: bigint[]): Column {
  const isSafe = integers.every(integer => abs(integer) <= LARGEST_SAFE);
  const numbers = doubles(integers.length);
  integers.forEach(
    (integer, i) => (numbers[i] = isSafe ? Number(integer) : compareIntegers(integer, 0n)),
  );
  return toColumn({
    numbers,
    fractions: isSafe ? undefined : integers.map(numerator => ({numerator, denominator: 1n})),
  });
}
