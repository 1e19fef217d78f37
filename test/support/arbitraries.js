/** Seeded generators of small graphs, with weights in every spelling and at every awkward size. */
import fc from 'fast-check';
import {Rational} from '../../src/index.js';

/** `SEED` and `RUNS` (a multiplier) widen the search by hand. */
export function check(arbitrary, test, runs = 60) {
  const numRuns = runs * Number(process.env.RUNS ?? 1);
  const seed = Number(process.env.SEED ?? 1992);
  fc.assert(
    fc.property(arbitrary, value => void test(value)),
    {seed, numRuns, endOnFailure: true},
  );
}

const int = (min, max) => fc.noBias(fc.integer({min, max}));
const pair = (a, b, combine) => fc.tuple(a, b).map(values => combine(...values));

/** Generators of positive weights. */
export const SPELLINGS = {
  'small integers': int(1, 9),
  'many ties': int(1, 2),
  'short decimals': int(1, 12).map(k => k / 10),
  'full doubles': int(1, 2 ** 30).map(k => Math.sqrt(k) / 7),
  'tied full doubles': fc.constantFrom(Math.PI, Math.E, Math.SQRT2),
  'doubles a last bit apart': pair(int(1, 3), int(0, 3), (k, j) => k * (1 + j * 2 ** -52)),
  'integers around the end of exactness': pair(int(20, 53), int(0, 3), (bits, j) => 2 ** bits - j),
  'integers of one large size': int(0, 5).map(j => 2 ** 49 - j),
  bigints: pair(int(1, 3), int(0, 5), (k, j) => BigInt(k) * 10n ** 30n + BigInt(j)),
  'strings that differ past the 16th digit': pair(
    int(1, 3),
    int(0, 9),
    (k, j) => `${k}.${'0'.repeat(45)}${j}`,
  ),
  'strings with exponents': pair(
    int(1, 9),
    fc.constantFrom(-400, -3, 0, 400),
    (k, e) => `${k}e${e}`,
  ),
  'quotient strings': pair(int(1, 9), int(1, 7), (a, b) => `${a}/${b}`),
  Rationals: pair(int(1, 9), int(1, 7), (a, b) => Rational.from(a).divide(b)),
  'huge beside tiny': fc.constantFrom(Number.MAX_VALUE, 1e300, 1, 2, 0.1, 1e-300, 5e-324),
  'decimals beside one huge constant': fc.constantFrom(1e18, 1e18, 0.1, 0.3, 2.5),
  'small integers, thirds and a subnormal': fc.constantFrom(1, 1, 2, 3, 6, 1 / 3, 5e-324),
  'bigints that differ past the range of doubles': pair(
    int(0, 3),
    fc.constantFrom(0n, 660n),
    (k, e) => 10n ** 700n + BigInt(k) * 10n ** e,
  ),
  subnormals: int(1, 40).map(k => k * 5e-324),
};
SPELLINGS.mixtures = fc.oneof(...Object.values(SPELLINGS));

function negate(weight) {
  if (typeof weight === 'string') return `-${weight}`;
  return weight instanceof Rational ? weight.multiply(-1) : -weight;
}

/** Mostly positive, with zeros and negatives one time in `rarity` each. */
export const signed = (positive, rarity) =>
  pair(positive, int(1, rarity), (weight, k) => (k === 1 ? 0 : k === 2 ? negate(weight) : weight));

export const listOf = (arbitrary, length) =>
  fc.array(arbitrary, {minLength: length, maxLength: length});

/** Numerators and denominators. In most instances, all denominators are positive. */
export const twoWeights = (positive, length) =>
  fc.record({
    numerators: fc.oneof(listOf(positive, length), listOf(signed(positive, 5), length)),
    denominators: fc.oneof(
      {weight: 2, arbitrary: listOf(positive, length)},
      listOf(SPELLINGS['small integers'], length),
      listOf(signed(positive, 12), length),
    ),
  });

export const offsets = positive =>
  fc.oneof(
    fc.constant({}),
    fc.record({numeratorOffset: signed(positive, 4), denominatorOffset: signed(positive, 8)}),
  );

const ends = (sourceCount, targetCount, size) =>
  fc.record({
    sources: listOf(int(0, sourceCount - 1), size),
    targets: listOf(int(0, targetCount - 1), size),
  });

/** Multigraphs with self-loops. */
export const shapes = fc
  .tuple(int(1, 6), int(0, 11))
  .chain(([order, size]) => ends(order, order, size).map(edges => ({order, ...edges})));

export const bipartiteShapes = fc
  .tuple(int(1, 5), int(1, 5), int(0, 15))
  .chain(([rows, columns, size]) =>
    ends(rows, columns, size).map(edges => ({rows, columns, ...edges})),
  );

export const weighted = (shape, positive) =>
  shape.chain(graph =>
    twoWeights(positive, graph.sources.length).map(weights => ({...graph, ...weights})),
  );

export const senses = fc.constantFrom('minimum', 'maximum');

export const methods = (...others) =>
  fc.constantFrom('dinkelbach', 'dinkelbach', 'bisection', ...others);
