import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as fractional from '../../src/index.js';
import {
  check,
  listOf,
  offsets,
  senses,
  shapes,
  SPELLINGS,
  twoWeights,
  weighted,
} from '../support/arbitraries.js';
import {bestRatio, forests, isForest, subsets} from '../support/enumerate.js';
import {caught} from '../support/expectations.js';
import {text} from '../support/fractions.js';

const int = (min, max) => fc.noBias(fc.integer({min, max}));

function expectBest(solve, input, sense, solutions) {
  const expected = bestRatio(solutions, input, sense);
  if (expected === null) return expect(solve(input)).toBeNull();
  if (expected === 'non-positive') {
    const {items} = caught('non-positive-denominator', () => solve(input));
    return expect(solutions).toContainEqual(items);
  }
  const result = solve(input);
  expect(String(result.ratio)).toBe(text(expected.value));
  expect(expected.optimal).toContainEqual(result.items);
}

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  const methods = (...others) => fc.constantFrom('dinkelbach', 'bisection', ...others);
  const inputs = (extra, method) =>
    int(0, 7)
      .chain(length =>
        fc.tuple(twoWeights(positive, length), offsets(positive), extra(length), method),
      )
      .map(([weights, constants, own, chosen]) => ({
        ...weights,
        ...constants,
        ...own,
        method: chosen,
      }));

  test('the subset', () => {
    const size = length => fc.record({size: int(0, length + 1)});
    check(fc.tuple(inputs(size, methods('megiddo')), senses), ([input, sense]) => {
      const all = subsets(input.numerators.length).filter(items => items.length === input.size);
      expectBest(fractional[`${sense}RatioSubset`], input, sense, all);
    });
  });

  test('the knapsack', () => {
    const bounds = length =>
      fc.oneof(
        fc.record({sizes: listOf(int(0, 6), length), capacity: int(0, 20)}),
        fc.record({sizes: listOf(int(0, 6), length), demand: int(0, 15)}),
        fc.record({sizes: listOf(int(0, 6), length), capacity: int(0, 20), demand: int(0, 10)}),
      );
    check(fc.tuple(inputs(bounds, methods()), senses), ([input, sense]) => {
      const {sizes, capacity = Infinity, demand = 0} = input;
      const all = subsets(sizes.length).filter(items => {
        const size = items.reduce((sum, item) => sum + sizes[item], 0);
        return items.length > 0 && demand <= size && size <= capacity;
      });
      expectBest(fractional[`${sense}RatioKnapsack`], input, sense, all);
    });
  });

  test('the base of a graphic matroid', () => {
    check(
      fc.tuple(weighted(shapes, positive), methods('megiddo'), senses),
      ([graph, method, sense]) => {
        const {numerators, denominators} = graph;
        const input = {
          numerators,
          denominators,
          method,
          isIndependent: items => isForest(graph, items),
        };
        expectBest(fractional[`${sense}RatioBase`], input, sense, forests(graph));
      },
    );
  });

  test('an oracle over a list of solutions with repeated items', () => {
    const family = length =>
      fc.record({
        solutions: fc.array(
          fc.array(int(0, Math.max(0, length - 1)), {minLength: 1, maxLength: 9}),
          {
            maxLength: length === 0 ? 0 : 12,
          },
        ),
      });
    check(fc.tuple(inputs(family, methods()), senses), ([{solutions, ...input}, sense]) => {
      const all = solutions.map(items => items.toSorted());
      const solve = weights => {
        const weigh = items => items.reduce((sum, item) => sum + weights[item], 0n);
        return all.reduce(
          (least, items) => (least && weigh(least) <= weigh(items) ? least : items),
          null,
        );
      };
      const optimize = sense === 'minimum' ? fractional.minimizeRatio : fractional.maximizeRatio;
      expectBest(optimize, {...input, solve}, sense, all);
    });
  });
});
