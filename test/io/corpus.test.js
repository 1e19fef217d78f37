import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import {maximumSpanningTree, minimumSpanningTree} from 'graphology-fractional';
import {readGraph, writeGraph} from 'graphology-fractional/io';

const CORPUS = new URL('../../../shared/corpus/', import.meta.url);

function* files(pattern) {
  for (const fileName of readdirSync(CORPUS, {recursive: true})) {
    if (!pattern.test(fileName)) continue;
    const bytes = readFileSync(new URL(fileName, CORPUS));
    yield {fileName, text: String(bytes), graph: readGraph(bytes, {fileName})};
  }
}

describe.skipIf(!existsSync(CORPUS))('the public files of the corpus', () => {
  test('each .d file has the nodes and arcs that it announces', () => {
    expect.hasAssertions();
    for (const {fileName, text, graph} of files(/\.d$/)) {
      const counts = /^p\s+\S+\s+(\d+)\s+(\d+)/m.exec(text).slice(1).map(Number);
      expect([graph.order, graph.size], fileName).toEqual(counts);
    }
  });

  test('each XML file has the nodes that it names and an edge for each <edge>, and survives JSON', () => {
    expect.hasAssertions();
    for (const {fileName, text, graph} of files(/\.(gexf|graphml)$/)) {
      const names = text.match(/(?<=(?:<node id| source| target)=")[^"]*/g);
      const counts = [new Set(names).size, text.match(/<edge /g).length];
      expect([graph.order, graph.size], fileName).toEqual(counts);
      expect(readGraph(writeGraph(graph, 'json')).export()).toEqual(graph.export());
    }
  });

  test.each([
    ['lesmis.gml', 'undirected', 77, 254],
    ['chesapeake.mtx', 'undirected', 39, 170],
    ['links.net', 'directed', 4, 7],
    ['pajek_arcslist.net', 'directed', 18, 55],
    ['pajek_bip2.net', 'undirected', 15, 25],
    ['pajek_signed.net', 'directed', 10, 45],
  ])('%s is %s, with %i nodes and %i edges', (name, ...expected) => {
    const graph = readGraph(readFileSync(new URL(`files/${name}`, CORPUS)));
    expect([graph.type, graph.order, graph.size]).toEqual(expected);
  });

  test('Les Misérables has the spanning trees that NetworkX finds', () => {
    const [{graph}] = files(/lesmis\.gml$/);
    const trees = [minimumSpanningTree, maximumSpanningTree].map(find =>
      find(graph, {getEdgeWeight: 'value'}),
    );
    expect(trees.map(tree => String(tree.weight))).toEqual(['105', '366']);
  });
});
