import {MultiGraph} from 'graphology';
import {parse as parseGexf} from 'graphology-gexf';
import {describe, expect, test} from 'vitest';
import {Rational} from 'graphology-fractional';
import {readGraph, writeGraph} from 'graphology-fractional/io';
import {rowsOf, valuesOf} from './helpers.js';

function graphOf(rows) {
  const graph = new MultiGraph();
  rows.forEach(([source, target, attributes], key) => {
    graph.mergeEdgeWithKey(key, source, target, attributes);
  });
  return graph;
}

const withValues = (name, values) => graphOf(values.map(value => ['a', 'b', {[name]: value}]));

describe.each(['json', 'gexf', 'graphml', 'csv'])('%s', format => {
  const again = graph => readGraph(writeGraph(graph, format));

  test.each(['cost', 'weight'])('keeps every kind of weight in the attribute %s', name => {
    const plain = [-2.5, 1.234, 1e21, Infinity, -Infinity];
    const graph = withValues(name, [...plain, 9007199254740993n, Rational.from('-7/3')]);
    const values = valuesOf(again(graph), name);
    expect(values.map(String)).toEqual([...plain.map(String), '9007199254740993', '-7/3']);
    expect(values.slice(3, 5)).toEqual([Infinity, -Infinity]);
  });

  test('keeps directions', () => {
    const graph = withValues('type', ['rail']);
    graph.addUndirectedEdgeWithKey('1', 'a', 'b');
    expect(again(graph).undirectedEdges()).toEqual(['1']);
  });
});

test('CSV guards formulas and leaves negative numbers alone', () => {
  const graph = graphOf([['=A1', '-5', {'@x': '+1+1', n: -1.5, m: '-2+3', s: 'a;=1', t: '1,234'}]]);
  expect(writeGraph(graph, 'csv')).toBe(
    `source,target,'@x,n,m,s,t\n'=A1,-5,'+1+1,-1.5,'-2+3,"a;'=1","'1,234"\n`,
  );
});

test.each(['x;=1+1', 'x; "@a', "x;'=1", 'x\t+1', 'x\n-1+2', ';=1'])(
  'the CSV cell %j makes no formula wherever it is split, and reads back',
  note => {
    const text = writeGraph(graphOf([['a', 'b', {note}]]), 'csv');
    expect(text.split(/[;\t\n]/).filter(cell => /^[ "]*[=+\-@]/.test(cell))).toEqual([]);
    expect(valuesOf(readGraph(text), 'note')).toEqual([note]);
  },
);

test('CSV writes a missing weight as 1, and moves attributes out of its own columns', () => {
  const graph = graphOf([
    ['a', 'b', {weight: 2, source: 'survey'}],
    ['b', 'a', {}],
  ]);
  expect(writeGraph(graph, 'csv')).toBe('source,target,weight,edge source\na,b,2,survey\nb,a,1,\n');
});

test("GEXF keeps, for graphology's own parser, values that its fields cannot hold", () => {
  const graph = graphOf([['a', 'b', {size: 'large', x: 3, code: '007', kind: 0}]]);
  graph.replaceNodeAttributes('a', {color: 'teal', x: 1, y: 2, tags: ['p|q'], label: '<b>'});
  graph.replaceAttributes({'1 bad name': 'x', title: 'Routes'});
  const parsed = parseGexf(MultiGraph, writeGraph(graph, 'gexf'));
  expect(rowsOf(parsed)).toEqual(rowsOf(graph));
  expect(parsed.getNodeAttributes('a')).toEqual({...graph.getNodeAttributes('a'), tags: '["p|q"]'});
  expect(parsed.getAttributes()).toEqual({title: 'Routes'});
});

test.each(['gexf', 'graphml'])('%s spells infinity as XML Schema does', format => {
  const text = writeGraph(graphOf([['a', 'b', {weight: Infinity, cost: -Infinity}]]), format);
  expect(text.match(/-?\bINF\w*/gi)).toEqual(['INF', '-INF']);
});

test('GEXF 1.2 has the viz namespace of its own version', () => {
  expect(writeGraph(graphOf([]), 'gexf')).toContain('xmlns:viz="http://www.gexf.net/1.2draft/viz"');
});

test('GraphML keeps r, g and b apart', () => {
  const graph = readGraph(writeGraph(graphOf([['a', 'b', {r: 1, g: 2, b: 3}]]), 'graphml'));
  expect(rowsOf(graph)).toEqual([['a', 'b', {r: '1', g: '2', b: '3'}]]);
});

test('GEXF of 150,000 edges reads back', () => {
  const rows = Array.from({length: 150_000}, (_, at) => [at % 997, at % 991, {cost: at, time: 1}]);
  expect(valuesOf(readGraph(writeGraph(graphOf(rows), 'gexf')), 'cost')).toEqual([...rows.keys()]);
});

test('XML that could not be read back is not written', () => {
  const graph = withValues('note', Array(501).fill('x'.repeat(2 ** 20)));
  expect(() => writeGraph(graph, 'graphml')).toThrow(
    expect.objectContaining({code: 'limit-exceeded'}),
  );
});

test.each([
  ['gexf', graphOf([['a\x1b', 'b', {}]]), 'invalid-graph'],
  ['graphml', withValues('note', ['\x1b']), 'invalid-graph'],
  ['csv', graphOf([['é', 'e\u0301', {}]]), 'invalid-graph'],
  ['csv', graphOf([['a', ' a', {}]]), 'invalid-graph'],
  ...['json', 'gexf', 'graphml', 'csv'].flatMap(format => [
    [format, graphOf([['__proto__', 'b', {}]]), 'invalid-graph'],
    [format, graphOf([['a', 'b', JSON.parse('{"__proto__": 1}')]]), 'invalid-graph'],
  ]),
  ...['gexf', 'graphml', 'csv'].flatMap(format => [
    [format, withValues('', [1]), 'invalid-graph'],
    [format, withValues('note', ['a\0b']), 'invalid-graph'],
  ]),
  ['json', withValues('deep', [JSON.parse('['.repeat(1000) + ']'.repeat(1000))]), 'invalid-graph'],
  ['json', {}, 'invalid-graph'],
  ['gml', graphOf([]), 'invalid-option'],
])('%s refuses case %#', (format, graph, code) => {
  expect(() => writeGraph(graph, format)).toThrow(expect.objectContaining({code}));
});
