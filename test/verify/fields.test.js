/** `verify` vouches for all that a reader may take from a result. */
import {describe, expect, test} from 'vitest';
import * as fractional from '../../src/index.js';
import * as indexed from '../../src/indexed/index.js';
import {CASES, makeGraph} from '../released/cases.js';
import {caught, graphOf, saved} from '../support/expectations.js';

const {verify} = fractional;
const invalid = words => ({valid: false, reason: expect.stringContaining(words)});

const MADE_UP = {
  ratio: '1/2',
  totals: {numerator: '1', denominator: '2'},
  weight: '1',
  criticalEdges: ['e6'],
  components: 7,
  pairs: [['a', 'x']],
  unmatched: ['a'],
};

describe.each(Object.entries(CASES))('%s', (name, options) => {
  const graph = makeGraph();
  const result = saved(fractional[name](graph, {...options, certificate: true}));

  test.each(Object.keys(MADE_UP).filter(field => !(field in result)))(
    'is invalid with a made-up %s',
    field => {
      expect(verify(graph, {...result, [field]: MADE_UP[field]}, options)).toEqual(invalid(field));
    },
  );

  test("stays valid with fields of the caller's own", () => {
    const noted = {...result, note: 'week 3', savedAt: 1, items: []};
    expect(verify(graph, noted, options)).toEqual({valid: true});
  });

  test('is invalid without the criticalEdges that the options ask for', () => {
    expect(verify(graph, result, {...options, critical: true})).toEqual(invalid('critical'));
  });
});

test.each([[{}], [{getNodePartition: node => node < 'x'}]])(
  'a pair with its sides swapped is invalid, with the options %o',
  options => {
    // Only the forbidden edge says that "z" is on the second side.
    const graph = graphOf([
      ['a', 'x', {}],
      ['z', 'b', {}],
      ['b', 'x', {weight: Infinity}],
    ]);
    const result = fractional.minimumWeightAssignment(graph, {...options, certificate: true});
    expect(result.pairs.flat()).toEqual(['a', 'x', 'b', 'z']);
    expect(verify(graph, result, options)).toEqual({valid: true});
    result.pairs.forEach((pair, i) => {
      const pairs = result.pairs.with(i, pair.toReversed());
      expect(verify(graph, {...result, pairs}, options)).toEqual(invalid('first side'));
    });
  },
);

test('indexed pairs are invalid out of the order of their rows', () => {
  const input = {rows: 2, columns: 2, weights: [1, 5, 5, 1]};
  const result = indexed.minimumWeightAssignment(input, {certificate: true});
  const turned = {...result, pairs: result.pairs.toReversed(), edges: result.edges.toReversed()};
  expect(indexed.verify(input, turned)).toEqual(invalid('order'));
});

test.each([
  ['tree', {nodes: ['a'], components: 1}, {}],
  ['assignment', {nodes: [], pairs: [], unmatched: ['a']}, {cover: []}],
])('an empty ratio %s is invalid, since the answer is null', (problem, fields, proof) => {
  const graph = graphOf([]);
  graph.addNode('a');
  const options = {getEdgeNumerator: 'c', getEdgeDenominator: 'd', denominatorOffset: 1};
  const potentials = {scale: '1', values: []};
  const certificate = {version: 1, problem, objective: 'ratio', sense: 'minimum', potentials};
  const value = {ratio: '0', value: 0, totals: {numerator: '0', denominator: '1'}};
  const claim = {...value, edges: [], ...fields, certificate: {...certificate, ...proof}};
  expect(verify(graph, claim, options)).toEqual(invalid('nothing to choose'));
});

test.each(['getEdgeWeight', 'filterEdge', 'getNodeWeight'])(
  'an error that %s throws comes out of verify, even one of ours',
  getter => {
    const graph = makeGraph();
    const options = CASES.densestSubgraph;
    const result = fractional.densestSubgraph(graph, {...options, certificate: true});
    const failing = {...options, [getter]: () => fractional.Rational.from('many')};
    const {message} = caught('invalid-weight', () => verify(graph, result, failing));
    expect(message).toContain('Rational.from');
  },
);
