import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {
  bipartiteShapes,
  check,
  listOf,
  methods,
  offsets,
  senses,
  signed,
  SPELLINGS,
  weighted,
} from '../../support/arbitraries.js';
import {best, largest, range, sorted, subsets, union} from '../../support/enumerate.js';
import {caught, oneWeight, saved} from '../../support/expectations.js';
import {compare, divide, text, total, ZERO} from '../../support/fractions.js';

const side = fc.noBias(fc.integer({min: 1, max: 4}));
const matrixShapes = fc.tuple(side, side).map(([rows, columns]) => ({
  rows,
  columns,
  sources: range(rows * columns).map(cell => Math.floor(cell / columns)),
  targets: range(rows * columns).map(cell => cell % columns),
}));

const asRows = (cells, {rows, columns}) =>
  cells && range(rows).map(row => cells.slice(row * columns, (row + 1) * columns));

/** Each has its shapes, and a way to spell a list of edges as the input. */
const FORMS = {
  'a list of edges': [bipartiteShapes, input => input],
  'a flat matrix': [matrixShapes, input => ({...input, sources: undefined, targets: undefined})],
  'an array of rows': [
    matrixShapes,
    input => ({
      weights: asRows(input.weights, input),
      numerators: asRows(input.numerators, input),
      denominators: asRows(input.denominators, input),
    }),
  ],
};

const pairingOptions = ({rows, columns}, positive) => {
  const weight = signed(positive, 6);
  const bySide = fc.record({
    rows: fc.oneof(weight, listOf(weight, rows)),
    columns: fc.oneof(weight, listOf(weight, columns)),
  });
  return fc.record({
    unmatchedWeight: fc.oneof(fc.constant(undefined), weight, bySide),
    maxCardinality: fc.constantFrom(undefined, true, false),
  });
};

function allowed({sources, targets}, {unmatchedWeight, maxCardinality}) {
  const all = subsets(sources.length, (set, edge) =>
    set.every(other => sources[other] !== sources[edge] && targets[other] !== targets[edge]),
  );
  return (maxCardinality ?? unmatchedWeight === undefined) ? largest(all) : all;
}

/** The total of a matching's `weights`, and of what the nodes that it leaves out weigh. */
function totalOf(input, weights, {unmatchedWeight = 0, numeratorOffset}, edges) {
  const left = (name, ends) => {
    const given = unmatchedWeight[name] ?? unmatchedWeight;
    return range(input[name])
      .filter(node => edges.every(edge => ends[edge] !== node))
      .map(node => (Array.isArray(given) ? given[node] : given));
  };
  const terms = [
    ...edges.map(edge => weights[edge]),
    ...left('rows', input.sources),
    ...left('columns', input.targets),
  ];
  return total(terms, range(terms.length), numeratorOffset);
}

function expectOptimal(name, input, spelt, options, {value, optimal}) {
  const result = indexed[name](spelt, options);
  expect(String(result.ratio ?? result.weight)).toBe(text(value));
  expect(optimal).toContainEqual(sorted(result.edges));
  expect(result.pairs).toEqual(
    result.edges.map(edge => [input.sources[edge], input.targets[edge]]),
  );

  const proved = indexed[name](spelt, {...options, certificate: true, critical: true});
  expect(proved.edges).toEqual(result.edges);
  expect(proved.criticalEdges).toEqual(union(optimal));
  expect(indexed.verify(spelt, saved(proved), options)).toEqual({valid: true});
}

function expectPlain([input, spell, sense, options]) {
  const weigh = edges => totalOf(input, input.numerators, options, edges);
  const expected = best(allowed(input, options), weigh, sense);
  expectOptimal(`${sense}WeightAssignment`, input, spell(oneWeight(input)), options, expected);
}

function expectRatio([input, spell, sense, options]) {
  const name = `${sense}RatioAssignment`;
  const solve = () => indexed[name](spell(input), options);
  if (input.sources.length === 0) return expect(solve()).toBeNull();
  const solutions = allowed(input, options);
  const below = edges => total(input.denominators, edges, options.denominatorOffset);
  const blameless = solutions.filter(edges => compare(below(edges), ZERO) > 0);
  if (blameless.length < solutions.length) {
    const blamed = sorted(caught('non-positive-denominator', solve).edges);
    expect(solutions).toContainEqual(blamed);
    return expect(blameless).not.toContainEqual(blamed);
  }
  const ratio = edges => divide(totalOf(input, input.numerators, options, edges), below(edges));
  expectOptimal(name, input, spell(input), options, best(solutions, ratio, sense));
}

describe.each(Object.entries(SPELLINGS))('on %s, enumeration agrees with', (_, positive) => {
  const algorithm = fc.constantFrom('auto', 'auto', 'hungarian', 'scaling');
  const cases = (...parts) =>
    fc.constantFrom(...Object.values(FORMS)).chain(([shapes, spell]) =>
      weighted(shapes, positive).chain(input => {
        const options = fc.tuple(fc.record({algorithm}), ...parts.map(part => part(input)));
        const merged = options.map(all => Object.assign({}, ...all));
        return fc.tuple(fc.constant(input), fc.constant(spell), senses, merged);
      }),
    );
  const method = () => fc.record({method: methods()});
  const pairing = input => pairingOptions(input, positive);
  const anyOffsets = () => offsets(positive);
  const positiveOffset = () => fc.oneof(fc.record({denominatorOffset: positive}), anyOffsets());

  test('the plain assignment', () => check(cases(), expectPlain, 100));
  test('the ratio assignment', () => check(cases(method, anyOffsets), expectRatio, 100));
  test('the plain assignment that may leave nodes out', () =>
    check(cases(pairing), expectPlain, 100));
  test('the ratio assignment that may leave nodes out', () =>
    check(cases(method, pairing, positiveOffset), expectRatio, 100));
});
