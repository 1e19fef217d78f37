import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {check, listOf, methods, offsets, senses, signed} from '../../support/arbitraries.js';
import {shapes, SPELLINGS, weighted} from '../../support/arbitraries.js';
import {best, largest, range, sorted, subsets} from '../../support/enumerate.js';
import {caught, oneWeight, saved} from '../../support/expectations.js';
import {add, compare, divide, text, total, ZERO} from '../../support/fractions.js';

const endsOf = ({sources, targets}, edges) => edges.flatMap(edge => [sources[edge], targets[edge]]);

function matchings(input, onlyLargest) {
  const all = subsets(
    input.sources.length,
    (set, edge) => new Set(endsOf(input, [...set, edge])).size === 2 * set.length + 2,
  );
  return onlyLargest ? largest(all) : all;
}

function numeratorOf(input, edges) {
  const {order, unmatchedWeight = 0} = input;
  const byNode = Array.isArray(unmatchedWeight)
    ? unmatchedWeight
    : Array(order).fill(unmatchedWeight);
  const unmatched = range(order).filter(node => !endsOf(input, edges).includes(node));
  const byEdge = input.weights ?? input.numerators;
  return add(total(byEdge, edges, input.numeratorOffset), total(byNode, unmatched));
}

function expectBest(name, input, options, field, {value, optimal}) {
  const result = indexed[name](input, options);
  expect(String(result[field])).toBe(text(value));
  expect(optimal).toContainEqual(result.edges);
  const proved = indexed[name](input, {...options, certificate: true});
  expect(proved.edges).toEqual(result.edges);
  expect(indexed.verify(input, saved(proved))).toEqual({valid: true});
}

/** Large enough for a blossom inside a blossom. */
const larger = fc.integer({min: 7, max: 9}).chain(order => {
  const nodes = listOf(fc.noBias(fc.nat(order - 1)), 16);
  return fc.record({order: fc.constant(order), sources: nodes, targets: nodes});
});

const inputs = positive =>
  weighted(fc.oneof(shapes, larger), positive).chain(input => {
    const weight = signed(positive, 5);
    const unmatchedWeight = fc.oneof(fc.constant(undefined), weight, listOf(weight, input.order));
    const maxCardinality = fc.constantFrom(undefined, true, false);
    return fc.record({unmatchedWeight, maxCardinality}).map(options => ({...input, ...options}));
  });

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  test('the plain matching', () => {
    check(fc.tuple(inputs(positive), senses), ([given, sense]) => {
      const input = oneWeight(given);
      const byDefault = sense === 'minimum' && input.unmatchedWeight === undefined;
      const solutions = matchings(input, input.maxCardinality ?? byDefault);
      const expected = best(solutions, edges => numeratorOf(input, edges), sense);
      expectBest(`${sense}WeightMatching`, input, {}, 'weight', expected);
    });
  });

  test('the ratio matching', () => {
    const cases = fc.tuple(inputs(positive), offsets(positive), senses, methods());
    check(cases, ([given, extra, sense, method]) => {
      const input = {...given, ...extra};
      const name = `${sense}RatioMatching`;
      if (matchings(input).length === 1) return expect(indexed[name](input)).toBeNull();

      const solutions = matchings(
        input,
        input.maxCardinality ?? input.unmatchedWeight === undefined,
      );
      const denominator = edges => total(input.denominators, edges, input.denominatorOffset);
      const meaningless = solutions.filter(edges => compare(denominator(edges), ZERO) <= 0);
      if (meaningless.length > 0) {
        const {edges = []} = caught('non-positive-denominator', () => indexed[name](input));
        return expect(meaningless).toContainEqual(sorted(edges));
      }
      const ratio = edges => divide(numeratorOf(input, edges), denominator(edges));
      expectBest(name, input, {method}, 'ratio', best(solutions, ratio, sense));
    });
  });
});

/** The sizes of the components that are left without some nodes. */
function componentSizes({order, sources, targets}, removed) {
  let label = range(order);
  sources.forEach((source, edge) => {
    if (removed.includes(source) || removed.includes(targets[edge])) return;
    const [from, to] = [label[source], label[targets[edge]]];
    label = label.map(own => (own === from ? to : own));
  });
  const left = label.filter((_, node) => !removed.includes(node));
  return [...new Set(left)].map(own => left.filter(other => other === own).length);
}

test('requireFull gives a perfect matching, or nodes that leave more odd components', () => {
  const holds = shape => {
    const solve = () => indexed.maximumWeightMatching({...shape, weights: null, requireFull: true});
    if (2 * matchings(shape, true)[0].length === shape.order) {
      return expect(solve().unmatched).toEqual([]);
    }
    const {nodes = []} = caught('infeasible', solve);
    const odd = componentSizes(shape, nodes).filter(size => size % 2 === 1);
    expect(odd.length).toBeGreaterThan(nodes.length);
  };
  check(fc.oneof(shapes, larger), holds, 400);
});
