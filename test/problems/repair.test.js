/** Weights that doubles cannot tell apart, set so that the kernel's proposal is the wrong one. */
import {expect, test} from 'vitest';
import {toColumn} from '../../src/exact/column.js';
import {Weights} from '../../src/exact/weights.js';
import {readWeights} from '../../src/input/arrays.js';
import {buildMarket} from '../../src/problems/assignment/market.js';
import {AssignmentOracle} from '../../src/problems/assignment/oracle.js';
import {CycleOracle} from '../../src/problems/cycle/oracle.js';
import {DensestOracle} from '../../src/problems/densest/oracle.js';
import {Region} from '../../src/problems/densest/region.js';
import {GreedyOracle} from '../../src/problems/greedy.js';
import {toKnapsack} from '../../src/problems/knapsack/knapsack.js';
import {KnapsackOracle} from '../../src/problems/knapsack/oracle.js';
import {Kruskal} from '../../src/problems/tree/kruskal.js';
import {directed} from '../../src/structures/adjacency.js';
import {cycles, matchings} from '../support/enumerate.js';
import {expectBestRatio} from '../support/expectations.js';

const BIG = 10n ** 60n;
const ints = (...values) => Int32Array.from(values);
const listOf = values => readWeights(values, 'weights', 'items');

function expectRepair(oracle, values, right) {
  const weights = Weights.of(toColumn(listOf(values)));
  const {items, proven} = oracle.propose(weights);
  expect(proven).toBe(false);
  expect(items && [...items].sort()).not.toEqual(right);
  expect([...oracle.prove(weights)].sort()).toEqual(right);
}

test('the exact pass swaps the wrong edge out of a tree', () => {
  const kruskal = new Kruskal(3, ints(0, 1, 2), ints(1, 2, 0));
  expectRepair(
    new GreedyOracle(3, 2, keys => kruskal.run(keys)),
    [BIG + 2n, BIG + 1n, BIG],
    [1, 2],
  );
});

test('the exact pass finds a cycle that is negative by one part in 10^60', () => {
  const oracle = new CycleOracle(directed(3, ints(0, 0, 1, 2), ints(1, 2, 0, 0)));
  expectRepair(oracle, [BIG, BIG, -BIG, -BIG - 1n], [1, 3]);
});

test.each([
  ['square', 2, [BIG + 1n, 2n * BIG, BIG, 2n * BIG], [1, 2]],
  ['wide', 3, [BIG + 2n, BIG + 2n, BIG, BIG + 1n, BIG + 5n, BIG + 3n], [2, 3]],
])('the exact pass mends a %s matching', (_, columns, values, right) => {
  const side = Uint8Array.from({length: 2 + columns}, (_, node) => +(node >= 2));
  const sources = Int32Array.from(values, (_, cell) => Math.floor(cell / columns));
  const targets = Int32Array.from(values, (_, cell) => 2 + (cell % columns));
  const market = buildMarket({order: side.length, sources, targets}, {side});
  expectRepair(new AssignmentOracle(market, 'auto'), values, right);
});

test('the exact pass drops a node that only rounding made worth its price', () => {
  const oracle = new DensestOracle(new Region(ints(0, 1), ints(0, 1), ints(0, 1), ints(2, 3)));
  expectRepair(oracle, [-BIG, -BIG, BIG + 1n, BIG], [1, 3]);
});

test('the exact pass packs the cheaper of two near-equal items', () => {
  const knapsack = toKnapsack(listOf([1, 1]), {numerator: 1n, denominator: 1n});
  expectRepair(new KnapsackOracle(knapsack), [BIG + 1n, BIG], [1]);
});

test('a weight that rounds to nothing beside its error still counts in a cycle', () => {
  const input = {
    order: 2,
    sources: [0, 1, 1, 0],
    targets: [1, 0, 1, 1],
    numerators: [1, 1, 3, 6],
    denominators: [5e-324, 1 / 3, 1, 2],
  };
  expectBestRatio('minimumRatioCycle', input, {}, cycles(input));
});

test('a matching is exact where all its weights cancel far below their errors', () => {
  const near = k => 10n ** 700n + BigInt(k) * 10n ** 660n;
  const shape = {rows: 2, columns: 2, sources: [0, 0, 1, 1], targets: [0, 1, 0, 1]};
  const input = {
    ...shape,
    numerators: [1, 3, 3, 2].map(near),
    denominators: [3, 3, 3, 0].map(near),
  };
  expectBestRatio('minimumRatioAssignment', input, {}, matchings(input));
});
