import {expect, test} from 'vitest';
import {constantOption} from '../../src/model/columns.js';

test('one double for all stays a double, so the weights beside it need no fractions', () => {
  const {numbers, fractions} = constantOption({kind: 'node column'}, 'unmatchedWeight', 0.45, 2);
  expect([[...numbers], fractions]).toEqual([[0.45, 0.45], undefined]);
});
