import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {check, senses, SPELLINGS, weighted} from '../../support/arbitraries.js';
import {oneWeight, saved} from '../../support/expectations.js';
import {changed, expectBeatenRejected, expectJunkRejected} from '../../support/forgery.js';
import {acyclicShapes, paths} from './paths.js';

const solve = (input, name = 'minimumWeightPath') =>
  saved(indexed[name](input, {certificate: true, critical: true}));
const reasonFor = (input, result) => indexed.verify(input, result).reason;

test.each(['small integers', 'doubles a last bit apart', 'huge beside tiny'])(
  'on %s, every path but the best is invalid',
  spelling => {
    check(fc.tuple(weighted(acyclicShapes, SPELLINGS[spelling]), senses), ([input, sense]) => {
      const solutions = paths(input).slice(0, 12);
      const denominators = input.sources.map((_, edge) => 1 + (edge % 3));
      expectBeatenRejected(`${sense}WeightPath`, oneWeight(input), solutions);
      expectBeatenRejected(`${sense}RatioPath`, {...input, denominators}, solutions);
    });
  },
);

describe('with three ways from 0 to 3, of which two tie', () => {
  const shape = {order: 4, sources: [0, 1, 0, 2, 1], targets: [1, 3, 2, 3, 2]};
  const input = {...shape, weights: [1, 4, 4, 2, 2]};
  const doubtful = {...shape, numerators: input.weights, denominators: [3, 1, 1, 1, -1]};
  const result = solve(input);
  const withPotentials = (claim, values) =>
    changed(claim, ['certificate', 'potentials', 'values'], () =>
      values.map((value, node) => [node, String(value)]),
    );

  test('the potentials are what is left to pay, negated', () => {
    expect(result).toEqual(withPotentials(result, [-5, -4, -2, 0]));
    expect(result).toMatchObject({edges: [0, 1], nodes: [0, 1, 3], criticalEdges: [0, 1, 3, 4]});
  });

  test('other potentials that hold prove it too, with the same critical edges', () => {
    expect(indexed.verify(input, withPotentials(result, [9, -4, -2, 0]))).toEqual({valid: true});
  });

  test('no part of a result can be malformed', () => {
    expectJunkRejected(input, result);
    expectJunkRejected(doubtful, solve(doubtful, 'maximumRatioPath'));
  });

  test.each([
    [{nodes: [3, 1, 0]}, 'does not lead'],
    [{edges: [1, 0]}, 'does not lead'],
    [{nodes: [0, 1]}, 'one more node'],
    [{edges: [], nodes: [0]}, 'at least one edge'],
    [{edges: [0], nodes: [0, 1], weight: '1', value: 1}, 'may not end at node 1'],
    [{edges: [3], nodes: [2, 3], weight: '2', value: 2}, 'may not start at node 2'],
    [{edges: [2, 3], nodes: [0, 2, 3], weight: '6', value: 6}, 'may begin with edge 0'],
    [{criticalEdges: [0, 1]}, 'lacks edge 3'],
    [{criticalEdges: [0, 1, 2, 3, 4]}, 'should not have edge 2'],
    [{ratio: '5'}, 'ratio'],
  ])('%j is invalid', (change, reason) => {
    expect(reasonFor(input, {...result, ...change})).toContain(reason);
  });

  test.each([
    [[-6, -5, -3, -1], 'node 3 is an end'],
    [[-6, -5, -2, 0], 'edge 1 has a negative reduced weight'],
    [[0, 0, 0, 0], 'may begin with edge 0'],
  ])('the potentials %j prove nothing', (values, reason) => {
    expect(reasonFor(input, withPotentials(result, values))).toContain(reason);
  });

  test.each([{from: [0, 2]}, {to: [1, 3]}, {from: 1}, {to: []}])('it is invalid for %j', ends => {
    expect(indexed.verify({...input, ...ends}, result).valid).toBe(false);
  });

  test('it is invalid just where a cycle would make the solver refuse', () => {
    const looped = node => ({
      order: 5,
      sources: [...shape.sources, node],
      targets: [...shape.targets, node],
      weights: [...input.weights, 1],
    });
    const ends = {from: 0, to: 3};
    expect(reasonFor(looped(4), result)).toBe('edge 5 lies on a cycle');
    expect(reasonFor({...looped(2), ...ends}, result)).toBe('edge 5 lies on a cycle');
    expect(indexed.verify({...looped(4), ...ends}, result)).toEqual({valid: true});
  });

  test('a ratio is invalid once another path has no positive denominator', () => {
    const ratio = solve(doubtful, 'minimumRatioPath');
    expect(ratio.edges).toEqual([0, 1]);
    const denominators = [3, 1, 1, 1, -4];
    expect(reasonFor({...doubtful, denominators}, ratio)).toMatch(/denominator/);
    const {potentials} = solve({...shape, weights: denominators}).certificate;
    ratio.certificate.denominatorPotentials = potentials;
    expect(reasonFor({...doubtful, denominators}, ratio)).toContain('not positive');
  });
});
