import {expect, test} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, rowsOf} from './helpers.js';

test('reads arcs, with or without transit times, and keeps isolated nodes', () => {
  const graph = readGraph('c note\r\np g 3 2\r\n\r\na 1 2 -4 2\r\na  2\t1 9007199254740993');
  expect(graph.nodes()).toEqual(['1', '2', '3']);
  expect(rowsOf(graph)).toEqual([
    ['1', '2', {weight: -4, transit: 2}],
    ['2', '1', {weight: '9007199254740993'}],
  ]);
});

test.each([
  ['a 1 2 3 4', /line 1: expected "p NAME/],
  ['p g 2 2\na 1 2 3 4', /line 1: 2 arcs are announced, but the file has 1/],
  ['p g 2 1\na 1 3 3 4', /line 2: the node "3"/],
  ['p g 2 1\na 1 2 x 4', /line 2: "x" is not a number/],
  ['p g 2 1\na 1 2', /line 2: expected "a SOURCE/],
])('%j is an invalid file', (text, message) => expectRefusal(text, message, {fileName: 'g.D'}));

test('a huge node count is refused before any node is made', () => {
  expectRefusal('p g 99999999999 0', /2,000,000 nodes/, {code: 'limit-exceeded'});
});
