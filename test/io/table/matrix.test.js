import {expect, test} from 'vitest';
import {minimumWeightAssignment} from 'graphology-fractional';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, warningsOf, remediesOf, sketch} from '../helpers.js';

const NAMED = 'a>b 4, b>a 0, b>b 1.5';
const COUNTED = '0>1 4, 1>0 0, 1>1 1.5';

test.each([
  [',a,b\na,,4\nb,0,1.5\n', NAMED],
  [',b,a\na,4,NA\nb,1.5,0\n', 'a>b 4, b>b 1.5, b>a 0'],
  ['from/to;a;b\na;-;4\nb;0;1,5\n', NAMED],
  ['\ta\tb\na\t\t4\nb\t0\t1.5\n', NAMED],
  ['"a" "b"\n"a" NA 4\n"b" 0 1.5\n', NAMED],
  ['Costs,,\n,,\n,a,b,\na,,4,\n,,,\nb,0,1.5,\n', NAMED],
  ['a,b\n,4\n0,1.5\n', NAMED],
  ['a,,4\nb,0,1.5\n', NAMED],
  ['"","V1","V2"\n"a",NA,4\n"b",0,1.5\n', NAMED],
  [',4\n0,1.5\n', COUNTED],
  ['\t4\n0\t1.5\n', COUNTED],
  ['# costs\nnan 4\n0 1.5\n', COUNTED],
  ['1,5 4,0 NA\n', '0>0 1.5, 0>1 4'],
  [',0,1\n0,,4\n1,0,1.5\n', COUNTED],
  ['  0 1\n0 NaN 4\n1 0 1.5\n', COUNTED],
  ['2\nNA\n4 0\n1.5\n', COUNTED],
  [',10,30\n10,0,4\n30,4,0\n', '10>10 0, 10>30 4, 30>10 4, 30>30 0'],
  [',5,7\n5,,3\n7,3,\n', '0>1 5, 0>2 7, 1>0 5, 1>2 3, 2>0 7, 2>1 3'],
  [',1,\n,,\n2,,\n', '0>1 1, 2>0 2'],
  ['-1 2\n3 4\n', '0>0 -1, 0>1 2, 1>0 3, 1>1 4'],
  ['1 2 3 4 5 6 7\n', '0>0 1, 0>1 2, 0>2 3, 0>3 4, 0>4 5, 0>5 6, 0>6 7'],
  ['inf 9007199254740993\n', '0>0 Infinity, 0>1 9007199254740993'],
])('%j is %s', (text, edges) => expect(sketch(text)).toBe(edges));

test.each([
  ['Worker,J1,J2,J3\nAnn,9,2,7\nBob,6,4,3\nCy,5,8,1\n', 'Ann,Bob,Cy', 'J1,J2,J3'],
  ['"","V1","V2","V3"\n"1",9,2,7\n"2",6,4,3\n"3",5,8,1\n', '1,2,3', 'V1,V2,V3'],
  [',a,b,c\n0,9,2,7\n1,6,4,3\n2,5,8,1\n', '0,1,2', 'a,b,c'],
  [',1,2,3\nAnn,9,2,7\nBob,6,4,3\nCy,5,8,1\n', 'Ann,Bob,Cy', '1,2,3'],
  ['Worker,1,2,3\nAnn,9,2,7\nBob,6,4,3\nCy,5,8,1\n', 'Ann,Bob,Cy', '1,2,3'],
  ['3\n9 2 7 6\n4 3 5 8 1\n', '0,1,2', '0,1,2'],
])('the two sides of %j are %s and %s', (text, ...sides) => {
  const graph = readGraph(text, {twoSided: true});
  const labels = wanted =>
    graph
      .mapNodes((_, node) => node)
      .filter(({side}) => side === wanted)
      .map(({label}) => label);
  expect([labels('source').join(), labels('target').join()]).toEqual(sides);
  // By hand: 2 + 6 + 1.
  expect(String(minimumWeightAssignment(graph).weight)).toBe('9');
});

test('a row or a column with no edge is still a node', () => {
  expect(readGraph(',x,y\na,1.5,\nb,,\n').nodes()).toEqual(['a', 'b', 'x', 'y']);
  expect(readGraph('1.5,,\n,,\n,,\n', {twoSided: true}).order).toBe(6);
});

test('a table that could be either asks for the format', () => {
  const asked = {remedies: ['format'], choices: {format: ['matrix', 'edgelist']}};
  expect(remediesOf('1 2\n3 4\n')).toEqual(asked);
  expect(remediesOf('1 2 3\n4 5 6\n', {}, {needsSides: true})).toEqual(asked);
  expectRefusal('1,2,3\n4,5,6\n', /a matrix or an edge list.*format/, {twoSided: true});
  expect(sketch('1 2\n3 4\n', {format: 'matrix'})).toBe('0>0 1, 0>1 2, 1>0 3, 1>1 4');
});

test.each([
  'u,v,w\n1,2,5\n2,3,7\n3,1,4\n',
  'worker,job,hours\n1,1,4\n1,2,2\n2,1,3\n2,2,6\n',
  'user,item,rating\nAnn,1,4.5\nBob,2,3\n',
  ',u,v,w\n0,1,2,5\n1,2,3,7\n2,3,1,4\n',
  'u,v,a,b,c,d,e\n1,2,5,5,5,5,5\n',
])('%j may be an edge list with an unknown header', text => {
  expect(remediesOf(text).remedies).toEqual(['source', 'target', 'format']);
});

test('a guess is told', () => {
  expect(warningsOf(',4\n3,1.5\n')).toMatch(/2 × 2 matrix with no labels.* --label-rows to 1/);
  expect(warningsOf('0,1,2\n0.5,1,3\n2,4,1\n7,5,6\n')).toMatch(
    /3 × 3 matrix with labels in its first row/,
  );
});

test('labels that may be mistakes are told', () => {
  expect(warningsOf(',a,New.York\na,0,1\nNew York,1,0\n')).toMatch(
    /"New.York" was taken for the row/,
  );
  expect(warningsOf(',a,b,Height\na,,1,7\nb,1,,9\n')).toMatch(/no row .*: "Height"/);
  expect(warningsOf(',a,b\na,0,1\nb,1,0\nTotal,1,1\n')).toMatch(/"Total" was taken for no node/);
});

test.each([
  ['1.5 2 3\n4 5\n6 7 8\n', /line 2: this row of the matrix has 2 cells, but line 1 has 3/],
  [',a,b\na,1,2\nb,3,4,5\n', /line 3: this row of the matrix has 3/],
  [',a,b,c\na,1,2,3\nb,3,4O,5\nc,1,2,3\n', /line 3: "4O" in the matrix is not a number/],
  ['#DIV/0!,2,3\n4,5.5,6\n7,8,9\n', /line 1: "#DIV\/0!" in the matrix/],
  [',a,b\na,,x\nb,1,\n', /line 2: "x" in the matrix/],
  [',a,b\na,1,2\nb,3,4\nSource: survey\n', /line 4: this row of the matrix/],
  [',a,a\na,1,2\nb,3,4\n', /line 1: two columns .*"a"/],
  [',a,b\na,1,2\na,3,4\n', /line 3: two rows .*"a"/],
  [';a;b\na;1,234;2\nb;3;4\n', /line 2: "1,234" is ambiguous/],
  ['2\n1 2 3\n', /line 1: a lone 2 announces 2 × 2 numbers, but 3 follow/],
])('%j is an invalid file', (text, message) => expectRefusal(text, message));
