import {test} from 'vitest';
import {DensestOracle} from '../../../src/problems/densest/oracle.js';
import {Region} from '../../../src/problems/densest/region.js';
import {BIG, expectRepair, ints} from '../../support/repair.js';

test('the exact pass drops a node that only rounding made worth its price', () => {
  const oracle = new DensestOracle(new Region(2, ints(0, 1), ints(0, 1)));
  expectRepair(oracle, [-BIG, -BIG, BIG + 1n, BIG], [1, 3]);
});
