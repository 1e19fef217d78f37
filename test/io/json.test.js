import {describe, expect, test} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, warningsOf, rowsOf, sketch} from './helpers.js';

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
  [json(edge('{"weight": none}')), /line 2: this is not valid JSON/],
  ['{"nodes": [{"key": "a"}, {}], "edges": []}', /nodes\[1\]\.key is missing/],
  ['{"nodes": [], "links": [{"from": "a"}]}', /links\[0\]\.source is missing/],
  ['{"nodes": [{}], "links": [{"source": 3, "target": 4}]}', /links\[0\]\.source is 3/],
  ['{"elements": [{"data": {"source": "a"}}]}', /elements\[0\]\.data\.target is missing/],
  ['{"nodes": [{"id": 1}], "adjacency": [[]]}', /node_link_data/],
  ['{"name": "a package"}', /no "edges", "links" or "elements".* "name"/],
  [json(edge('[]')), /edges\[0\]\.attributes is an array/],
  [json(edge('{"__proto__": {}}')), /__proto__/],
  [json(`${edge()}, ${edge()}`, '{"multi": false}'), /already exists/],
])('%s is an invalid file', (text, message) => expectRefusal(text, message));

test("Python's words for what is not finite are read, but not inside strings", () => {
  const text = json(edge('{"a": Infinity, "b":-Infinity, "c": NaN, "d": "x, NaN"}'));
  expect(rowsOf(readGraph(text))[0][2]).toEqual({a: Infinity, b: -Infinity, c: 'NaN', d: 'x, NaN'});
});

test('a value beside "attributes" is not lost in silence', () => {
  expect(warningsOf(json('{"source": "a", "target": 7, "weight": 3}'))).toMatch(
    /Left out: "weight"/,
  );
});

describe('node-link and Cytoscape.js', () => {
  const [a, b] = [{id: 'a'}, {id: 'b'}];
  const link = {source: 'a', target: 'b', weight: 2};
  const numbered = {source: 0, target: 1};
  const elements = {nodes: [{data: a}, {data: b}], edges: [{data: link}]};

  test.each([
    [{nodes: [a, b], links: [link]}, 'a>b 2'],
    [{directed: false, multigraph: false, nodes: [{...a, key: 1}, b], edges: [link]}, 'a-b 2'],
    [{links: [link]}, 'a>b 2'],
    [[link], 'a>b 2'],
    [{nodes: ['a', 'b'], links: [{source: 'a', target: 'b', Weight: 2}]}, 'a>b 2'],
    [{nodes: [{name: 'a'}, {name: 'b'}], links: [link]}, 'a>b 2'],
    [{nodes: [{name: 'a'}, {name: 'b'}], links: [numbered]}, '0>1'],
    [{nodes: [a, b], links: [numbered]}, 'a>b'],
    [{nodes: [{id: 1}, {id: 0}], links: [numbered]}, '0>1'],
    [{nodes: [{id: 1}, {id: 2}], links: [numbered]}, '1>2'],
    [{nodes: [a, b], links: [{source: a, target: b}]}, 'a>b'],
    [{nodes: [{id: [0, 1]}], links: [{source: [0, 1], target: [0, 1]}]}, '(0, 1)>(0, 1)'],
    [{elements}, 'a>b 2'],
    [{directed: false, data: [], elements}, 'a-b 2'],
    [elements, 'a>b 2'],
    [[{data: link}, {data: a}, {group: 'nodes', data: {...b, source: 'survey'}}], 'a>b 2'],
  ])('%j is %s', (data, edges) => {
    expect(sketch(JSON.stringify(data))).toBe(edges);
    expect(readGraph(JSON.stringify(data)).order).toBeLessThan(3);
  });

  test('ids are keys, and positions and other fields are attributes', () => {
    const nodes = [{data: {id: 'a', mass: 3}, position: {x: 1, y: 2}}];
    const edges = [{data: {id: 'e', source: 'a', target: 'a', cost: 'N'}}];
    const text = JSON.stringify({data: [['title', 'T']], elements: {nodes, edges}});
    expect(readGraph(text.replace('"N"', '9007199254740993')).export()).toMatchObject({
      attributes: {title: 'T'},
      nodes: [{key: 'a', attributes: {mass: 3, x: 1, y: 2}}],
      edges: [{key: 'e', attributes: {cost: '9007199254740993'}}],
    });
  });
});
