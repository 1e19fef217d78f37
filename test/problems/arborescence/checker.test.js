import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {check, senses, SPELLINGS, weighted} from '../../support/arbitraries.js';
import {oneWeight, saved} from '../../support/expectations.js';
import {expectBeatenRejected, expectJunkRejected} from '../../support/forgery.js';
import {branchings, rootedShapes} from './branchings.js';

const solve = (input, name = 'minimumArborescence') =>
  saved(indexed[name](input, {certificate: true}));
const reasonFor = (input, result) => indexed.verify(input, result).reason;

/** Rows of [source, target, weight]. */
const inputOf = (order, rows, more) => ({
  order,
  sources: rows.map(row => row[0]),
  targets: rows.map(row => row[1]),
  weights: rows.map(row => row[2]),
  ...more,
});

/** A claim to the minimum, with a value for each node and sets of [value, nodes, sets]. */
function claimOf(input, edges, values, sets = []) {
  const weights = input.weights.map((weight, edge) => (edges.includes(edge) ? weight : Infinity));
  const result = solve({...input, weights});
  result.certificate.duals = {
    scale: '1',
    values: values.map((value, node) => [node, String(value)]),
    sets: sets.map(([value, nodes, inner = []]) => ({value: String(value), nodes, sets: inner})),
  };
  return result;
}

test.each(['small integers', 'doubles a last bit apart', 'huge beside tiny'])(
  'on %s, every arborescence but the best is invalid',
  spelling => {
    check(fc.tuple(weighted(rootedShapes, SPELLINGS[spelling]), senses), ([input, sense]) => {
      const solutions = branchings(input).slice(0, 12);
      const denominators = input.sources.map((_, edge) => 1 + (edge % 3));
      expectBeatenRejected(`${sense}Arborescence`, oneWeight(input), solutions);
      expectBeatenRejected(`${sense}RatioArborescence`, {...input, denominators}, solutions);
    });
  },
);

describe('with two nested cycles below the root, and a node out of reach', () => {
  const rows = [
    [0, 1, 9],
    [1, 2, 1],
    [2, 1, 2],
    [2, 3, 3],
    [3, 2, 4],
    [0, 3, 12],
    [4, 0, 1],
    [1, 0, 1],
  ];
  const input = inputOf(5, rows, {root: 0});
  const result = solve(input);
  const twoWeights = {...input, weights: undefined, numerators: input.weights};
  const doubtful = {...twoWeights, denominators: [5, 1, -1, 1, 0, 5, 1, 1]};

  test('the duals are those worked out by hand', () => {
    const sets = [
      [3, [1, 2]],
      [4, [3], [0]],
    ];
    expect(result).toEqual(claimOf(input, [0, 1, 3], [0, 2, 1, 3, 0], sets));
    expect(indexed.verify(input, result)).toEqual({valid: true});
  });

  test('no part of a result can be malformed', () => {
    expectJunkRejected(input, result);
    expectJunkRejected(doubtful, solve(doubtful, 'maximumRatioArborescence'));
  });

  test.each([
    [{roots: []}, 'roots lacks node 0'],
    [{roots: [0, 4]}, 'roots should not have node 4'],
    [{unreached: []}, 'unreached lacks node 4'],
    [{unreached: [4, 3]}, 'unreached should not have node 3'],
    [{nodes: [0, 1, 2, 3, 4]}, 'nodes should not have node 4'],
    [{edges: [0, 1]}, 'does not span'],
    [{edges: [0, 1, 3, 5]}, 'edge 5 is the second'],
    [{edges: [1, 2, 5]}, 'edge 2 closes a cycle'],
    [{edges: [1, 3]}, 'edge 1 does not descend'],
    [{edges: [6, 0, 1, 3]}, 'edge 6 enters the root'],
    [{weight: '12', value: 12}, 'the weight is stated'],
    [{criticalEdges: [0, 1, 3]}, 'criticalEdges'],
    [{components: 1}, 'components'],
  ])('%j is invalid', (change, reason) => {
    expect(reasonFor(input, {...result, ...change})).toContain(reason);
  });

  test.each([{root: 1}, {root: undefined}, {requireFull: true}])('it is invalid for %j', other => {
    expect(indexed.verify({...input, ...other}, result).valid).toBe(false);
  });

  test('a dual that grows is too much for some edge, and one that shrinks proves too little', () => {
    for (const [step, reason] of [
      [1, /^edge \d weighs less/],
      [-1, /room for a better/],
    ]) {
      for (const place of [0, 1, 2, 3, 4]) {
        const [a, b, c, inner, outer] = [2, 1, 3, 3, 4].map((y, i) => y + (i === place ? step : 0));
        const sets = [
          [inner, [1, 2]],
          [outer, [3], [0]],
        ];
        expect(reasonFor(input, claimOf(input, [0, 1, 3], [0, a, b, c, 0], sets))).toMatch(reason);
      }
    }
  });

  test.each([
    [
      'overlap',
      [
        [0, [1, 2]],
        [0, [2, 3]],
      ],
      'two places',
    ],
    [
      'share a set',
      [
        [0, [1]],
        [0, [2], [0]],
        [0, [3], [0]],
      ],
      'two places',
    ],
    ['hold themselves', [[0, [1], [0]]], 'no earlier set'],
    ['are empty', [[13, []]], 'is empty'],
    ['are negative', [[-1, [1, 2]]], 'negative value'],
  ])('sets that %s prove nothing', (_, sets, reason) => {
    expect(reasonFor(input, claimOf(input, [0, 1, 3], [], sets))).toContain(reason);
  });

  test('a ratio is invalid once another arborescence has no positive denominator', () => {
    const ratio = solve(doubtful, 'minimumRatioArborescence');
    expect(ratio.edges).toEqual([0, 1, 3]);
    expect(indexed.verify(doubtful, ratio)).toEqual({valid: true});
    const denominators = [5, 1, -5, 1, 0, 5, 1, 1];
    expect(reasonFor({...doubtful, denominators}, ratio)).toMatch(/denominator/);
    const {duals} = solve({...input, weights: denominators}).certificate;
    ratio.certificate.denominatorDuals = duals;
    expect(reasonFor({...doubtful, denominators}, ratio)).toContain('not positive');
  });
});

test('a lighter branching with more trees is invalid, however its sets are drawn', () => {
  const input = inputOf(2, [[0, 1, 5]]);
  expect(reasonFor(input, claimOf(input, [], [0, 0]))).toContain('edge 0 enters the set');
  expect(reasonFor(input, claimOf(input, [], [0, 0], [[0, [0, 1]]]))).toContain('shares a set');
});

test('a tree from the wrong root is invalid with the true duals', () => {
  const input = inputOf(2, [
    [0, 1, 5],
    [1, 0, 3],
  ]);
  const withEdge = edge => claimOf(input, [edge], [3, 5], [[0, [0, 1]]]);
  expect(indexed.verify(input, withEdge(1))).toEqual({valid: true});
  expect(reasonFor(input, withEdge(0))).toContain('room for a better');
});

test('an empty tree is invalid where the ratio function gives null', () => {
  const input = inputOf(2, [[1, 0, 1]], {root: 0});
  const twoWeights = {
    ...input,
    weights: undefined,
    numerators: [1],
    denominators: [1],
    denominatorOffset: 1,
  };
  const {edges, nodes, roots, unreached, certificate} = solve(input);
  const totals = {numerator: '0', denominator: '1'};
  const claim = {edges, nodes, roots, unreached, ratio: '0', value: 0, totals};
  claim.certificate = {...certificate, objective: 'ratio'};
  expect(indexed.minimumRatioArborescence(twoWeights)).toBeNull();
  expect(reasonFor(twoWeights, claim)).toContain('no ratio');
});
