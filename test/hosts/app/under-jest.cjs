/* global test, expect */
const Graph = require('graphology');
const main = require('graphology-fractional');
const indexed = require('graphology-fractional/indexed');
const {readGraph, writeGraph} = require('graphology-fractional/io');
const worker = require('graphology-fractional/worker');

const graph = new Graph();
graph.mergeEdge('a', 'b', {weight: 0.1});
graph.mergeEdge('b', 'a', {weight: 0.2});

test('solves here and in a thread', async () => {
  const options = {certificate: true, signal: new AbortController().signal};
  const best = await worker.minimumMeanCycle.assign(graph, options);
  expect(String(best.ratio)).toBe('3/20');
  expect(best).toStrictEqual(main.minimumMeanCycle(graph, {certificate: true}));
  expect(main.verify(graph, best)).toEqual({valid: true});
  expect(indexed.minimumWeightAssignment({weights: [[2, 1]]}).value).toBe(1);
});

test('writes and reads text', () => {
  for (const format of ['gexf', 'graphml', 'json', 'csv']) {
    expect(String(main.minimumMeanCycle(readGraph(writeGraph(graph, format))).ratio)).toBe('3/20');
  }
});

test('says how to read bytes without a TextDecoder', () => {
  const bytes = Buffer.from('source,target\na,b\n');
  expect(() => readGraph(bytes)).toThrow(
    /Pass the file as a string, or set globalThis.TextDecoder/,
  );
  globalThis.TextDecoder = require('node:util').TextDecoder;
  expect(readGraph(bytes).size).toBe(1);
});
