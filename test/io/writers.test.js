/** Files as the formats' own writers save them. */
import {expect, test} from 'vitest';
import {minimumWeightAssignment} from 'graphology-fractional';
import {readGraph} from 'graphology-fractional/io';
import {rowsOf, sketch, warningsOf} from './helpers.js';

const cytoscape = (nodes, edges) =>
  JSON.stringify({
    directed: false,
    multigraph: false,
    elements: {nodes: nodes.map(data => ({data})), edges: edges.map(data => ({data}))},
  });
const nodeLink = more =>
  JSON.stringify({nodes: [{id: 1}, {id: 2}, {id: 0}], links: [{source: 0, target: 1}], ...more});

test.each([
  ['%%MatrixMarket matrix coordinate unsigned-integer general\n2 2 1\n1 2 3\n', '1>2 3', /^$/],
  ['%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2\n', '1>2', /no values/],
  ['% no banner\n3 3 2\n2 1 4\n3 2 5\n', '2>1 4, 3>2 5', /line 2 was taken for counts/],
  ['c colouring\np edge 3 2\nn 1 7\ne 1 2\ne 2 3\n', '1-2, 2-3', /^$/],
  ['p edge 2 2\ne 1 2\ne 2 1\n', '1-2, 2-1', /more than once.* --simple/],
  ['*Network "x"\n*Description "y"\n*Vertices 2\n*Edges\n1 2 3\n', '1-2 3', /^$/],
  ['*Vertices 3\n*Arcslist\n1 2 -3\n', '1>2 1, 1>3 -1', /^$/],
  [
    '*Network a\n*Vertices 2\n*Edges\n1 2 3\n*Network b\n*Vertices 2\n*Edges\n1 2 5\n',
    '1-2 3',
    /Only the first/,
  ],
  ['graph [ node [ label "a" ] node [ id 1 ] edge [ source "a" target 1 ] ]', 'a-1', /no id.*"a"/],
  [
    cytoscape(
      [
        {id: '2.0', value: 2},
        {id: "('a', (0, 1))", value: ['a', [0, 1]]},
      ],
      [{source: 2, target: ['a', [0, 1]]}],
    ),
    "2.0-('a', (0, 1))",
    /^$/,
  ],
  [
    cytoscape(
      [
        {id: '2', value: 1},
        {id: '1', value: 2},
      ],
      [{source: 1, target: 2}],
    ),
    '2-1',
    /^$/,
  ],
  [cytoscape([{name: 'a'}, {id: 'b'}], [{source: 'a', target: 'b'}]), 'a-b', /no id/],
  [
    '[{"data": {"id": "a", "source": "survey"}}, {"data": {"source": "a", "target": "a"}}]',
    'a>a',
    /^$/,
  ],
  [nodeLink(), '0>1', /positions .* another graph/],
  [nodeLink({graph: []}), '1>2', /read as positions/],
])('%j is %s', (text, edges, warning) => {
  expect(sketch(text)).toBe(edges);
  expect(warningsOf(text)).toMatch(warning);
});

test('Matrix Market with no banner has its sizes first', () => {
  const graph = readGraph('2 3 1\n2 3 4\n', {fileName: 'g.mtx'});
  expect([graph.order, rowsOf(graph)]).toEqual([5, [['source:2', 'target:3', {weight: 4}]]]);
});

test("DIMACS's assignment files say which side each node is on", () => {
  const graph = readGraph('p asn 5 4\nn 1\nn 2\na 1 3 4\na 1 4 1\na 2 3 2\na 2 4 6\n');
  const {value, unmatched} = minimumWeightAssignment(graph, {getNodePartition: 'side'});
  expect([value, unmatched]).toEqual([3, ['5']]);
});
