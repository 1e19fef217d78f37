/** Sizes that enumeration cannot reach. Here the certificate, or the construction, is the judge. */
import {describe, expect, test} from 'vitest';
import * as indexed from '../../src/indexed/index.js';
import * as shapes from '../bench/instances.js';
import {range} from '../support/enumerate.js';
import {oneWeight} from '../support/expectations.js';

const WEIGHTS = {
  ...shapes.WEIGHTS,
  'few integers': ({integer}) => [() => integer(-2, 2), () => integer(1, 2)],
  'integers whose sums overflow': ({integer}) => [() => integer(-(2 ** 50), 2 ** 50), () => 1],
  'near-ties far from zero': ({integer}) => [
    () => integer(1, 3) * (1 + integer(0, 9) * 2 ** -52),
    () => 0.1 * integer(1, 2),
  ],
  'the largest double beside small ones': ({integer, real}) => [
    () => (integer(0, 9) ? real() : Number.MAX_VALUE),
    () => 1 + real(),
  ],
  'doubles of every size': ({integer, real}) => [
    () => real() * 10 ** integer(-40, 40),
    () => 1 + real(),
  ],
};

const GRAPHS = [
  shapes.sparse(300, 1500),
  shapes.torus(15),
  shapes.smallComponents(40),
  shapes.uniform(60, 2500),
];
const MARKETS = [
  shapes.dense(90),
  shapes.dense(40, 130),
  shapes.dense(100, 99),
  shapes.dense(300, 7),
  shapes.bipartite(300, 1500),
  shapes.bipartite(300, 600, false),
  shapes.bipartitePath(200),
  shapes.multiplicationTable(80),
  shapes.geometric(80),
];

function expectProved(name, input, variants) {
  const values = variants.map(options => {
    const plain = indexed[name](input, options);
    const proved = indexed[name](input, {...options, certificate: true, critical: true});
    expect(indexed.verify(input, proved)).toEqual({valid: true});
    expect(plain.edges).toEqual(proved.edges);
    return String(proved.ratio ?? proved.weight);
  });
  expect(new Set(values).size).toBe(1);
}

describe.each(Object.entries(WEIGHTS))('with weights of the kind "%s"', (_, weights) => {
  const each = (list, test) => list.forEach(shape => test(shapes.instance(shape, weights)()));

  test.each(['minimum', 'maximum'])('each %s tree and cycle has a valid certificate', sense => {
    each(GRAPHS, input => {
      expectProved(`${sense}RatioSpanningTree`, input, [
        {},
        {algorithm: 'prim', method: 'megiddo'},
      ]);
      expectProved(`${sense}RatioCycle`, input, [{}]);
      expectProved(`${sense}MeanCycle`, oneWeight(input), [{}]);
    });
  });

  test.each(['minimum', 'maximum'])('each %s assignment has a valid certificate', sense => {
    const algorithms = ['auto', 'hungarian', 'scaling'].map(algorithm => ({algorithm}));
    each(MARKETS, input => {
      expectProved(`${sense}RatioAssignment`, input, algorithms);
      expectProved(`${sense}WeightAssignment`, oneWeight(input), algorithms);
    });
  });

  test('each densest subgraph has a valid certificate', () => {
    each([...GRAPHS, shapes.powerLaw(300, 900)], input => {
      const sizes = {...oneWeight(input), weights: input.numerators.map(Math.abs)};
      expectProved('densestSubgraph', sizes, [{}]);
      expectProved(
        'densestSubgraph',
        {...sizes, nodeWeights: input.denominators.slice(0, input.order)},
        [{}],
      );
    });
  });
});

test.each(['integers', 'doubles'])(
  'graphs large enough for the shortcuts keep their certificates, on %s',
  kind => {
    for (const shape of [shapes.sparse(5000, 25_000), shapes.torus(70)]) {
      const input = shapes.instance(shape, WEIGHTS[kind])();
      expectProved('minimumRatioCycle', input, [{}, {method: 'bisection'}]);
      expectProved('maximumRatioSpanningTree', input, [{}, {algorithm: 'prim'}]);
    }
  },
);

describe('a million nodes', () => {
  const order = 1_000_000;
  const sources = Int32Array.from({length: order}, (_, node) => node);
  const targets = sources.map(node => (node + 1) % order);
  const weights = Float64Array.from(sources, node => (node % 2 === 0 ? 0.1 : -0.3));
  const ring = {order, sources, targets, weights};
  const path = {
    order,
    sources: sources.slice(0, -1),
    targets: targets.slice(0, -1),
    weights: weights.slice(0, -1),
  };

  test('in a ring are one cycle', () => {
    const {ratio, edges} = indexed.minimumMeanCycle(ring);
    expect([String(ratio), edges.length]).toEqual(['-1/10', order]);
    expect(String(indexed.findNegativeCycle(ring).weight)).toBe('-100000');
  });

  test('in a path have no cycle, and are their own tree and densest part', () => {
    expect(indexed.maximumMeanCycle(path)).toBeNull();
    expect(String(indexed.minimumSpanningTree(path, {algorithm: 'prim'}).weight)).toBe(
      '-999997/10',
    );
    expect(String(indexed.densestSubgraph({...path, weights: null}).ratio)).toBe('999999/1000000');
  });

  test('in a path have one perfect matching, however dear', () => {
    // Each row is offered the next row's only column first.
    const side = order / 2;
    const edges = sources.slice(1);
    const input = {
      rows: side,
      columns: side,
      sources: edges.map(edge => (edge - 1) >> 1),
      targets: edges.map(edge => ((edge - 1) >> 1) + (edge < order - 1 ? edge % 2 : 0)),
      weights: edges.map(edge => (edge % 2 === 1 && edge < order - 1 ? 0 : 1)),
    };
    expect(String(indexed.minimumWeightAssignment(input).weight)).toBe(String(side));
  });
});

test('layers full of dead ends are searched once', () => {
  // Two rows and two columns a layer. Every path down from the spare row ends without a free column.
  const layers = 2000;
  const edges = range(2 * layers).flatMap(row => {
    const next = 2 * (row >> 1) + 2;
    return next < 2 * layers
      ? [
          [row, row],
          [row, next],
          [row, next + 1],
        ]
      : [[row, row]];
  });
  edges.push([2 * layers, 0], [2 * layers, 1]);
  const [sources, targets] = [0, 1].map(end => edges.map(edge => edge[end]));
  const input = {rows: 2 * layers + 1, columns: 2 * layers + 1, sources, targets, weights: null};
  expect(indexed.minimumWeightAssignment(input).pairs).toHaveLength(2 * layers);
});
