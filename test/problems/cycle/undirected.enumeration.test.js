import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import * as bench from '../../bench/instances.js';
import {
  check,
  listOf,
  methods,
  senses,
  shapes,
  signed,
  SPELLINGS,
  weighted,
} from '../../support/arbitraries.js';
import {cycles, sorted} from '../../support/enumerate.js';
import {expectBestRatio, oneWeight, saved} from '../../support/expectations.js';
import {compare, total, ZERO} from '../../support/fractions.js';
import {expectProved, instancesOf, WEIGHTS} from '../../support/large.js';

/** The directed cycles of the doubled graph that use no edge twice. */
function undirectedCycles({order, sources, targets}) {
  const both = {order, sources: [...sources, ...targets], targets: [...targets, ...sources]};
  return cycles(both)
    .map(arcs => arcs.map(arc => arc % sources.length))
    .filter(edges => new Set(edges).size === edges.length);
}

/** Without loops and with few parallel edges, the best cycles are longer. */
const thinned = fc.integer({min: 5, max: 9}).chain(order =>
  fc
    .shuffledSubarray(
      Array.from({length: order * order}, (_, cell) => [
        Math.floor(cell / order),
        cell % order,
      ]).filter(([a, b]) => a < b),
      {minLength: order, maxLength: Math.min(2 * order, 14)},
    )
    .map(pairs => ({order, sources: pairs.map(([a]) => a), targets: pairs.map(([, b]) => b)})),
);
const graphs = fc.oneof(shapes, thinned).map(shape => ({...shape, undirected: true}));
const PROOF = {certificate: true};

describe.each(Object.entries(SPELLINGS))('with %s', (_, positive) => {
  test('the best ratio is that of enumeration, and has a valid certificate', () => {
    check(fc.tuple(weighted(graphs, positive), senses, methods()), ([input, sense, method]) =>
      expectBestRatio(`${sense}RatioCycle`, input, {method}, undirectedCycles(input), PROOF),
    );
  });

  test('a negative cycle is found just when there is one', () => {
    const inputs = graphs.chain(shape =>
      listOf(signed(positive, 3), shape.sources.length).map(weights => ({...shape, weights})),
    );
    check(inputs, input => {
      const negative = undirectedCycles(input).filter(
        edges => compare(total(input.weights, edges), ZERO) < 0,
      );
      const found = indexed.findNegativeCycle(input, PROOF);
      if (negative.length === 0) return expect(found).toBeNull();
      expect(negative.map(sorted)).toContainEqual(sorted(found.edges));
      expect(indexed.verify(input, saved(found))).toEqual({valid: true});
    });
  });
});

describe.each(Object.entries({...WEIGHTS, ...bench.NODE_WEIGHTS}))(
  'with weights of the kind "%s"',
  (_, weights) => {
    test.each(['minimum', 'maximum'])(
      'each %s cycle of a larger graph has a valid certificate',
      sense => {
        for (const graph of instancesOf(
          [bench.sparse(400, 600), bench.torus(18), bench.roads(25), bench.sparse(200, 203)],
          weights,
        )) {
          const input = {...graph, undirected: true};
          expectProved(`${sense}RatioCycle`, input, [{}], PROOF);
          expectProved(`${sense}MeanCycle`, oneWeight(input), [{}], PROOF);
        }
      },
    );
  },
);
