/** What the reader guesses, what it says about that, and the options that settle it. */
import {describe, expect, test} from 'vitest';
import {minimumWeightAssignment} from 'graphology-fractional';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, rowsOf, sketch, warningsOf} from './helpers.js';

test.each([
  'from,to,cost,time\na,b,1,2\n',
  '# SNAP\n1 2\n2 3\n3 1\n',
  'a b 5\nb c 7\n',
  ',Weld,Paint\nAnn,9,2\nBob,6,4\n',
  'Worker,Weld,Paint,Pack,Drive\nAnn,9,2,7,8\nBob,6,4,3,7\nCy,5,8,1,8\n',
  ',a,b\na,,4\nb,4,\n',
  '0.5 1.5\n2.5 3.5\n',
])('%j is a clean file', text => expect(warningsOf(text)).toBe(''));

describe('absent', () => {
  test.each([
    [',a,b\na,0,1\nb,0,0\n', 'a>b 1', /of only 0 and 1/],
    [
      ',a,b,c\na,0,0,0\nb,5,0,0\nc,7,6,0\n',
      'b>a 5, c>a 7, c>b 6',
      /diagonal and the upper triangle/,
    ],
    [',b,a\na,3,0\nb,0,5\n', 'a>b 3, b>a 5', /fill the diagonal/],
    [
      '%%MatrixMarket matrix array real general\n2 2\n0\n5\n3\n0\n',
      '2>1 5, 1>2 3',
      /fill the diagonal/,
    ],
  ])("'auto' leaves zeros out of %j, and the default warns of them", (text, edges, where) => {
    expect(sketch(text, {absent: 'auto'})).toBe(edges);
    expect(warningsOf(text, {absent: 'auto'})).toMatch(where);
    expect(sketch(text)).toContain(' 0');
    expect(warningsOf(text)).toMatch(/read as edges.* --absent to auto/);
    expect(warningsOf(text, {absent: 'none'})).toBe('');
  });

  test("'auto' changes no edge's key, so that a saved result still names the same edges", () => {
    expect(readGraph(',a,b\na,0,3\nb,5,0\n', {absent: 'auto'}).edges()).toEqual(['1', '2']);
  });

  test("'auto' keeps the zeros of workers by jobs", () => {
    expect(sketch(',x,y\na,0,1\nb,1,0\n', {absent: 'auto'})).toBe('a>x 0, a>y 1, b>x 1, b>y 0');
    expect(readGraph(',a,b\na,0,1\nb,1,0\n', {absent: 'auto', twoSided: true}).size).toBe(4);
  });

  test.each([
    ['-1', -1],
    ['9999.0', 9999],
    ['0', 0],
  ])('the cell %s is read as it stands, with a warning, until it is named', (cell, absent) => {
    const text = `,a,b,c\na,,2,${cell}\nb,2,,3\nc,${cell},3,\n`;
    expect(readGraph(text, {absent: 'auto'}).size).toBe(6);
    expect(warningsOf(text, {absent: 'auto'})).toContain(`--absent to ${absent}.`);
    expect([readGraph(text, {absent}).size, warningsOf(text, {absent})]).toEqual([4, '']);
  });

  test('takes several cells, in any letter case, and only for a matrix', () => {
    expect(sketch(',a,b\na,0,X\nb,5,0\n', {absent: ['x', 0]})).toBe('b>a 5');
    expectRefusal('from,to\na,b\n', /absent is for matrices/, {code: 'invalid-option', absent: 0});
  });
});

test('undirected makes one edge of two opposite cells that are equal, but not of two rows', () => {
  expect(sketch(',a,b,c\na,1,2,3\nb,2,,4\nc,5,4,\n', {undirected: true})).toBe(
    'a-a 1, a-b 2, a-c 3, b-c 4, c-a 5',
  );
  expect(sketch('from,to\na,b\nb,a\n', {undirected: true})).toBe('a-b, b-a');
  const json = '{"options": {"type": "directed"}, "edges": [{"source": "a", "target": "b"}]}';
  expect(sketch(json, {undirected: true})).toBe('a-b');
});

test('labels can be stated outright', () => {
  const text = ',a,b,Height\na,,1,7\nb,2,,9\nTotal,2,1,16\n';
  expect(sketch(text, {skip: ['height']})).toBe('a>b 1, b>a 2');
  expect(readGraph(text, {labelColumns: 1}).nodes()).toEqual(['a', 'b', 'Total', 'Height']);
  expect(sketch('9,7,8\n5,1,2\n', {labelRows: 1, labelColumns: 1})).toBe('5>7 1, 5>8 2');
  expect(sketch('3 9\n0 1 5\n1 2 7\n', {labelRows: 1})).toBe('0>1 5, 1>2 7');
  expectRefusal(text, /skip has "Width"/, {code: 'invalid-option', skip: ['Width']});
  expectRefusal(text, /no cells/, {labelRows: 4, labelColumns: 1});
});

test('a row of numbers under job numbers is a worker, and the job numbers are not', () => {
  const text = 'Worker,1,2,3,4,5\nAnn,8,6,2,9,7\nBob,3,7,8,6,9\n';
  expect(minimumWeightAssignment(readGraph(text, {twoSided: true})).value).toBe(5);
});

test.each([
  ['Depot,Store,Cost,Time\nP,101,2.5,2\nQ,102,8.5,1\nR,103,9.5,3\n', /source option/],
  ['<NUMBER OF NODES> 2\n<END OF METADATA>\n1 2 6 ;\n', /TNTP/],
  [',Weld,Paint\nAnn,x,2\nBob,6,4\n', /absent option to "x"/],
])('%j is refused with its cause', (text, message) => expectRefusal(text, message));

test('the advice for an unknown header works either way', () => {
  const text = 'u,v,w\na,b,1\n';
  expect(rowsOf(readGraph(text, {source: 1, target: '2'}))).toEqual([['a', 'b', {w: 1}]]);
  expect(sketch(text, {format: 'edgelist'})).toBe('a>b 1');
  expect(warningsOf(text, {format: 'edgelist'})).toMatch(/line 1 was taken for a header/);
});

test('a line that starts with # is a row where names do, and is told where it may be one', () => {
  expect(sketch('ann,#rust,2\n#rust,#go,3\n')).toBe('ann>#rust 2, #rust>#go 3');
  expect(sketch('a b 2\n#b c 3\nc d 4\n')).toBe('a>b 2, c>d 4');
  expect(warningsOf('a b 2\n#b c 3\nc d 4\n')).toMatch(/line 2 looks like a row/);
  expect(sketch(',J1,J2\n#1,1,4\nspare,5,7\n')).toBe('#1>J1 1, #1>J2 4, spare>J1 5, spare>J2 7');
  expect(sketch(',a,b\na,,1\n#c,3,4\nb,2,\n')).toBe('a>b 1, b>a 2');
});

describe('a column that is not used', () => {
  test.each([
    ['two decimal marks', 'from;to;weight;note\na;b;4;1.2\nb;c;5;2,5\n'],
    ['an ambiguous number', 'from;to;weight;code\na;b;4;1.200\nb;c;5;7\n'],
    ['the name of another', 'from,to,weight,note,note\na,b,4,x,y\nb,c,5,x,y\n'],
    ['a name that graphology cannot hold', 'from,to,weight,__proto__\na,b,4,x\nb,c,5,y\n'],
    ['no cell in some rows', 'from,to,weight,note\na,b,4\nb,c,5,x\n'],
  ])('may have %s', (_, text) => expect(sketch(text)).toBe('a>b 4, b>c 5'));

  test("does not set another's decimal mark in silence", () => {
    const text = 'from;to;departure;weight\na;b;8.30;1,859\n';
    expect(warningsOf(text)).toMatch(/"1,859" .* column "departure".* --decimal to ","/);
    expect(sketch(text, {decimal: ','})).toBe('a>b 1.859');
  });
});

test('a weight that only some edges have is told', () => {
  expect(warningsOf("a b {'weight': 3}\nb c {}\n")).toMatch(
    /no weight on 1 of the 2 edges, such as "b" to "c"/,
  );
});
