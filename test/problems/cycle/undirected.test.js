import {MultiGraph, UndirectedGraph} from 'graphology';
import {expect, test} from 'vitest';
import * as main from '../../../src/index.js';
import * as indexed from '../../../src/indexed/index.js';
import * as shapes from '../../bench/instances.js';
import {range} from '../../support/enumerate.js';
import {caught, graphOf, oneWeight, saved} from '../../support/expectations.js';

/** A triangle of mean 2, and a cheap dead end. */
const village = () =>
  graphOf(
    [
      ['a', 'b', {weight: 1}],
      ['c', 'b', {weight: 2}],
      ['a', 'c', {weight: 3}],
      ['c', 'd', {weight: -9}],
    ],
    UndirectedGraph,
  );

test('an edge walked there and back is no cycle, and each edge joins its node to the next', () => {
  const graph = village();
  const {ratio, edges, nodes} = main.minimumMeanCycle(graph);
  expect(String(ratio)).toBe('2');
  edges.forEach((edge, i) => expect(graph.opposite(nodes[i], edge)).toBe(nodes[(i + 1) % 3]));
  expect(main.findNegativeCycle(graph)).toBeNull();
  expect(main.minimumMeanCycle(graph, {filterEdge: edge => edge !== 'e0'})).toBeNull();
});

test('a mix of usable edges is an error that shows one of each', () => {
  const graph = new MultiGraph();
  graph.mergeDirectedEdgeWithKey('one way', 'a', 'b');
  graph.mergeUndirectedEdgeWithKey('both ways', 'a', 'b');
  expect(caught('undirected-edge', () => main.findNegativeCycle(graph)).edges).toEqual([
    'both ways',
    'one way',
  ]);
  expect(main.minimumMeanCycle(graph, {filterEdge: edge => edge === 'both ways'})).toBeNull();
});

test('there are no critical edges, and no ranges', () => {
  caught('invalid-option', () => main.minimumMeanCycle(village(), {critical: true}));
  caught('invalid-option', () => main.sensitivity(main.minimumMeanCycle, village()));
});

test('no certificate passes for a cycle that another beats', () => {
  const input = oneWeight({...shapes.instance(shapes.torus(6))(), undirected: true});
  const best = indexed.minimumMeanCycle(input);
  for (const edge of best.edges) {
    const without = {...input, weights: input.weights.with(edge, 1e6)};
    const second = saved(indexed.minimumMeanCycle(without, {certificate: true}));
    expect(indexed.verify(without, second).valid).toBe(true);
    expect(indexed.verify(input, second).valid).toBe(second.ratio === String(best.ratio));
  }
});

test('a set that an even number of negative edges leaves bounds nothing', () => {
  // Under the dear triangle's mean, the cheap one is negative, and each of its nodes has two such edges.
  const input = {
    order: 6,
    sources: [0, 1, 2, 3, 4, 5],
    targets: [1, 2, 0, 4, 5, 3],
    weights: [4, 4, 4, 2, 2, 2],
    undirected: true,
  };
  const dear = saved(indexed.maximumMeanCycle(input, {certificate: true}));
  const sets = [{value: '6', nodes: [3, 4, 5], sets: []}];
  const forged = {
    ...dear,
    certificate: {...dear.certificate, sense: 'minimum', duals: {scale: '1', values: [], sets}},
  };
  expect(indexed.verify(input, forged).reason).toMatch(/bounds no cycle/);
});

test('a ring of 200,000 nodes is its only cycle', () => {
  const sources = range(200_000);
  const input = {
    order: sources.length,
    sources,
    targets: sources.map(node => (node + 1) % sources.length),
    undirected: true,
  };
  const weights = sources.map(node => (node < 100_000 ? 1 : 4));
  expect(String(indexed.minimumMeanCycle({...input, weights}).ratio)).toBe('5/2');
});
