import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {caught, saved} from '../../support/expectations.js';

const {minimumWeightAssignment: solve, minimumRatioAssignment: solveRatio} = indexed;

describe('an array of rows', () => {
  test.each([
    ['arrays', row => row],
    ['Float64Arrays', row => Float64Array.from(row)],
    ['Uint8Arrays', row => Uint8Array.from(row)],
    ['BigInt64Arrays', row => BigInt64Array.from(row, BigInt)],
    ['arrays of strings', row => row.map(String)],
  ])('may hold %s', (_, spell) => {
    const result = solve({weights: [[4, 1, 9], spell([2, 0, 5])]});
    expect(saved(result)).toMatchObject({
      weight: '3',
      edges: [1, 3],
      nodes: {rows: [0, 1], columns: [1, 0]},
      unmatched: {rows: [], columns: [2]},
    });
  });

  test('may forbid cells, whose denominators are then not read', () => {
    const input = {
      numerators: [
        [Infinity, 6],
        [2, 1],
        [Infinity, Infinity],
      ],
      denominators: [
        [NaN, 1],
        [3, 1],
        [null, null],
      ],
    };
    const result = solveRatio(input, {certificate: true});
    expect(saved(result)).toMatchObject({ratio: '2', edges: [1, 2], unmatched: {rows: [2]}});
    expect(indexed.verify(input, result)).toEqual({valid: true});
  });

  test('gives its size to the other weights, if those are flat or null', () => {
    const matrix = [
      [1, 2],
      [3, 8],
    ];
    expect(String(solveRatio({numerators: null, denominators: matrix}).ratio)).toBe('2/9');
    expect(String(solveRatio({numerators: matrix, denominators: null}).ratio)).toBe('5/2');
    expect(String(solveRatio({numerators: [1, 1, 1, 2], denominators: matrix}).ratio)).toBe('1/3');
  });

  test('may have nothing to match', () => {
    expect(solve({weights: []})).toMatchObject({value: 0, unmatched: {rows: [], columns: []}});
    expect(solve({weights: [[], []]}).unmatched).toEqual({rows: [0, 1], columns: []});
    expect(solve({weights: [], columns: 2, unmatchedWeight: 3}).value).toBe(6);
    expect(solve({weights: [], rows: 2, columns: 0}).unmatched.rows).toEqual([0, 1]);
    expect(solveRatio({numerators: [[], []], denominators: [[], []]})).toBeNull();
  });

  test.each([
    [{weights: [[1, 2], [3, 4], [5]]}, 'row 2 of weights has 1 entries, but must be an array of 2'],
    [{weights: [[1, 2], 3]}, 'row 1 of weights is 3'],
    [{weights: [[1, 2]], columns: 3}, 'row 0 of weights has 2 entries'],
    [{weights: [[1, 2]], rows: 2}, 'weights has 1 rows, but must have 2'],
    [{weights: [1, 2]}, 'rows is undefined'],
  ])('is refused as %j', (input, words) => {
    expect(caught('invalid-graph', () => solve(input)).message).toContain(words);
  });

  test('names a bad cell by its row and column', () => {
    const error = caught('invalid-weight', () =>
      solve({
        weights: [
          [1, 2, 3],
          [4, 5, null],
        ],
      }),
    );
    expect(error.message).toContain('weights[1][2] ');
    expect(error.edges).toEqual([5]);
  });
});

test.each([1e9, 1e18, Number.MAX_VALUE])('the small weights still decide beside %d', constant => {
  // Two rows want only column 0, so one of them must take the constant.
  const weights = [
    [0.30000000000000004, constant, constant],
    [0.3, constant, constant],
    [constant, 0.2, 0.1],
  ];
  expect(solve({weights}).edges).toEqual([1, 3, 8]);
  const negated = weights.map(row => row.map(weight => -weight));
  expect(indexed.maximumWeightAssignment({weights: negated}).edges).toEqual([1, 3, 8]);
});

test('two huge weights that round to one double are not taken for one constant', () => {
  const huge = 10n ** 30n;
  expect(
    solve({
      weights: [
        [1, huge + 5n],
        [2, huge],
      ],
    }).edges,
  ).toEqual([0, 3]);
  expect(
    solve({
      weights: [
        [1, huge],
        [2, huge + 5n],
      ],
    }).edges,
  ).toEqual([1, 2]);
});
