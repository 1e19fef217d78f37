import fc from 'fast-check';
import {describe, test} from 'vitest';
import {
  check,
  methods,
  offsets,
  senses,
  shapes,
  SPELLINGS,
  weighted,
} from '../../support/arbitraries.js';
import {forests} from '../../support/enumerate.js';
import {expectBestRatio, expectBestWeight, oneWeight} from '../../support/expectations.js';

const treeAlgorithms = fc.constantFrom('auto', 'prim', 'kruskal');

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  const graphs = weighted(shapes, positive);

  test('the ratio tree', () => {
    const options = fc.record({algorithm: treeAlgorithms, method: methods('megiddo')});
    check(fc.tuple(graphs, offsets(positive), senses, options), ([input, extra, sense, chosen]) =>
      expectBestRatio(`${sense}RatioSpanningTree`, {...input, ...extra}, chosen, forests(input)),
    );
  });

  test('the plain tree', () => {
    check(fc.tuple(graphs, senses, treeAlgorithms), ([input, sense, algorithm]) =>
      expectBestWeight(`${sense}SpanningTree`, oneWeight(input), {algorithm}, forests(input)),
    );
  });
});
