import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import * as shapes from '../../bench/instances.js';
import {range} from '../../support/enumerate.js';
import {oneWeight} from '../../support/expectations.js';
import {expectProved, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';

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

describe.each(Object.entries(WEIGHTS))('with weights of the kind "%s"', (_, weights) => {
  test.each(['minimum', 'maximum'])('each %s assignment has a valid certificate', sense => {
    const algorithms = ['auto', 'hungarian', 'scaling'].map(algorithm => ({algorithm}));
    instancesOf(MARKETS, weights).forEach(input => {
      expectProved(`${sense}RatioAssignment`, input, algorithms);
      expectProved(`${sense}WeightAssignment`, oneWeight(input), algorithms);
    });
  });
});

test('a million nodes in a path have one perfect matching, however dear', () => {
  const {
    order,
    ring: {sources},
  } = millionNodes();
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
