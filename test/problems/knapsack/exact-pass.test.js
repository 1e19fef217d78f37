import {test} from 'vitest';
import {toKnapsack} from '../../../src/problems/knapsack/knapsack.js';
import {KnapsackOracle} from '../../../src/problems/knapsack/oracle.js';
import {BIG, expectRepair, listOf} from '../../support/repair.js';

test('the exact pass packs the cheaper of two near-equal items', () => {
  const knapsack = toKnapsack(listOf([1, 1]), {numerator: 1n, denominator: 1n});
  expectRepair(new KnapsackOracle(knapsack), [BIG + 1n, BIG], [1]);
});
