import {expect, test} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, warningsOf, rowsOf, sketch} from './helpers.js';

const net = body => `*Vertices 3\n${body}\n`;

test.each([
  [
    net('*Arcs\n1 2 9007199254740993\n*Edges\n2 3\n3 1 -1.5 c Red [1-4]'),
    '1>2 9007199254740993, 2-3, 3-1 -1.5',
  ],
  [net('*arcslist\n1 2 3\n2\n*edgeslist\n3 1'), '1>2, 1>3, 3-1'],
  [net('*Matrix\n0 2 0\n0 0\n0\n-1 0 0'), '1>2 2, 3>1 -1'],
  ['*Vertices 3 1\n*Matrix\n0 5', '1-3 5'],
  [`Some words\n% note\n*Network N\n${net('*Arcs\n1 2\n*Vector v\n*Vertices 3\n7\n8\n9')}`, '1>2'],
])('%j is %s', (text, edges) => expect(sketch(text)).toBe(edges));

test('every node exists, with the label, position and parameters of its line', () => {
  const graph = readGraph(
    net('1 "Robert "Bob" Li&#232;ge" 0.1 0.2 box ic Red\n3 c 0 0 0.5 mass 4'),
  );
  expect(graph.export().nodes).toEqual([
    {key: '1', attributes: {label: 'Robert "Bob" Liège', x: 0.1, y: 0.2, shape: 'box', ic: 'Red'}},
    {key: '2'},
    {key: '3', attributes: {label: 'c', x: 0, y: 0, z: 0.5, mass: 4}},
  ]);
});

test('an edge keeps its relation and parameters', () => {
  const graph = readGraph(net('*Arcs :1 "likes"\n1 2 l "a b" time 4\n*Arcs\n2: 2 3 5'));
  expect(rowsOf(graph)).toEqual([
    ['1', '2', {relation: 'likes', label: 'a b', time: 4}],
    ['2', '3', {relation: '2', weight: 5}],
  ]);
});

test('two modes are two sides, and what is left out is told', () => {
  const text = '*Vertices 3 1\n*Matrix\n1 1 9\n*Partition p\n*Vertices 3\n1\n1\n2';
  expect(readGraph(text).mapNodes((_, {side}) => side)).toEqual(['source', 'target', 'target']);
  expect(warningsOf(text)).toMatch(
    /line 3: only 2 numbers.*\nline 4: "\*Partition p" was left out/,
  );
});

test.each([
  [net('*Arcs\n1 4'), /line 3: the node "4" is not between 1 and 3/],
  [net('*Arcs\n1'), /line 3: expected two nodes/],
  [net('*Arcs\n1 2 5 7'), /line 3: expected two nodes/],
  [net('1 2 5\n1 3 7'), /line 3: .*declared twice/],
  [net('1 "a'), /line 2: a quoted text/],
  [net('*Matrix\n0 1 0'), /line 2: the matrix needs 3 × 3 numbers, but has 3/],
  [net('*Links'), /line 2: expected \*Arcs/],
  ['*Arcs\n1 2', /line 1: expected "\*Vertices"/],
  ['1 2\n', /\*Vertices 10/],
])('%j is an invalid file', (text, message) => expectRefusal(text, message, {fileName: 'g.net'}));

test('a huge node count is refused before any node is made', () => {
  expectRefusal('*Vertices 99999999999', /2,000,000 nodes/, {code: 'limit-exceeded'});
});
