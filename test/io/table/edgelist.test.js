import {describe, expect, test} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, warningsOf, rowsOf, sketch} from '../helpers.js';

test.each([
  ['# Directed graph\n# FromNodeId\tToNodeId\n0\t1\n1\t2\n2\t0\n', '0>1, 1>2, 2>0'],
  ['% sym posweighted\n% 2 3 3\n1 2\t5 99 \n2 3\t7 99 \n', '1-2 5, 2-3 7'],
  ['% bip unweighted\n1 1\n1 2\n2 1\n', 'source:1>target:1, source:1>target:2, source:2>target:1'],
  ['1,2,5\n2,3,7\n', '1>2 5, 2>3 7'],
  ['1, 2, 5\n2, 3, 7\n', '1>2 5, 2>3 7'],
  ['1,2,5,\n\n,,,\n2,3,7,\n', '1>2 5, 2>3 7'],
  ['a;b;1,5\nb;c;2\n', 'a>b 1.5, b>c 2'],
  ['a b 1,5\nb c 2,5\n', 'a>b 1.5, b>c 2.5'],
  ['a\tb\t5\nb c\t7\nc  a 9 # last\n', 'a>b 5, b>c 7, c>a 9'],
  ['New York,Los Angeles,5\n', 'New York>Los Angeles 5'],
  ['Ann Lee\tJob 2\t5\nBob Ray\tJob 1\t7\n', 'Ann Lee>Job 2 5, Bob Ray>Job 1 7'],
  ['"a, b" "c" 5\n', 'a, b>c 5'],
  ['1.0,2\n2.0,3\n3.000e+00,007\n', '1>2, 2>3, 3>007'],
  ['a b\nb c\n', 'a>b, b>c'],
  ['s 1 5\n1 2 3\n2 t 4\n1 t 9\n', 's>1 5, 1>2 3, 2>t 4, 1>t 9'],
  ['Ann 1 4\nAnn 2 5\n', 'Ann>1 4, Ann>2 5'],
  ['p q 1 2\nq p 3 4\n', 'p>q 1, q>p 3'],
  ['(0, 0) (0, 1)\n(0, 1) (1, 1)\n', '(0, 0)>(0, 1), (0, 1)>(1, 1)'],
  ['a b 9007199254740993\nb a 7/3\na a inf\n', 'a>b 9007199254740993, b>a 7/3, a>a Infinity'],
  ['Routes\n1,2,5\n2,3,7\n', '1>2 5, 2>3 7'],
  ['# from a to b\nsun from 1\nfrom to 2\nto sun 3\n', 'sun>from 1, from>to 2, to>sun 3'],
])('%j is %s', (text, edges) => expect(sketch(text)).toBe(edges));

test('columns are named by their place, or by the option', () => {
  const attributes = options => rowsOf(readGraph('a b 1 2 x\n', options))[0][2];
  expect(attributes()).toEqual({weight: 1, column4: 2, column5: 'x'});
  expect(attributes({columns: ['cost', 'time']})).toEqual({cost: 1, time: 2, column5: 'x'});
  expectRefusal('a b 1\n', /columns has 2 names/, {code: 'invalid-option', columns: ['x', 'y']});
  expectRefusal('a b 1 2\n', /"column4"/, {code: 'invalid-option', columns: ['column4']});
});

test.each([
  {fileName: 'g.edges'},
  {fileName: 'g.EDGELIST.gz'},
  {format: 'edgelist'},
  {columns: ['weight']},
])('%j settles a square or wide table, and allows short rows', options => {
  expect(sketch('1 2 5\n2 3 7\n3 1 9\n', options)).toBe('1>2 5, 2>3 7, 3>1 9');
  expect(sketch('1 2 3 4 5 6 7\n', options)).toBe('1>2 3');
  expect(sketch('a b\nc d 7\ne f\n', options)).toBe('a>b, c>d 7, e>f');
  expect(warningsOf('1 2 5\n', options)).toBe('');
});

test('a guess is told', () => {
  expect(warningsOf('0 1 2\n5 3 8\n2 9 4\n7 1 6\n')).toMatch(/read as an edge list/);
  expect(warningsOf('1 2 5 7\n')).toMatch(/column 3 was taken for the weight, beside "column4"/);
});

describe("NetworkX's dictionaries", () => {
  test.each([' ', ',', '\t', ';', ', '])('follow %j', delimiter => {
    const text = [
      ['a', 'b', "{'weight': 3, 'to': 'x'}"],
      ['b', 'c', '{}'],
    ].map(row => row.join(delimiter));
    expect(sketch(text.join('\n'))).toBe('a>b 3, b>c');
  });

  test.each([
    ['1152921504606846977', '1152921504606846977'],
    ['1e-07', 1e-7],
    ['-inf', -Infinity],
    ['True', true],
    ['None', null],
    [String.raw`'a, {b}: \'\xe9\n'`, "a, {b}: 'é\n"],
    [`"it's"`, "it's"],
    ['np.float64(0.5)', 0.5],
    ["Decimal('0.10')", 0.1],
    ['Fraction(7, 3)', '7/3'],
    ["[1, {'a': (2, 3)}]", "[1, {'a': (2, 3)}]"],
  ])('hold %s as %j', (literal, v) => {
    expect(rowsOf(readGraph(`a b {'v': ${literal}, 'w': 1}`))).toEqual([['a', 'b', {v, w: 1}]]);
  });
});

test.each([
  ['1 2 5\n2 3 7\n3 4 1\n4 5\n', /line 4: this row has 2 cells, but line 1 has 3/],
  ['a b 5\nNew York b 7\n', /line 2: .*Quote a cell that holds a space/],
  ['a b\nb\n', /line 2: expected two names/],
  ['a,b,1\n,c,2\n', /line 2: .*names no node/],
  ['u v w\n1 2 5\n', /line 1: no header .*"u", "v", "w"/, {fileName: 'g.edges'}],
  ['head tail\n1 2\n2 3\n3 1\n', /line 1: no header/],
  ['3 9\n0 1 5\n1 2 7\n', /line 2: .*If that line is no edge, skip it/],
  ['4\n0 1 5\n1 2 7\n', /line 1: .*4 × 4.*Above an edge list/],
  ["a b {'w': 1}\nb c {'w': 1\n", /line 2: expected a dictionary/],
  ["a b {'w': 1}\nb c {'w': 'x}\n", /line 2: expected a dictionary/],
  ["a b {'w': 1}\nb c {'w': 1 'x': 2}\n", /line 2: expected a dictionary/],
  ['New York b {}\n', /line 1: expected two names/],
  ["a b {'__proto__': 1}\n", /__proto__/],
  ['1,2\n#N/A,3\n#REF!,4\n2,3\n3,1\n', /line 2: .*#N\/A, a missing value/],
  ['# Nodes: 0\n', /nothing but comments/],
])('%j is an invalid file', (text, message, options) => expectRefusal(text, message, options));
