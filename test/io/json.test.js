import {expect, test} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, rowsOf} from './helpers.js';

const json = (edges, options = '{}') =>
  `{"options": ${options}, "nodes": [{"key": "a"}, {"key": 7}],\n"edges": [${edges}]}`;
const edge = (attributes = '{}') => `{"source": "a", "target": 7, "attributes": ${attributes}}`;

test('long numbers keep their digits, and strings are left alone', () => {
  const attributes = String.raw`{"s": "\" 9007199254740993 \\", "n": 9007199254740993, "x": 1.50000}`;
  expect(rowsOf(readGraph(json(edge(attributes))))).toEqual([
    ['a', '7', {s: '" 9007199254740993 \\', n: '9007199254740993', x: 1.5}],
  ]);
});

test('edges with no key are numbered, and the options hold', () => {
  const graph = readGraph(json(`${edge()}, ${edge()}`, '{"type": "undirected"}'));
  expect(graph.undirectedEdges()).toEqual(['0', '1']);
});

test.each([
  [json(edge()).slice(0, -2), /line 2: this is not valid JSON/],
  [json(edge('{"weight": NaN}')), /line 2: this is not valid JSON/],
  ['{"nodes": [{"id": "a"}], "links": []}', /nodes\[0\]\.key is undefined/],
  ['{"name": "a package"}', /nodes is undefined/],
  [json('{"source": "a", "target": "z"}'), /"z", which is not among the nodes/],
  [json(edge('[]')), /edges\[0\]\.attributes is an array/],
  [json(edge('{"__proto__": {}}')), /__proto__/],
  [json(`${edge()}, ${edge()}`, '{"multi": false}'), /already exists/],
])('%s is an invalid file', (text, message) => expectRefusal(text, message));
