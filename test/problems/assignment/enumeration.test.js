import fc from 'fast-check';
import {describe, test} from 'vitest';
import {
  bipartiteShapes,
  check,
  methods,
  offsets,
  senses,
  SPELLINGS,
  weighted,
} from '../../support/arbitraries.js';
import {matchings} from '../../support/enumerate.js';
import {expectBestRatio, expectBestWeight, oneWeight} from '../../support/expectations.js';

const assignmentAlgorithms = fc.constantFrom('auto', 'hungarian', 'scaling');

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  const bipartite = weighted(bipartiteShapes, positive);

  test('the ratio assignment', () => {
    const options = fc.record({algorithm: assignmentAlgorithms, method: methods()});
    check(
      fc.tuple(bipartite, offsets(positive), senses, options),
      ([input, extra, sense, chosen]) =>
        expectBestRatio(`${sense}RatioAssignment`, {...input, ...extra}, chosen, matchings(input)),
    );
  });

  test('the plain assignment', () => {
    check(fc.tuple(bipartite, senses, assignmentAlgorithms), ([input, sense, algorithm]) =>
      expectBestWeight(`${sense}WeightAssignment`, oneWeight(input), {algorithm}, matchings(input)),
    );
  });
});
