import {test} from 'vitest';
import {CycleOracle} from '../../../src/problems/cycle/oracle.js';
import {directed} from '../../../src/structures/adjacency.js';
import {cycles} from '../../support/enumerate.js';
import {expectBestRatio} from '../../support/expectations.js';
import {BIG, expectRepair, ints} from '../../support/repair.js';

test('the exact pass finds a cycle that is negative by one part in 10^60', () => {
  const oracle = new CycleOracle(directed(3, ints(0, 0, 1, 2), ints(1, 2, 0, 0)));
  expectRepair(oracle, [BIG, BIG, -BIG, -BIG - 1n], [1, 3]);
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
