import {describe, expect, test} from 'vitest';
import {minimumMeanCycle, minimumSpanningTree} from 'graphology-fractional';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, warningsOf, remediesOf, rowsOf, sketch, valuesOf} from '../helpers.js';

const CLEAN = 'source,target,cost\nZürich,€ 007,1234.5\n€ 007,Zürich,-2\n';
const ROWS = [
  ['Zürich', '€ 007', {cost: 1234.5}],
  ['€ 007', 'Zürich', {cost: -2}],
];

const utf16 = text => Buffer.from(text, 'utf16le');
const costs = (cells, delimiter = ';', options) => {
  const rows = [['source', 'target', 'cost'], ...cells.map(cell => ['a', 'b', `"${cell}"`])];
  return valuesOf(readGraph(rows.map(row => row.join(delimiter)).join('\n'), options), 'cost');
};

describe('a file as people save it', () => {
  test.each(
    Object.entries({
      'an ArrayBuffer': new TextEncoder().encode(CLEAN).buffer,
      'a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
      'a byte-order mark in a string': `\ufeff${CLEAN}`,
      'UTF-16': utf16(`\ufeff${CLEAN}`),
      'big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
      'unmarked UTF-16': utf16(CLEAN),
      'Windows-1252': Buffer.from(CLEAN.replaceAll('€', '\x80'), 'latin1'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      tabs: CLEAN.replaceAll(',', '\t'),
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replace('1234.5', '1.234,5'),
      'a title and empty rows': `"Routes; all, 2024\n,,\n\n${CLEAN.replaceAll('\n', '\n,,\n\n')}`,
      'other headers': CLEAN.replace('source,target,', ' FROM , To, '),
      'quotes after spaces': CLEAN.replace(',€ 007', ', "€ 007"'),
      'trailing delimiters': CLEAN.replaceAll('\n', ',,\n'),
      'a repeated header': `${CLEAN}source,target,cost\n`,
    }),
  )('reads the same with %s', (_, data) => {
    const graph = readGraph(data);
    expect(rowsOf(graph)).toEqual(ROWS);
    expect(graph.edges()).toEqual(['0', '1']);
  });

  test('takes named columns and a named code page', () => {
    const data = Buffer.from('Job,Worker\n\xe8,b\n', 'latin1');
    const graph = readGraph(data, {source: 'worker', target: 'job', encoding: 'windows-1250'});
    expect(rowsOf(graph)).toEqual([['b', 'č', {}]]);
  });
});

describe('nodes and edges', () => {
  test('names stay text, and repeated rows are parallel edges', () => {
    const graph = readGraph('from,to\n007,7\n007,7\n7.0,true\n');
    expect(graph.nodes()).toEqual(['007', '7', '7.0', 'true']);
    expect(graph.edges('007', '7')).toHaveLength(2);
  });

  test('a node may be named like a member of every object', () => {
    const graph = readGraph('from,to\na,constructor\nconstructor,toString\n');
    expect(graph.edges('constructor').sort()).toEqual(['0', '1']);
    expect(Object.keys(Object)).toEqual([]);
  });

  test('a Type column gives directions only if it holds nothing else', () => {
    const graph = readGraph('Source,Target,Type\na,b,Directed\na,b,Undirected\n');
    expect(graph.mapEdges(edge => graph.isDirected(edge))).toEqual([true, false]);
    expect(valuesOf(readGraph('Source,Target,Type\na,b,rail\n'), 'Type')).toEqual(['rail']);
  });

  test('twoSided gives a name one node on each side', () => {
    const graph = readGraph('from,to\n1,1\n', {twoSided: true});
    expect(graph.export().nodes).toEqual([
      {key: 'source:1', attributes: {label: '1', side: 'source'}},
      {key: 'target:1', attributes: {label: '1', side: 'target'}},
    ]);
  });

  test('a Weight column is the weight, and an empty cell in it is not 1', () => {
    expect(String(minimumSpanningTree(readGraph('from,to,Weight\na,b,5\n')).weight)).toBe('5');
    expect(() => minimumSpanningTree(readGraph('from,to,Weight\na,b,\n'))).toThrow('is ""');
  });

  test('a million edges load and solve', () => {
    const order = 1000;
    const rows = Array.from({length: order ** 2}, (_, index) => {
      const [from, to] = [index % order, Math.floor(index / order)];
      return `${from},${to},${from + to === 1 ? 0.25 : 1 + (index % 7)}`;
    });
    const graph = readGraph(`source,target,weight\n${rows.join('\n')}`);
    expect(graph.size).toBe(1_000_000);
    expect(String(minimumMeanCycle(graph).ratio)).toBe('1/4');
  });
});

describe('tables split by spaces, and R', () => {
  test.each([
    ['from to weight\na b 5\n', 'a>b 5'],
    ['# from here to there\n  from   to\tweight\n  "New York"  b\t5\n% end\n', 'New York>b 5'],
    ['Flights from Oslo to Riga\nweight to from\n5 b a\n', 'a>b 5'],
    ['"from" "to" "weight"\n"1" "a \\"x\\"" "b" 5\n"7" "b" "NA" 1,5\n', 'a "x">b 5, b>NA 1.5'],
    ['"from"\t"to"\t"weight"\n"4"\t1\t2\t5\n', '1>2 5'],
    ['"from","to","weight"\n"1","a","b",5\n', 'a>b 5'],
    ['"","from","to","weight"\n"1","a","b",5\n', 'a>b 5'],
    ['from to weight\n1 a b 5\n2 b c 7\n', 'a>b 5, b>c 7'],
  ])('%j is %s', (text, edges) => expect(sketch(text)).toBe(edges));

  test.each([
    ['from to weight\nNew York Riga 5\n', /line 2: .* has 4\. Quote a cell that holds a space/],
    ['from,to,weight\n1,2,1,5\n2,3,2,5\n', /line 2: .* has 4/],
    ['from to\n1 2 5\n1 3 7\n', /line 3: .* has 3/],
    ['"from" "to"\n"1" "a" "b"\n"a" "c"\n', /line 3: .* has 2/],
    ['from to\n"a b\n', /line 2: a quoted cell/],
  ])('%j is an invalid file', (text, message) => expectRefusal(text, message));

  test.each([
    ['"from","to"\n"a","b"\n"b",NA\n', /line 3: the column "to" has NA/],
    ['"from" "to"\n"1" NA "b"\n', /line 2: the column "from" has NA/],
    ['"from","to"\n"NA",NA\n"a, b","c"\n', /line 2: .* has NA/],
    ['from,to\n1,2\n2,NA\n', /line 3: .* has NA/],
    ['from\tto\n1\t\\N\n', /line 2: .* has \\N/],
    ['"a" "b" 1\nNA "a" 2\n', /line 2: .* has NA/],
  ])('%j has a missing name', (text, message) => expectRefusal(text, message));

  test.each([
    ['from,to\nZA,NA\n', 'ZA>NA'],
    ['"from","to","x"\n"ZA","NA",NA\n', 'ZA>NA'],
    ['from,to\n1,"NA"\n', '1>NA'],
    ['from,to\n"a,b",NA\n', 'a,b>NA'],
  ])('in %j, NA is a node', (text, edges) => expect(sketch(text)).toBe(edges));
});

describe('no row is dropped in silence', () => {
  test.each([
    ['1,2,5\n2,3,7\n', '1', '2', '1>2 5, 2>3 7'],
    ['a,b,5\nb,c,7\n', 'a', 'b', 'a>b 5, b>c 7'],
  ])('the first row of %j stays an edge when its ends are named', (text, source, target, edges) => {
    expect(sketch(text, {source, target})).toBe(edges);
  });

  test('a later row of numbers is no header', () => {
    expect(sketch('7,8,1\n1,2,5\n', {source: '1', target: '2'})).toBe('7>8 1, 1>2 5');
    expectRefusal('7,8,1\n4,9,5\n', /line 1: no header/, {source: '4', target: '9'});
  });

  test('a header that could be an edge, or a title that could, is named', () => {
    const pandas = ['0,1,2\n5,6,7\n', {source: '0', target: '1'}];
    expect(rowsOf(readGraph(...pandas))).toEqual([['5', '6', {2: 7}]]);
    expect(warningsOf(...pandas)).toMatch(/line 1 was taken for the header/);
    expect(warningsOf('a,b,1\nfrom,to,weight\nb,c,2\n')).toMatch(/line 1 is above the header/);
    expect(warningsOf('Routes\nfrom,to,weight\nb,c,2\n')).toBe('');
  });

  test('the format settles that a row of numbers is the header', () => {
    expect(sketch('2019,2020\n1,2\n', {source: '2019', target: '2020', format: 'csv'})).toBe('1>2');
  });

  test('an unknown header offers its names', () => {
    const names = ['worker', 'job', 'hours'];
    expect(remediesOf('worker,job,hours\nAnn,mop,4\n')).toEqual({
      remedies: ['source', 'target', 'format'],
      choices: {source: names, target: names, format: ['edgelist']},
    });
  });
});

describe('numbers', () => {
  test('digits that a double would change stay digits', () => {
    const long = ['9007199254740993', '0.10000000000000000001', '1e400', '1e-400', '7/3', '007'];
    expect(costs(long)).toEqual(long);
    expect(costs(['9.007.199.254.740.993,5'])).toEqual(['9007199254740993.5']);
    expect(costs(['0.10', '+5', '1E3', '.5', '−2'])).toEqual([0.1, 5, 1000, 0.5, -2]);
  });

  test('infinities are numbers', () => {
    expect(costs(['inf', '-Infinity', '1'])).toEqual([Infinity, -Infinity, 1]);
  });

  test.each([
    [['1,234', '2,5'], ';', [1.234, 2.5]],
    [['1,234', '2.5'], ';', [1234, 2.5]],
    [['1.234', '0,125'], ';', [1234, 0.125]],
    [['1,234', '1,234,567'], ',', [1234, 1234567]],
    [['1 234,5', "1'000"], ';', [1234.5, 1000]],
    [['1.234'], ',', [1.234]],
    [['1.234'], '\t', [1.234]],
    [['1,234', 'north', 'south'], ',', ['1,234', 'north', 'south']],
  ])('the cells %j between %j are %j', (cells, delimiter, expected) => {
    expect(costs(cells, delimiter)).toEqual(expected);
  });

  test('another column, or the option, settles the decimal mark', () => {
    expect(valuesOf(readGraph('from;to;a;b\nx;y;1.234;2,5\n'), 'a')).toEqual([1234]);
    expect(costs(['1,234'], ';', {decimal: ','})).toEqual([1.234]);
    expect(costs(['1,234'], ';', {decimal: '.'})).toEqual([1234]);
  });
});

describe('refusals', () => {
  test.each([
    ['T\n\nfrom,to,c\n"a\nb",b,1\na,b,"1,234"', /line 6: "1,234" .* 1234 or 1\.234/],
    ['from;to;c\na;b;1.234', /line 2: .*ambiguous/],
    ['from,to,c,d\na,b,1.234,"2,5"', /line 2: .*ambiguous/],
    ['from;to;c\na;b;1.5\na;b;2,5', /line 3: "2,5" .* line 2/],
    ['from,to,c\na,b,1,5', /line 2: the header has 3 cells, but this row has 4/],
    ['from,to,c\na,b,1\na,b', /line 3: .* this row has 2/],
    ['from,to\na,b\n"a,b\nc,d', /line 3: a quoted cell/],
    ['from,to\na,', /line 2: the column "to" names no node/],
    ['from,to,c,c\na,b,1,2', /line 1: two columns are named "c"/],
    ['Title\nu,v\na,b', /line 2: no header .* "u", "v"/],
    ['from,to\na,__proto__', /line 2: .*__proto__/],
    ['PK\x03\x04\0\0', /not text/],
    [' \n', /empty/],
    [Buffer.from('\xef\xbb\xbffrom,to\na,\xff', 'latin1'), /line 2: .*not valid utf-8/],
  ])('%j is an invalid file', (data, message) => expectRefusal(data, message));

  test('a cell may not contradict the decimal option', () => {
    expectRefusal('from;to;c\na;b;1.5', /line 2: .*decimal mark that was asked for/, {
      decimal: ',',
    });
  });

  test('sizes past a limit are named', () => {
    const code = 'limit-exceeded';
    expectRefusal(new Uint8Array(500 * 2 ** 20 + 1), /524,288,000 bytes/, {code});
    expectRefusal(`from,to\n${','.repeat(40_000_000)}`, /40,000,000 values/, {code});
  });

  test.each([
    [CLEAN, {filename: 'a.csv'}, /"fileName"/],
    [CLEAN, {format: 'xlsx'}, /format is "xlsx"/],
    [CLEAN, {encoding: 'ebcdic'}, /encoding is "ebcdic"/],
    ['{"nodes": [], "edges": []}', {twoSided: true}, /twoSided/],
    [CLEAN, {columns: ['a']}, /columns is for edge lists/],
    ['a b 1', {columns: 'cost'}, /columns is "cost"/],
    ['a b 1 2', {columns: ['x', 'x']}, /name of its own/],
    [CLEAN, {nodes: 7}, /nodes is 7/],
    [42, {}, /the data is 42/],
  ])('bad argument %# is an invalid option', (data, options, message) => {
    expectRefusal(data, message, {code: 'invalid-option', ...options});
  });
});
