import {describe, expect, test} from 'vitest';
import * as fractional from '../../../src/index.js';
import * as indexed from '../../../src/indexed/index.js';
import {caught, graphOf, saved} from '../../support/expectations.js';

/** The path x – a – y – b. Its middle edge is cheap, and its only perfect matching dear. */
const path = () =>
  graphOf([
    ['a', 'x', {weight: 5, time: 1}],
    ['a', 'y', {weight: 1, time: 1}],
    ['b', 'y', {weight: 5, time: 1}],
  ]);

describe('on a graph', () => {
  test.each([
    [{}, '10', ['e0', 'e2']],
    [{maxCardinality: false}, '0', []],
    [{unmatchedWeight: 2}, '5', ['e1']],
    [{unmatchedWeight: '1/3'}, '4/3', []],
    [{unmatchedWeight: 2, maxCardinality: true}, '10', ['e0', 'e2']],
    [{unmatchedWeight: 2, requireFull: true}, '10', ['e0', 'e2']],
    [{unmatchedWeight: node => (node === 'x' ? 9 : 0.5)}, '6', ['e0']],
  ])('%o gives the weight %s', (options, weight, edges) => {
    const result = fractional.minimumWeightAssignment(path(), {...options, certificate: true});
    expect(saved(result)).toMatchObject({weight, edges});
    expect(fractional.verify(path(), saved(result), options)).toEqual({valid: true});
  });

  test('an isolated node counts too', () => {
    const graph = path();
    graph.addNode('alone');
    expect(fractional.minimumWeightAssignment(graph, {unmatchedWeight: 2}).value).toBe(7);
  });

  test('a ratio that may be empty asks for an offset', () => {
    const options = {getEdgeNumerator: 'weight', getEdgeDenominator: 'time', unmatchedWeight: 2};
    const solve = more => fractional.minimumRatioAssignment(path(), {...options, ...more});
    const error = caught('non-positive-denominator', solve);
    expect(error.message).toContain('denominatorOffset');
    expect(error.edges).toEqual([]);
    expect(String(solve({denominatorOffset: 1}).ratio)).toBe('5/2');
  });

  test('an odd cycle points to the functions for any graph', () => {
    const triangle = graphOf(['ab', 'bc', 'ca'].map(([from, to]) => [from, to, {}]));
    const {message} = caught('not-bipartite', () => fractional.minimumWeightAssignment(triangle));
    expect(message).toContain('minimumWeightMatching');
  });
});

test.each([
  [{unmatchedWeight: Infinity}, 'invalid-option', 'unmatchedWeight'],
  [{unmatchedWeight: [1, 2, 3]}, 'invalid-option', '{rows, columns}'],
  [{unmatchedWeight: {rows: 1}}, 'invalid-option', 'unmatchedWeight.columns is undefined'],
  [{unmatchedWeight: {rows: [1, 2], columns: 1}}, 'invalid-option', 'unmatchedWeight.rows has 2'],
  [{unmatchedWeight: {rows: 1, columns: [1, NaN]}}, 'invalid-weight', 'unmatchedWeight.columns[1]'],
  [{maxCardinality: 1}, 'invalid-option', 'maxCardinality'],
  [{maxCardinality: false, requireFull: true}, 'invalid-option', 'requireFull'],
])('%o is refused', (options, code, words) => {
  const solve = () => indexed.minimumWeightAssignment({weights: [[1, 2]]}, options);
  expect(caught(code, solve).message).toContain(words);
});

describe('verify', () => {
  const prove = options =>
    saved(fractional.minimumWeightAssignment(path(), {...options, certificate: true}));
  const reason = (result, options) => fractional.verify(path(), result, options).reason;

  test('rejects a largest matching where a smaller one is lighter', () => {
    expect(reason(prove({}), {maxCardinality: false})).toContain('weighs less unmatched');
    expect(reason(prove({}), {unmatchedWeight: 2})).toContain('weighs less unmatched');
  });

  test('rejects a smaller matching where the largest is asked for', () => {
    const result = prove({unmatchedWeight: 2});
    expect(reason(result, {unmatchedWeight: 2, maxCardinality: true})).toContain('cover');
  });

  test('rejects a weight that leaves the unmatched nodes out', () => {
    const result = {...prove({unmatchedWeight: 2}), weight: '1', value: 1};
    expect(reason(result, {unmatchedWeight: 2})).toContain('the weight is stated as');
  });

  test('rejects an empty matching, whatever its potentials', () => {
    const empty = {...prove({unmatchedWeight: 0}), weight: '8', value: 8};
    for (const value of ['0', '2']) {
      const potentials = {scale: '1', values: [...'axyb'].map(node => [node, value])};
      const result = {...empty, certificate: {...empty.certificate, potentials}};
      expect(reason(result, {unmatchedWeight: 2})).toContain('potentials');
    }
  });

  test('rejects a ratio where the empty matching has no denominator', () => {
    const input = {numerators: [[-1]], denominators: [[1]]};
    const result = indexed.minimumRatioAssignment(input, {certificate: true});
    expect(indexed.verify(input, result, {maxCardinality: false}).reason).toContain('not positive');
  });
});
