/** Weights that doubles cannot tell apart, set so that the kernel's proposal is the wrong one. */
import {expect} from 'vitest';
import {toColumn} from '../../src/exact/column.js';
import {Weights} from '../../src/exact/weights.js';
import {readWeights} from '../../src/arguments/arrays.js';

export const BIG = 10n ** 60n;
export const ints = (...values) => Int32Array.from(values);
export const listOf = values => readWeights(values, 'weights', 'items');

export function expectRepair(oracle, values, right) {
  const weights = Weights.of(toColumn(listOf(values)));
  const {items, proven} = oracle.propose(weights);
  expect(proven).toBe(false);
  expect(items && [...items].sort()).not.toEqual(right);
  expect([...oracle.prove(weights)].sort()).toEqual(right);
}
