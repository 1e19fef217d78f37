import Graph from 'graphology';
import {expect, test} from 'vitest';
import {
  minimumMeanCycle,
  minimumRatioAssignment,
  minimumSpanningTree,
  minimumWeightAssignment,
  verify,
} from '../../src/indexed/index.js';
import {caught} from '../support/expectations.js';

const triangle = {order: 3, sources: [0, 1, 2], targets: [1, 2, 0], weights: [1, 2, 4]};

test.each([[Float64Array], [Float32Array], [Int32Array], [Uint8Array], [BigInt64Array]])(
  '%o is read and left as it was',
  Type => {
    const make = () => ({
      order: 3,
      sources: Int32Array.of(2, 1, 0),
      targets: Uint16Array.of(0, 2, 1),
      weights: Type.from(['1', '2', '4']),
    });
    const input = make();
    expect(String(minimumMeanCycle(input, {certificate: true}).ratio)).toBe('7/3');
    expect(minimumSpanningTree(input).edges).toEqual([0, 1]);
    expect(input).toEqual(make());
  },
);

test('a dense matrix is in row-major order, and forbidden cells keep their numbers', () => {
  const input = {
    rows: 3,
    columns: 2,
    numerators: [Infinity, 4, 1, 1, Infinity, Infinity],
    denominators: [NaN, 1, 2, 9, 1, 1],
  };
  const result = minimumRatioAssignment({...input, certificate: true, requireFull: true});
  expect(result).toMatchObject({
    value: 5 / 3,
    edges: [1, 2],
    pairs: [
      [0, 1],
      [1, 0],
    ],
    nodes: {rows: [0, 1], columns: [1, 0]},
    unmatched: {rows: [2], columns: []},
  });
  expect(verify(input, result)).toEqual({valid: true});
});

test('the nodes of an infeasible error are counted on their own side', () => {
  const input = {rows: 3, columns: 2, weights: [1, Infinity, 1, Infinity, 1, Infinity]};
  expect(
    caught('infeasible', () => minimumWeightAssignment(input, {requireFull: true})).nodes,
  ).toEqual([1]);
});

test.each([
  ['invalid-graph', {targets: [1, 2, 3]}, 'targets[2]'],
  ['invalid-graph', {sources: [0, 0.5, 2]}, 'sources[1]'],
  ['invalid-graph', {sources: Uint32Array.of(0, 2 ** 32 - 1, 2)}, 'sources[1]'],
  ['invalid-graph', {sources: [0, 1, '2']}, 'sources[2]'],
  ['invalid-graph', {targets: [1, 2]}, 'targets has 2'],
  ['invalid-graph', {order: -1}, 'order'],
  ['invalid-graph', {weights: undefined}, 'weights'],
  ['invalid-weight', {weights: Float64Array.of(1, NaN, 1)}, 'weights[1]'],
  ['invalid-weight', {weights: [1, 1, null]}, 'weights[2]'],
  ['invalid-option', {weight: [1]}, '"weights"'],
  ['limit-exceeded', {order: 2 ** 40}, 'limit'],
])('%s is the error for %o', (code, change, words) => {
  expect(caught(code, () => minimumMeanCycle({...triangle, ...change})).message).toContain(words);
});

test('a graphology graph is sent to the main entry', () => {
  expect(caught('invalid-graph', () => minimumMeanCycle(new Graph())).message).toContain(
    'main entry',
  );
});

test('a matrix may have null for its weights, up to a billion cells', () => {
  expect(minimumWeightAssignment({rows: 2, columns: 3, weights: null}).value).toBe(2);
  caught('limit-exceeded', () => minimumWeightAssignment({rows: 1e5, columns: 1e5, weights: null}));
});
