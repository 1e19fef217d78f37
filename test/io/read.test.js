import {gzipSync} from 'node:zlib';
import {describe, expect, test} from 'vitest';
import {minimumMeanCycle} from 'graphology-fractional';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, warningsOf, remediesOf, sketch} from './helpers.js';
import {SAMPLES} from './samples.js';

const mean = (...file) => String(minimumMeanCycle(readGraph(...file)).ratio);

describe.each(Object.entries(SAMPLES))('%s', (fileName, text) => {
  test('is read by its name, by its content, gzipped, and in UTF-16 with CRLF', () => {
    expect(mean(text, {fileName})).toBe('5/2');
    expect(mean(text)).toBe('5/2');
    expect(mean(gzipSync(text), {fileName: `${fileName}.gz`})).toBe('5/2');
    expect(mean(Buffer.from(text.replaceAll('\n', '\r\n'), 'utf16le'))).toBe('5/2');
  });
});

/** A table with no header shows no format, so for it the extension decides. */
const SELF_DESCRIBING = Object.entries(SAMPLES).filter(
  ([name]) => !/^(?:g\.edge|matrix\.csv|wrapped)/.test(name),
);

test.each(SELF_DESCRIBING)('%s beats a misleading extension', (_, text) => {
  for (const name of Object.keys(SAMPLES)) expect(mean(text, {fileName: name}), name).toBe('5/2');
});

test("a CSV file's title may look like another format", () => {
  expect(sketch('<draft>\nfrom,to\na,b\n', {fileName: 'g.csv'})).toBe('a>b');
});

test.each([
  ['digraph G {\na -> b\n}', /DOT/],
  ['#script.py\n# GMT Mon Jan  1 10:00:00 2024\n# \n0 1 2\n1 2 0\n', /adjacency list/],
  ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n', /git lfs pull/],
  ['<!DOCTYPE html>\n<html><br></html>', /web page/],
  [Buffer.from('PK\x03\x04\0\0'), /workbook/],
  [gzipSync(Buffer.from(`${'g'.padEnd(257, '\0')}ustar\0`)), /tar archive/],
])('foreign file %# is named for what it is', (data, message) => expectRefusal(data, message));

describe('gzip', () => {
  const packed = gzipSync(SAMPLES['g.csv']);

  test('joined archives are read to the end', () => {
    expect(readGraph(Buffer.concat([packed, packed])).size).toBe(6);
  });

  test('an archive that is cut anywhere, or has a wrong checksum, is refused', () => {
    for (let end = 4; end < packed.length; end++) expectRefusal(packed.subarray(0, end), /gzip/);
    expectRefusal(
      packed.map((byte, at) => byte ^ (at === packed.length - 6)),
      /gzip/,
    );
  });

  test('the limit holds for the unpacked bytes, whether the archive states them or not', () => {
    const mebibyte = gzipSync(Buffer.alloc(2 ** 20, '\n'));
    const joined = Buffer.concat(Array(501).fill(mebibyte));
    expect(() => readGraph(joined)).toThrow(/524,288,000 bytes/);
    mebibyte.writeUInt32LE(2 ** 30, mebibyte.length - 4);
    expectRefusal(mebibyte, /524,288,000 bytes/, {code: 'limit-exceeded'});
  });
});

describe('names', () => {
  const [composed, decomposed] = ['Liège', 'Lie\u0300ge'];

  test.each([
    [composed, decomposed],
    [decomposed, composed],
  ])('in two Unicode forms are one node, under the first spelling', (first, second) => {
    expect(readGraph(`from,to\n${first},${second}\n`).nodes()).toEqual([first]);
    const text = `<graphml><graph><node id="${first}"/><edge source="${second}" target="${first}"/></graph></graphml>`;
    expect(readGraph(text).nodes()).toEqual([first]);
  });

  test('such as 1 and 1.0 under a header stay apart, with a notice', () => {
    expect(warningsOf('from,to\n1.0,2\n2.0,3\n')).toMatch(/"2" and "2.0" differ only/);
  });

  test('that differ in letter case stay apart, with a notice', () => {
    expect(readGraph('from,to\nOslo,OSLO\n').order).toBe(2);
    expect(warningsOf('from,to\nOslo,OSLO\nriga,Riga\n')).toMatch(
      /"Oslo" and "OSLO" differ only .* 2 such/,
    );
  });
});

test('text in an unknown code page is told, and may be why a file is broken', () => {
  // In Shift JIS, the second byte of ソ is a backslash.
  const bytes = Buffer.from('{"links": [{"source": "\x83\x5c", "target": "b"}]}', 'latin1');
  expectRefusal(bytes, /not valid JSON.*Windows-1252.*encoding option/);
  expect(remediesOf(bytes).remedies).toEqual(['encoding']);
  expect(sketch(bytes, {encoding: 'shift_jis'})).toBe('ソ>b');
  expect(warningsOf(Buffer.from('from,to\né,b', 'latin1'))).toMatch(/Windows-1252/);
});

test("a multigraph's key has one name, in whichever format NetworkX wrote it", () => {
  const link = {source: 1, target: 2, key: 0};
  for (const text of [
    'graph [ multigraph 1 edge [ source 1 target 2 key 0 ] ]',
    JSON.stringify({multigraph: true, links: [link]}),
    JSON.stringify({multigraph: true, elements: {edges: [{data: link}]}}),
  ]) {
    expect(readGraph(text).getEdgeAttributes('0')).toEqual({networkx_key: 0});
  }
});

test('a value with millions of escapes is refused', () => {
  const text = `a b "${'""'.repeat(20_000_000)}"`;
  expect(() => readGraph(text)).toThrow(expect.objectContaining({code: 'limit-exceeded'}));
});

test('simple keeps the first edge between two nodes, under its own key', () => {
  const text = 'from,to,weight\na,a,1\nb,a,2\na,b,3\nb,a,4\nab,c,5\na,bc,6\nz,z,7\n';
  expect(sketch(text, {simple: true})).toBe('b-a 2, ab-c 5, a-bc 6');
  const graph = readGraph(text, {simple: true});
  expect([graph.edges(), graph.hasNode('z')]).toEqual([['1', '4', '5'], true]);
  expect(sketch(SAMPLES['g.json'], {simple: true})).toBe('a-b 4, b-c 1.5, c-a 2');
});
