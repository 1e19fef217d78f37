/** Matsui, Saruwatari and Shigeno's analysis, observed on the loop that every solver runs. */
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {toColumn} from '../../src/exact/column.js';
import {minimizeRatio, minimumRatioSubset} from '../../src/index.js';
import * as indexed from '../../src/indexed/index.js';
import {defaultGoal} from '../../src/model/settings.js';
import {objectiveOf, optimizeRatio} from '../../src/search/optimize.js';
import {check, listOf} from '../support/arbitraries.js';
import {range} from '../support/enumerate.js';
import {compare} from '../support/fractions.js';
import {randomSource} from '../support/random.js';

const sum = (values, items) => items.reduce((total, item) => total + values[item], 0n);
const largest = values =>
  values.reduce(
    (most, value) => (value * value > most * most ? (value < 0n ? -value : value) : most),
    1n,
  );
const log2 = value => value.toString(2).length;

/** Checks each claim of the theorem on one run, and returns the number of subproblems. */
function expectTheorem(c, d, solutions) {
  const answers = [];
  const solve = weights => {
    answers.push(solutions.reduce((a, b) => (sum(weights, b) < sum(weights, a) ? b : a)));
    return answers.at(-1);
  };
  const {iterations} = minimizeRatio({numerators: c, denominators: d, solve});
  // The first call checks the denominators, and the second finds a solution to start from.
  expect(answers).toHaveLength(iterations + 1);

  const [nC, nD] = [c, d].map(values => BigInt(c.length) * largest(values));
  const steps = answers.slice(2).map((items, i) => {
    const [p, q] = [sum(c, answers[i + 1]), sum(d, answers[i + 1])];
    const [cx, dx] = [sum(c, items), sum(d, items)];
    return {level: [p, q], z: [q * cx - p * dx, q], dx, height: cx + nC * dx};
  });
  steps.slice(1).forEach((step, i) => {
    const before = steps[i];
    expect(compare(step.level, before.level)).toBe(-1);
    expect(compare(step.z, before.z)).toBe(1);
    expect(step.dx <= before.dx).toBe(true);
    const halvesZ = compare([2n * step.z[0], step.z[1]], before.z) >= 0;
    expect(halvesZ || 2n * step.height <= before.height).toBe(true);
  });
  expect(steps.at(-1).z[0]).toBe(0n);

  // Until the end, 1/nD ≤ |z| ≤ top and 1 ≤ cx + nC·dx ≤ top.
  const top = nC * (nD + 1n);
  expect(iterations).toBeLessThanOrEqual(log2(top * nD) + log2(top) + 3);
  return iterations;
}

test('holds on random families of solutions', () => {
  const sizes = (low, high) =>
    fc.noBias(fc.tuple(fc.bigInt(low, high), fc.bigInt(0n, 24n))).map(([k, e]) => k << e);
  const solutions = fc.array(fc.subarray(range(12), {minLength: 1, maxLength: 4}), {
    minLength: 30,
    maxLength: 80,
  });
  const counts = [];
  check(
    fc.tuple(listOf(sizes(-99n, 99n), 12), listOf(sizes(1n, 99n), 12), solutions),
    instance => counts.push(expectTheorem(...instance)),
    300,
  );
  expect(Math.max(...counts)).toBeGreaterThan(4);
});

/** Item k has the ratio k − n, and three times the denominator of the next better one. */
const staircase = n => ({
  numerators: range(n).map(k => BigInt(k - n) * 3n ** BigInt(k)),
  denominators: range(n).map(k => 3n ** BigInt(k)),
});

test.each([5, 40, 150])('holds on a staircase that takes a step for each of its %i items', n => {
  const {numerators, denominators} = staircase(n);
  expect(
    expectTheorem(
      numerators,
      denominators,
      range(n).map(item => [item]),
    ),
  ).toBe(n + 1);
});

test('a long staircase ends exactly, by exact steps for trees and by bisection for cycles', () => {
  const zeros = Array(150).fill(0);
  const input = {order: 2, sources: zeros, targets: zeros.map(() => 1), ...staircase(150)};
  expect(String(indexed.minimumRatioSpanningTree(input).ratio)).toBe('-150');
  expect(String(indexed.minimumRatioCycle({...input, targets: zeros}).ratio)).toBe('-150');
});

test('steps that improve as little as they can give way to bisection', () => {
  // Item k has the ratio 5,000 − k, and the oracle offers the worst item that beats the level.
  const column = values => toColumn({numbers: Float64Array.from(values)});
  const goal = defaultGoal('ratio', 'minimum');
  const objective = objectiveOf(
    column(range(5000).map(k => 5000 - k)),
    column(Array(5000).fill(1)),
    goal,
  );
  const propose = weights => {
    const item = range(5000).find(k => weights.integer(k) < 0n);
    return {items: item === undefined ? null : Int32Array.of(item), proven: true};
  };
  const oracle = {onlyImproves: true, first: () => Int32Array.of(0), propose};
  const {items, iterations} = optimizeRatio(objective, oracle, goal);
  expect([...items]).toEqual([4999]);
  expect(iterations).toBeLessThan(100);
});

test.each([3, 100])("Megiddo's count stays below log² n on numbers of %i digits", digits => {
  const {integer} = randomSource(5);
  const weights = () =>
    range(200).map(() =>
      BigInt(
        range(digits)
          .map(() => integer(1, 9))
          .join(''),
      ),
    );
  const input = {numerators: weights(), denominators: weights(), size: 70};
  const results = ['dinkelbach', 'bisection', 'megiddo'].map(method =>
    minimumRatioSubset(input, {method}),
  );
  expect(new Set(results.map(({ratio}) => String(ratio))).size).toBe(1);
  expect(results[2].iterations).toBeGreaterThan(results[0].iterations);
  expect(results[2].iterations).toBeLessThan(Math.log2(200) ** 2);
});
