import {expect, test} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, rowsOf, sketch} from './helpers.js';

const gml = body => `graph [\nnode [ id 1 ] node [ id 2 ]\n${body}\n]`;
const edge = (pairs = '') => `edge [ source 1 target 2 ${pairs} ]`;

test.each([
  [gml(edge('weight 3')), '1-2 3'],
  [gml(`${edge()} directed 1`), '1>2'],
  [gml(edge('directed 1') + edge('Weight 2')), '1>2, 1-2 2'],
  [`Creator "x [y]"\n# graph\nVersion 1 graph[edge[source "a" target "b"]]`, 'a-b'],
])('%j is %s', (text, edges) => expect(sketch(text)).toBe(edges));

test.each([
  ['v 9007199254740993', '9007199254740993'],
  ['v 1.E-07', 1e-7],
  ['v +INF', Infinity],
  ['v "007"', '007'],
  ['v "&quot;&#233;&eacute;&yuml;&#x1F600; & #]\nx"', '"ééÿ😀 & #]\nx'],
  ['v 1 v 1 v 2', [1, 1, 2]],
  ['v "_networkx_list_start" v 1', [1]],
  ['v [ constructor 1 edge [ x 2 ] ]', {constructor: 1, edge: {x: 2}}],
])('%j is %j', (pairs, v) =>
  expect(rowsOf(readGraph(gml(edge(pairs))))).toEqual([['1', '2', {v}]]),
);

test('ids are keys, and a drawing gives positions', () => {
  const graph = readGraph(
    gml(`name "G" node [ id 3 label "c" graphics [ x 1 y 2 ] ] ${edge('id 9')}`),
  );
  expect(graph.getAttributes()).toEqual({name: 'G'});
  expect(graph.getNodeAttributes('3')).toMatchObject({label: 'c', x: 1, y: 2});
  expect(graph.edges()).toEqual(['9']);
});

test.each([
  [gml('node [ id 7 id 8 ]'), /line 3: a node must have one id/],
  [gml('x "a\nb" edge [ source 1 ]'), /line 4: an edge must have one target/],
  [gml(edge('source 2')), /line 3: an edge must have one source/],
  [gml('node [ id 1 ]'), /line 3: .*declared twice/],
  [gml(edge('weight')), /line 3: the key "weight" has no value/],
  [gml(edge('weight 1 5')), /line 3: expected a key, but found "5"/],
  [gml('label "open'), /line 3: a string does not end/],
  [gml('list ['), /line 1: .*no closing bracket/],
  [gml(`] ${edge()}`), /line 3: this edge is outside the graph/],
  [gml('] graph ['), /line 3: a second graph/],
  [gml('directed [ toString 1 ]'), /directed is an object/],
  [gml('directed 2'), /directed is 2/],
  [gml('__proto__ [ a 1 ]'), /line 3: .*__proto__/],
  [gml('a [ '.repeat(100_000)), /line 3: the GML is nested more than 100 deep/],
  ['Creator "x"', /graph \[/],
])('bad file %# is refused', (text, message) => expectRefusal(text, message, {fileName: 'g.gml'}));
