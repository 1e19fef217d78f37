import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {
  check,
  methods,
  offsets,
  senses,
  shapes,
  SPELLINGS,
  weighted,
} from '../../support/arbitraries.js';
import {cycles, sorted} from '../../support/enumerate.js';
import {caught, expectBestRatio, expectBestWeight, oneWeight} from '../../support/expectations.js';
import {acyclicShapes, paths, withEnds} from './paths.js';

function expectBestPath(name, input) {
  const solutions = paths(input);
  if (solutions.length === 0) expect(indexed[name](input)).toBeNull();
  else expectBestWeight(name, input, {}, solutions);
}

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  const graphs = weighted(withEnds(acyclicShapes), positive);

  test('the ratio path', () => {
    check(fc.tuple(graphs, offsets(positive), senses, methods()), ([input, extra, sense, method]) =>
      expectBestRatio(`${sense}RatioPath`, {...input, ...extra}, {method}, paths(input)),
    );
  });

  test('the plain path', () => {
    check(fc.tuple(graphs, senses), ([input, sense]) =>
      expectBestPath(`${sense}WeightPath`, oneWeight(input)),
    );
  });
});

test('a cycle is an error, unless both ends are given and it does not lie between them', () => {
  const graphs = weighted(withEnds(shapes), SPELLINGS['small integers']).map(oneWeight);
  check(
    graphs,
    input => {
      const {sources, targets, from, to} = input;
      const leads = (a, b) =>
        [a].flat().some(node => [b].flat().includes(node)) ||
        paths({...input, from: a, to: b}).length > 0;
      const harmful = cycles(input).filter(
        ([edge]) =>
          from === undefined ||
          to === undefined ||
          (leads(from, sources[edge]) && leads(sources[edge], to)),
      );
      if (harmful.length === 0) return expectBestPath('maximumWeightPath', input);

      const {edges} = caught('cyclic', () => indexed.maximumWeightPath(input));
      expect(harmful.map(sorted)).toContainEqual(sorted(edges));
      expect(edges.map(edge => targets[edge])).toEqual(
        [...edges.slice(1), edges[0]].map(edge => sources[edge]),
      );
    },
    600,
  );
});
