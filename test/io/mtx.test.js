import {expect, test} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, sketch} from './helpers.js';

const mtx = (kind, body) => `%%MatrixMarket matrix ${kind}\n% note\n${body}\n`;

test.each([
  ['coordinate real general', '2 2 2\n1 2 0\n2 1 1.5D+01', '1>2 0, 2>1 15'],
  ['coordinate pattern symmetric', '2 2 2\n2 1\n2 2', '2-1, 2-2'],
  [
    'coordinate integer skew-symmetric',
    '2 2 1\n2 1 9007199254740993',
    '2>1 9007199254740993, 1>2 -9007199254740993',
  ],
  ['coordinate real general', '1 2 1\n1 1 5', 'source:1>target:1 5'],
  ['array real general', '2 2\n1\n2\n3\n4', '1>1 1, 2>1 2, 1>2 3, 2>2 4'],
  ['array real symmetric', '2 2\n1\n2\n3', '1-1 1, 2-1 2, 2-2 3'],
  ['array real skew-symmetric', '2 2\n-4', '2>1 -4, 1>2 4'],
])('%s %j is %s', (kind, body, edges) => expect(sketch(mtx(kind, body))).toBe(edges));

test('a node with no entry exists', () => {
  expect(readGraph(mtx('coordinate real general', '3 3 0')).nodes()).toEqual(['1', '2', '3']);
});

test('two sides of a symmetric matrix have both of its triangles', () => {
  expect(sketch(mtx('coordinate real symmetric', '2 2 2\n1 1 4\n2 1 5'), {twoSided: true})).toBe(
    'source:1>target:1 4, source:2>target:1 5, source:1>target:2 5',
  );
});

test.each([
  [mtx('coordinate complex general', '1 1 0'), /line 1: a complex general matrix/],
  [mtx('coordinate real symmetric', '1 2 0'), /line 3: .*must be square/],
  [mtx('coordinate real general', '2 2'), /line 3: expected "ROWS COLUMNS ENTRIES"/],
  [
    mtx('coordinate real general', '2 2 2\n1 2 5'),
    /line 3: 2 entries are announced, but the file has 1/,
  ],
  [mtx('coordinate real general', '2 2 0\n1 2 5'), /line 4: only 0 entries/],
  [mtx('coordinate real general', '2 2 2\n2 1 3\n1 2'), /line 5: expected "ROW COLUMN VALUE"/],
  [mtx('coordinate real general', '2 2 1\n0 2 5'), /line 4: the node "0"/],
  [mtx('coordinate real general', '2 2 1\n1 2 x'), /line 4: "x" is not a number/],
  ['%%MatrixMarket vector\n2 2 1\n1 2 5\n', /line 1: .*%%MatrixMarket/],
  ['2 3 1\n1 2 5\n2 1 4\n', /line 3: only 1 entries .*"edgelist"/],
])('%j is an invalid file', (text, message) => expectRefusal(text, message, {fileName: 'g.mtx'}));

test('a huge matrix is refused before any node is made', () => {
  expectRefusal(mtx('array real general', '9999 9999'), /2,000,000 edges/, {
    code: 'limit-exceeded',
  });
});
