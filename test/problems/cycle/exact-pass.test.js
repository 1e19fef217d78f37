import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {CycleOracle} from '../../../src/kernels/shortest-paths/cycle-oracle.js';
import {directed} from '../../../src/structures/adjacency.js';
import * as shapes from '../../bench/instances.js';
import {cycles, range} from '../../support/enumerate.js';
import {expectBestRatio} from '../../support/expectations.js';
import {randomSource} from '../../support/random.js';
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

describe.each([1, 2, 3])('on a random graph (seed %i)', seed => {
  const {order, sources, targets} = shapes.instance(shapes.sparse(60, 200))(seed);
  const {integer} = randomSource(seed);
  const solve = weights => {
    const input = {order, sources, targets, weights};
    const result = indexed.minimumMeanCycle(input, {certificate: true, critical: true});
    expect(indexed.verify(input, result)).toEqual({valid: true});
    return result;
  };

  test('heights of 300 digits cancel around every cycle, and leave its mean as it was', () => {
    const small = Array.from(sources, () => BigInt(integer(-3, 3)));
    const height = range(order).map(() => BigInt(integer(1, 1e9)) ** 33n);
    const shifted = solve(small.map((w, e) => w + height[sources[e]] - height[targets[e]]));
    const {ratio, criticalEdges} = solve(small);
    expect([String(shifted.ratio), shifted.criticalEdges]).toEqual([String(ratio), criticalEdges]);
  });

  test('ties at each of six scales are broken by the next', () => {
    // Means of digits differ by at least 1 / order², so any base above order² orders cycles alike.
    const digits = Array.from(sources, () => range(6).map(place => +(integer(0, 9) < 1 + place)));
    const inBase = base => digits.map(list => list.reduce((sum, d) => sum * base + BigInt(d), 0n));
    const [near, far] = [solve(inBase(10_000n)), solve(inBase(BIG))];
    expect(far.criticalEdges).toEqual(near.criticalEdges);
  });

  test('fractions with a common denominator of hundreds of digits have a certificate', () => {
    solve(Array.from(sources, () => `${integer(1, 9999)}/${integer(1, 999)}`));
  });
});
