import {expect, test} from 'vitest';
import {Residual} from '../../../src/kernels/push-relabel/residual.js';
import {DensestOracle} from '../../../src/problems/densest/oracle.js';
import {FlowRefinement} from '../../../src/problems/densest/exact-pass.js';
import {Region} from '../../../src/problems/densest/region.js';
import {BIG, expectRepair, ints} from '../../support/repair.js';

const oracleOn = (order, sources, targets) =>
  new DensestOracle(new Region(order, sources, targets, new Float64Array(sources.length).fill(1)));

test('the exact pass drops a node that only rounding made worth its price', () => {
  expectRepair(oracleOn(2, ints(0, 1), ints(0, 1)), [-BIG, -BIG, BIG + 1n, BIG], [1, 3]);
});

test('the exact pass drops a leaf that costs 1 more than its edge brings', () => {
  const oracle = oracleOn(4, ints(0, 1, 2, 2), ints(1, 2, 0, 3));
  const gains = [-BIG, -BIG, -BIG, -BIG];
  expectRepair(oracle, [...gains, BIG, BIG, BIG, BIG + 1n], [0, 1, 2, 4, 5, 6]);
});

test('an exact flow finds the only split that fits, in numbers of 2,000 bits', () => {
  // On a path whose prices add up to its gains, each share follows from the one before.
  const gains = [7n ** 700n, 7n ** 700n + 1n, 3n ** 1240n];
  const shares = gains.map(gain => gain / 3n);
  const profits = [0, 1, 2, 3].map(
    node => -(shares[node] ?? 0n) - (node > 0 ? gains[node - 1] - shares[node - 1] : 0n),
  );
  const flow = new FlowRefinement(
    new Residual(4, ints(0, 1, 2), ints(1, 2, 3)),
    gains,
    profits,
    () => 0n,
  );
  expect([...flow.run()]).toEqual([1, 1, 1, 1]);
  expect(flow.sourceShares()).toEqual(shares);
});
