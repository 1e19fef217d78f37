import {describe, expect, test} from 'vitest';
import * as indexed from '../../src/indexed/index.js';
import {range} from '../support/enumerate.js';
import {saved} from '../support/expectations.js';
import {randomSource} from '../support/random.js';

const [ORDER, SIZE] = [300, 900];

describe.each([1e18, -1e18, Number.MAX_VALUE, 1234567890123.5])(
  'beside the constant %d',
  constant => {
    test.each(
      ['WeightAssignment', 'WeightMatching', 'Arborescence'].flatMap(name => [
        `minimum${name}`,
        `maximum${name}`,
      ]),
    )('%s gives the same answer with and without a valid certificate', name => {
      const {real, integer} = randomSource(5);
      const ends = () => range(SIZE).map(() => integer(0, ORDER - 1));
      const input = {
        ...(name.endsWith('Assignment') ? {rows: ORDER, columns: ORDER} : {order: ORDER}),
        sources: ends(),
        targets: ends(),
        weights: range(SIZE).map(() => (real() < 0.3 ? constant : integer(-20, 20) / 10)),
      };
      const {certificate, ...proved} = indexed[name](input, {certificate: true});
      expect(indexed.verify(input, saved({...proved, certificate}))).toEqual({valid: true});
      expect(indexed[name](input)).toEqual(proved);
    });
  },
);

test('one more use of the constant outweighs all the other weights', () => {
  // Row i may take column i at -1 or the next one at 1, but row 0 pays the constant for its own.
  const input = {
    rows: ORDER,
    columns: ORDER,
    sources: range(2 * ORDER).map(edge => edge >> 1),
    targets: range(2 * ORDER).map(edge => ((edge + 1) >> 1) % ORDER),
    weights: range(2 * ORDER).map(edge => (edge === 0 ? 1e18 : edge % 2 ? 1 : -1)),
  };
  expect(indexed.minimumWeightAssignment(input).value).toBe(ORDER);
});
