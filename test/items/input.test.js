import {describe, expect, test} from 'vitest';
import {
  maximizeRatio,
  maximumRatioKnapsack,
  minimizeRatio,
  minimumRatioBase,
  minimumRatioKnapsack,
  minimumRatioSubset,
} from '../../src/index.js';
import {range} from '../support/enumerate.js';
import {caught} from '../support/expectations.js';

const items = {numerators: [3, 4, 9], denominators: [1, 2, 3]};
const inTurn =
  (...answers) =>
  () =>
    answers.shift();

describe("the caller's oracle", () => {
  test.each([[[3]], [[-1]], [[0.5]], [['0']], [[1n]], [undefined], ['01'], [Promise.resolve([0])]])(
    'may not return %s',
    answer => {
      caught('invalid-oracle', () => minimizeRatio({...items, solve: () => answer}));
    },
  );

  test.each([
    ['something worse than before', inTurn([0], [0], [1], [2])],
    ['nothing after something', inTurn([0], null)],
    ['a smaller denominator than the least', inTurn([1], [1], [])],
  ])('is caught returning %s', (_, solve) => {
    caught('invalid-oracle', () => minimizeRatio({...items, solve}));
  });

  test('cannot lead the search on for ever with better and better answers', () => {
    let calls = 0;
    const solve = () => [0, ...Array(calls++).fill(1)];
    caught('invalid-oracle', () =>
      minimizeRatio({numerators: [1, 0], denominators: [1, 1], solve}),
    );
  });

  test('is found out if it can choose nothing, unless an offset makes that a ratio', () => {
    const solve = weights => range(3).filter(item => weights[item] < 0n);
    expect(
      caught('non-positive-denominator', () => maximizeRatio({...items, solve})).items,
    ).toEqual([]);
    expect(String(maximizeRatio({...items, solve, denominatorOffset: 1}).ratio)).toBe('12/5');
  });

  test('passes its own errors on', () => {
    const solve = () => JSON.parse('{');
    expect(() => minimizeRatio({...items, solve})).toThrow(SyntaxError);
  });
});

test('an independence test that is no matroid is caught', () => {
  const isIndependent = set => set.length === 1 || !set.includes(0);
  caught('invalid-oracle', () => minimumRatioBase({...items, isIndependent}));
  caught('invalid-oracle', () => minimumRatioBase({...items, isIndependent: async () => true}));
});

test('an infinite numerator leaves its item out, and indices stay the caller’s', () => {
  const input = {numerators: [Infinity, 9, 4], denominators: [NaN, 3, 2]};
  expect(minimumRatioSubset({...input, size: 2}).items).toEqual([1, 2]);
  expect(minimumRatioBase({...input, isIndependent: set => !set.includes(2)}).items).toEqual([1]);
  expect(minimumRatioKnapsack({...input, sizes: [1, 1, 5], capacity: 2}).items).toEqual([1]);
});

test.each([
  ['invalid-option', minimumRatioSubset, {size: 1.5}],
  ['invalid-option', minimumRatioSubset, {size: 1, denominators: [1]}],
  ['invalid-option', minimumRatioSubset, {size: 1, certificate: true}],
  ['invalid-option', minimumRatioBase, {}],
  ['invalid-option', minimizeRatio, {solve: () => [0], method: 'megiddo'}],
  ['invalid-option', minimumRatioKnapsack, {sizes: [1, 1, 1]}],
  ['invalid-option', minimumRatioKnapsack, {sizes: [1, 1, 1], capacity: -1}],
  ['invalid-weight', minimumRatioKnapsack, {sizes: [1, -1, 1], capacity: 1}],
  ['invalid-weight', minimizeRatio, {solve: () => [0], numerators: [1, Infinity, 1]}],
  ['limit-exceeded', minimumRatioKnapsack, {sizes: [1, 1e9, 1e9], capacity: 1.5e9}],
])('bad input is %s (%#)', (code, solve, input) => {
  caught(code, () => solve({...items, ...input}));
});

test('sizes are exact decimals, counted in their common divisor', () => {
  const input = {...items, numeratorOffset: -9};
  expect(
    maximumRatioKnapsack({...input, sizes: [0.1, 0.2, 0.2], capacity: 0.3, demand: 0.3}).items,
  ).toEqual([0, 2]);
  expect(
    maximumRatioKnapsack({...input, sizes: [1e15, 2e15, 2e15], capacity: 3.5e15}).items,
  ).toEqual([0, 2]);
});

test('a knapsack of 1,000 items and a capacity of 100,000 is within the limit', () => {
  // Only the even items pay 2 for each unit of size, and together they just meet the demand.
  const sizes = range(1000).map(item => 150 + (item % 97));
  const even = range(500).map(half => 2 * half);
  const demand = even.reduce((sum, item) => sum + sizes[item], 0);
  const numerators = sizes.map((size, item) => 2 * size - (item % 2));
  const result = maximumRatioKnapsack({
    numerators,
    denominators: sizes,
    sizes,
    demand,
    capacity: 100_000,
  });
  expect([String(result.ratio), result.items]).toEqual(['2', even]);
});
