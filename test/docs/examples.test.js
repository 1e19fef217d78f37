import {execFileSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {leastWaste} from '../../docs/examples/cutting-stock.js';
import {best} from '../support/enumerate.js';
import {text} from '../support/fractions.js';

const node = (args, input) => execFileSync(process.execPath, args, {encoding: 'utf8', input});
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`),
];

describe.each(pages)('%s', page => {
  const markdown = readFileSync(page, 'utf8');
  const blocks = [...markdown.matchAll(/^```js\n(.*?)^```/gms)].map(([, code], i) => [i + 1, code]);

  test.each(blocks)('example %i prints what its comments say', (_, code) => {
    const promised = [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => `${line}\n`);
    expect(node(['--input-type=module'], code)).toBe(promised.join(''));
  });

  test('links to files that exist', () => {
    const links = [...markdown.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
    expect(links.filter(link => !existsSync(join(dirname(page), link)))).toEqual([]);
  });
});

test('the flights example answers its three questions on one screen', () => {
  const printed = node(['docs/examples/flights.js']);
  const ratios = [...printed.matchAll(/Exactly (\S+)/g)].map(([, ratio]) => ratio);
  expect(printed.split('\n').length).toBeLessThanOrEqual(24);
  expect(ratios).toEqual(['571/232', '-3477/54494', '-125/3946']);
});

test('the picture of the steps is the one that a run draws', () => {
  expect(node(['docs/examples/draw-steps.js'])).toBe(readFileSync('docs/steps.svg', 'utf8'));
});

describe('the cutting-stock example', () => {
  /** Every total length of bars that can hold the pieces, packed in any way. */
  function usedLengths(bars, [piece, ...rest], open = [], used = 0) {
    if (piece === undefined) return [used];
    return [
      ...open.flatMap((room, i) =>
        room < piece ? [] : usedLengths(bars, rest, open.with(i, room - piece), used),
      ),
      ...bars.flatMap(bar =>
        bar < piece ? [] : usedLengths(bars, rest, [...open, bar - piece], used + bar),
      ),
    ];
  }

  test.each([[[50, 64]], [[47]], [[41, 58]]])('agrees with enumeration on bars of %j', bars => {
    const orders = [
      {length: 23, least: 1, most: 3},
      {length: 19, least: 2, most: 4},
    ];
    const shares = [1, 2, 3].flatMap(long =>
      [2, 3, 4].flatMap(short => {
        const lengths = new Set(
          usedLengths(bars, [...Array(long).fill(23), ...Array(short).fill(19)]),
        );
        return [...lengths].map(used => [BigInt(used - 23 * long - 19 * short), BigInt(used)]);
      }),
    );
    expect(String(leastWaste(bars, orders).ratio)).toBe(
      text(best(shares, share => share, 'minimum').value),
    );
  });

  test('finds nothing where a piece fits no bar', () => {
    expect(
      leastWaste(
        [20],
        [
          {length: 23, least: 1, most: 2},
          {length: 9, least: 1, most: 2},
        ],
      ),
    ).toBeNull();
  });

  test('runs, and says how exact it is', () => {
    expect(node(['docs/examples/cutting-stock.js'])).toMatch(/a share of \d+\/\d+.*only as exact/s);
  });
});
