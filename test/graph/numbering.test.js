import {execFileSync} from 'node:child_process';
import fc from 'fast-check';
import {MultiDirectedGraph} from 'graphology';
import {expect, test} from 'vitest';
import * as fractional from '../../src/index.js';
import {check} from '../support/arbitraries.js';
import {graphOf} from '../support/expectations.js';

const pick = (list, k) => list[k % list.length];
const addEdge = (graph, i, j) => {
  if (!graph.hasEdge(`e${i}`)) graph.mergeEdgeWithKey(`e${i}`, i % 7, j % 7, {weight: j % 3});
};

const EDITS = [
  addEdge,
  addEdge,
  (graph, i) => graph.mergeNode(i % 9),
  (graph, i) => graph.size > 0 && graph.dropEdge(pick(graph.edges(), i)),
  (graph, i) => graph.order > 0 && graph.dropNode(pick(graph.nodes(), i)),
  (graph, i, j) => graph.size > 0 && (graph.getEdgeAttributes(pick(graph.edges(), i)).weight = j),
  (graph, i, j) => {
    // The last edge keeps its key and its place, and gets other ends.
    const edge = graph.edges().at(-1);
    if (edge) graph.dropEdge(edge);
    if (edge) graph.mergeEdgeWithKey(edge, i % 7, j % 7, {weight: 1});
  },
  (graph, i) => {
    const {nodes, edges} = graph.export();
    graph.removeAllListeners();
    graph.clear();
    graph.import({nodes: nodes.reverse(), edges: i % 2 ? edges.reverse() : edges});
  },
];

const CALLS = [
  graph => fractional.minimumSpanningTree(graph, {certificate: true}),
  graph => fractional.maximumMeanCycle(graph, {certificate: true, critical: true}),
  graph => fractional.densestSubgraph(graph, {filterEdge: edge => !edge.endsWith('3')}),
  graph => [fractional.maximumSpanningTree.assign(graph), graph.export()],
];

test('after any edits, a call answers as it does on a fresh copy, ties included', () => {
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(40), fc.nat(40));
  const round = fc.tuple(fc.array(edit, {maxLength: 3}), fc.constantFrom(...CALLS));
  const play = rounds => {
    const graph = new MultiDirectedGraph();
    for (let i = 0; i < 14; i++) addEdge(graph, i, (5 * i) % 11);
    for (const [edits, call] of rounds) {
      for (const [change, i, j] of edits) change(graph, i, j);
      const expected = call(graph.copy());
      expect(call(graph)).toEqual(expected);
    }
  };
  check(fc.array(round, {minLength: 8}), play, 150);
});

test('a call is not disturbed by edits and other calls from onIteration', () => {
  const make = () =>
    graphOf(['ab', 'bc', 'ca', 'ba', 'cb'].map(([from, to], i) => [from, to, {weight: i}]));
  const graph = make();
  const onIteration = () => {
    if (graph.hasEdge('e0')) graph.dropEdge('e0');
    fractional.minimumSpanningTree(graph);
  };
  const result = fractional.maximumMeanCycle.assign(graph, {onIteration, certificate: true});
  expect(result).toEqual(fractional.maximumMeanCycle(make(), {certificate: true}));
  expect(graph.filterEdges((_, {optimal}) => optimal)).toEqual(['e1', 'e4']);
});

test('what is remembered does not keep a graph alive', () => {
  const script = `
    let graph = new (require('graphology'))();
    graph.mergeEdge('a', 'b');
    require('graphology-fractional').minimumSpanningTree(graph, {getEdgeWeight: () => 1});
    const reference = new WeakRef(graph);
    graph = null;
    setTimeout(() => (gc(), console.log(String(reference.deref()))));`;
  const printed = execFileSync(process.execPath, ['--expose-gc', '-e', script], {encoding: 'utf8'});
  expect(printed).toBe('undefined\n');
});
