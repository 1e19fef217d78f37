/** What programs were written against. Lines may be added to this folder, and none taken away. */
import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {describe, expect, test} from 'vitest';
import * as main from '../../src/index.js';
import * as indexed from '../../src/indexed/index.js';
import {saved} from '../support/expectations.js';
import {CASES, makeGraph} from './cases.js';

const twins = (...names) => names.flatMap(name => [`minimum${name}`, `maximum${name}`]);

const ON_GRAPHS = [
  ...twins('RatioSpanningTree', 'SpanningTree', 'RatioCycle', 'MeanCycle'),
  ...twins('RatioAssignment', 'WeightAssignment'),
  'findNegativeCycle',
  'densestSubgraph',
];
const ON_ITEMS = [
  ...twins('RatioSubset', 'RatioBase', 'RatioKnapsack'),
  'minimizeRatio',
  'maximizeRatio',
];
const CLASSES = ['FractionalError', 'Rational'];

const ENTRIES = {
  '': [...ON_GRAPHS, ...ON_ITEMS, ...CLASSES, 'toSubgraph', 'verify'],
  '/indexed': [...ON_GRAPHS, ...CLASSES, 'verify'],
  '/worker': [...ON_GRAPHS, ...CLASSES],
  '/io': ['FractionalError', 'readGraph', 'writeGraph'],
};

describe.each([
  ['an ES module', name => import(name)],
  ['CommonJS', createRequire(import.meta.url)],
])('as %s', (_, load) => {
  test.each(Object.entries(ENTRIES))('the entry "%s" keeps its exports', async (entry, names) => {
    const exported = await load(`graphology-fractional${entry}`);
    expect(names.filter(name => typeof exported[name] !== 'function')).toEqual([]);
  });

  test.each(['', '/worker'])('each function on graphs in "%s" keeps its .assign', async entry => {
    const exported = await load(`graphology-fractional${entry}`);
    expect(ON_GRAPHS.filter(name => typeof exported[name].assign !== 'function')).toEqual([]);
  });
});

const fixtures = JSON.parse(readFileSync(new URL('results-v1.json', import.meta.url)));

describe.each(Object.entries(CASES))('%s', (name, options) => {
  test('gives the fields and values that it gave', () => {
    const {iterations, certificate, ...fields} = fixtures[name];
    const critical = fields.criticalEdges && true;
    const {problem, objective, sense, version} = certificate;
    expect(saved(main[name](makeGraph(), {...options, certificate: true, critical}))).toEqual({
      ...fields,
      iterations: expect.any(iterations.constructor),
      certificate: expect.objectContaining({problem, objective, sense, version}),
    });
  });

  test('has a saved result that is still valid', () => {
    expect(main.verify(makeGraph(), fixtures[name], options)).toEqual({valid: true});
  });
});

const PROOFS = {certificate: [true, false], critical: [true, false], algorithm: ['auto']};
const SEARCH = {method: ['dinkelbach', 'bisection'], onIteration: [() => {}]};
const OFFSETS = {numeratorOffset: [1, '1/2', 2n], denominatorOffset: [1]};
const TREE = {...PROOFS, algorithm: ['auto', 'prim', 'kruskal']};
const ASSIGNMENT = {...PROOFS, algorithm: ['auto', 'hungarian', 'scaling'], requireFull: [true]};
const PARTITION = {getNodePartition: [node => 'xy'.includes(node)]};

/** The settings of every entry, and the options that only a graph has. */
const OPTIONS = {
  RatioSpanningTree: [{...TREE, ...SEARCH, ...OFFSETS, method: [...SEARCH.method, 'megiddo']}],
  SpanningTree: [TREE],
  RatioCycle: [{...PROOFS, ...SEARCH}],
  MeanCycle: [{...PROOFS, ...SEARCH}],
  RatioAssignment: [{...ASSIGNMENT, ...SEARCH, ...OFFSETS}, PARTITION],
  WeightAssignment: [ASSIGNMENT, PARTITION],
  findNegativeCycle: [{certificate: [true], algorithm: ['auto']}],
  densestSubgraph: [{...PROOFS, ...SEARCH}, {getNodeWeight: [null, 'weight', () => 2]}],
};

const eachAlone = table =>
  Object.entries(table).flatMap(([option, values]) => values.map(value => ({[option]: value})));

test.each(ON_GRAPHS)('%s takes every option that it took', name => {
  const [settings, own] = OPTIONS[name.replace(/^m..imum/, '')];
  const isRatio = name.includes('Ratio');
  const getters = isRatio
    ? {getEdgeNumerator: 'cost', getEdgeDenominator: null}
    : {getEdgeWeight: name === 'densestSubgraph' ? 'time' : 'cost'};
  const common = {filterEdge: [() => true], edgeAttribute: ['a'], nodeAttribute: ['a']};
  for (const option of eachAlone({...settings, ...own, ...common})) {
    expect(main[name].assign(makeGraph(), {...getters, ...option})).not.toBeNull();
  }

  const weights = name === 'densestSubgraph' ? [1, 2] : [1, -2];
  const input = {
    ...(name.endsWith('Assignment') ? {rows: 2, columns: 2} : {order: 2}),
    sources: [0, 1],
    targets: [1, 0],
    ...(isRatio ? {numerators: weights, denominators: null} : {weights}),
  };
  for (const option of eachAlone(settings)) {
    expect(indexed[name](input, option)).toEqual(indexed[name]({...input, ...option}));
  }
});
