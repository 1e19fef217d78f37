import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {storedGraph} from './fixtures/graph.js';
import {rowsOf} from './helpers.js';

function open(extension) {
  const fileName = `version-0.1.0.${extension}`;
  return readGraph(readFileSync(new URL(`fixtures/${fileName}`, import.meta.url)), {fileName});
}

test.each(['json', 'gexf'])('a .%s file of version 0.1.0 opens whole', extension => {
  expect(open(extension).export()).toEqual(storedGraph().export());
});

test('a .csv file of version 0.1.0 has every edge, with its direction and values', () => {
  expect(rowsOf(open('csv'))).toEqual(rowsOf(storedGraph()));
  expect(open('csv').undirectedEdges()).toEqual(['2']);
});
