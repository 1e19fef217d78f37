import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {check, methods, senses, shapes, SPELLINGS, weighted} from '../../support/arbitraries.js';
import {best, cycles} from '../../support/enumerate.js';
import {expectBestRatio, oneWeight, saved} from '../../support/expectations.js';
import {compare, divide, text, total, ZERO} from '../../support/fractions.js';

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  const graphs = weighted(shapes, positive);

  test('the ratio cycle', () => {
    check(fc.tuple(graphs, senses, methods()), ([input, sense, method]) =>
      expectBestRatio(`${sense}RatioCycle`, input, {method}, cycles(input)),
    );
  });

  test('the mean cycle', () => {
    check(fc.tuple(graphs, senses), ([input, sense]) => {
      const result = indexed[`${sense}MeanCycle`](oneWeight(input), {certificate: true});
      const all = cycles(input);
      if (all.length === 0) return expect(result).toBeNull();
      const mean = edges => divide(total(input.numerators, edges), [BigInt(edges.length), 1n]);
      expect(String(result.ratio)).toBe(text(best(all, mean, sense).value));
      expect(indexed.verify(oneWeight(input), saved(result))).toEqual({valid: true});
    });
  });

  test('the negative cycle', () => {
    check(graphs, input => {
      const negative = cycles(input).filter(
        edges => compare(total(input.numerators, edges), ZERO) < 0,
      );
      const result = indexed.findNegativeCycle(oneWeight(input), {certificate: true});
      if (negative.length === 0) return expect(result).toBeNull();
      expect(negative).toContainEqual(result.edges);
      expect(String(result.weight)).toBe(text(total(input.numerators, result.edges)));
      expect(indexed.verify(oneWeight(input), saved(result))).toEqual({valid: true});
    });
  });
});
