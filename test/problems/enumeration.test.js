import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../src/indexed/index.js';
import {
  bipartiteShapes,
  check,
  listOf,
  offsets,
  senses,
  shapes,
  SPELLINGS,
  weighted,
} from '../support/arbitraries.js';
import {
  best,
  cycles,
  forests,
  matchings,
  range,
  sorted,
  subsets,
  union,
} from '../support/enumerate.js';
import {expectBestRatio, expectBestWeight, oneWeight, saved} from '../support/expectations.js';
import {compare, divide, text, total, ZERO} from '../support/fractions.js';

const methods = (...others) => fc.constantFrom('dinkelbach', 'dinkelbach', 'bisection', ...others);
const treeAlgorithms = fc.constantFrom('auto', 'prim', 'kruskal');
const assignmentAlgorithms = fc.constantFrom('auto', 'hungarian', 'scaling');

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  const graphs = weighted(shapes, positive);
  const bipartite = weighted(bipartiteShapes, positive);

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

  test('the densest subgraph', () => {
    const inputs = shapes.chain(shape =>
      fc
        .record({
          weights: listOf(
            fc.oneof({weight: 5, arbitrary: positive}, fc.constant(0)),
            shape.sources.length,
          ),
          nodeWeights: fc.oneof(listOf(positive, shape.order), listOf(fc.constant(1), shape.order)),
        })
        .map(weights => ({...shape, ...weights})),
    );
    check(fc.tuple(inputs, methods()), ([input, method]) => {
      const {order, sources, targets, weights, nodeWeights} = input;
      const result = indexed.densestSubgraph(input, {method, certificate: true});
      if (sources.length === 0) return expect(result).toBeNull();
      const inside = nodes =>
        range(sources.length).filter(e => nodes.includes(sources[e]) && nodes.includes(targets[e]));
      const density = nodes => divide(total(weights, inside(nodes)), total(nodeWeights, nodes));
      const {value, optimal} = best(subsets(order).slice(1), density, 'maximum');
      expect(String(result.ratio)).toBe(text(value));
      expect(sorted(result.nodes)).toEqual(union(optimal));
      expect(result.edges).toEqual(inside(result.nodes));
      expect(indexed.verify(input, saved(result))).toEqual({valid: true});
    });
  });
});
