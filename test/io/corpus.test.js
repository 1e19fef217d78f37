import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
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

  test('each XML file has a node and an edge for each such element, and survives JSON', () => {
    expect.hasAssertions();
    for (const {fileName, text, graph} of files(/\.(gexf|graphml)$/)) {
      const counts = [/<node /g, /<edge /g].map(tag => text.match(tag).length);
      expect([graph.order, graph.size], fileName).toEqual(counts);
      expect(readGraph(writeGraph(graph, 'json')).export()).toEqual(graph.export());
    }
  });
});
