/**
 * Problems too large to enumerate, on weights as real data has them. A ratio p / q is optimal just
 * when the least sum of q·c − p·d is 0, which a plain algorithm in BigInt checks.
 */
import {describe, expect, test} from 'vitest';
import * as fractional from '../../src/index.js';
import * as indexed from '../../src/indexed/index.js';
import {range} from '../support/enumerate.js';
import {exact} from '../support/fractions.js';
import {randomSource} from '../support/random.js';

const small = ({integer}) => integer(1, 6);
const pValue = ({real}) => 10 ** (-300 * real() ** 3);
const blocked = ({real, integer}) => (real() < 0.3 ? Number.MAX_VALUE : integer(1, 999) / 100);
const lastBits = ({integer}) => 1 + integer(0, 3) * 2 ** -52;
const signed = random => (random.integer(0, 1) ? 1 : -1) * pValue(random);

const SHAPES = {
  'p-values over small integers': [pValue, small],
  'small integers over p-values': [small, pValue],
  'p-values of either sign over p-values': [signed, pValue],
  'the largest double among decimals': [blocked, small],
  'near-ties': [lastBits, lastBits],
  'p-values over a constant': [pValue, () => 3],
};

const SCALE = 10n ** 340n;
const scaled = weight => (exact(weight)[0] * SCALE) / exact(weight)[1];
const byValue = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const sum = values => values.reduce((total, value) => total + value, 0n);

function leastKnapsack(weights, {sizes, capacity = Infinity, demand = 0}) {
  let best = new Map();
  weights.forEach((weight, item) => {
    const next = new Map(best);
    for (const [size, total] of [[0, 0n], ...best]) {
      const to = size + sizes[item];
      if (to <= capacity && !(next.get(to) <= total + weight)) next.set(to, total + weight);
    }
    best = next;
  });
  return [...best].flatMap(([size, total]) => (size >= demand ? [total] : [])).sort(byValue)[0];
}

function leastForest(weights, {order, sources, targets}) {
  let part = range(order);
  let total = 0n;
  for (const edge of range(weights.length).sort((a, b) => byValue(weights[a], weights[b]))) {
    const [from, to] = [part[sources[edge]], part[targets[edge]]];
    if (from === to) continue;
    part = part.map(label => (label === from ? to : label));
    total += weights[edge];
  }
  return total;
}

describe.each(Object.entries(SHAPES))('on %s', (_, shape) => {
  function expectOptimal(entry, name, length, describeOwn, least) {
    for (const [sense, sign] of [
      ['minimum', 1n],
      ['maximum', -1n],
    ]) {
      const random = randomSource(Number(process.env.SEED ?? 1992) + length);
      const [numerators, denominators] = shape.map(draw => range(length).map(() => draw(random)));
      const own = describeOwn((count, high) => range(count).map(() => random.integer(0, high)));
      const {ratio, items, edges} = entry[sense + name]({numerators, denominators, ...own});
      const weights = numerators.map(
        (c, i) =>
          sign * (ratio.denominator * scaled(c) - ratio.numerator * scaled(denominators[i])),
      );
      expect(sum((items ?? edges).map(item => weights[item]))).toBe(0n);
      expect(least(weights, own)).toBe(0n);
    }
  }

  test.each([{capacity: 70}, {demand: 90}, {capacity: 120, demand: 117}])(
    'a knapsack with %j is optimal',
    bounds => {
      const own = draw => ({sizes: draw(50, 9), ...bounds});
      expectOptimal(fractional, 'RatioKnapsack', 50, own, leastKnapsack);
    },
  );

  test('a subset is optimal', () => {
    const least = (weights, {size}) => sum(weights.toSorted(byValue).slice(0, size));
    expectOptimal(fractional, 'RatioSubset', 1500, () => ({size: 600}), least);
  });

  test.each(['kruskal', 'prim'])('a forest by %s is optimal', algorithm => {
    const own = draw => ({
      order: 550,
      sources: draw(2000, 549),
      targets: draw(2000, 549),
      algorithm,
    });
    expectOptimal(indexed, 'RatioSpanningTree', 2000, own, leastForest);
  });
});
