/** Small inputs of the five families, each with all its solutions and their totals. */
import fc from 'fast-check';
import {branchings, rootedShapes} from '../problems/arborescence/branchings.js';
import {acyclicShapes, paths, withEnds} from '../problems/path/paths.js';
import {
  bipartiteShapes,
  listOf,
  senses,
  shapes,
  signed,
  SPELLINGS,
} from '../support/arbitraries.js';
import {cycles, forests, largest, range, sorted, subsets} from '../support/enumerate.js';
import {add, divide, total} from '../support/fractions.js';

/** Each edge's two nodes, where columns follow rows. */
const endsOf = ({rows = 0, columns, sources, targets}) =>
  sources
    ? sources.map((source, edge) => [source, rows + targets[edge]])
    : range(rows * columns).map(cell => [Math.floor(cell / columns), rows + (cell % columns)]);

function pairings(shape) {
  const ends = endsOf(shape);
  const fits = (set, edge) =>
    new Set([...set, edge].flatMap(other => ends[other])).size === 2 * set.length + 2;
  const all = subsets(ends.length, fits);
  return shape.maxCardinality ? largest(all) : all;
}

const small = shape => shape.filter(({sources}) => sources.length <= 9);
const matrices = fc.record({
  rows: fc.integer({min: 1, max: 4}),
  columns: fc.integer({min: 1, max: 3}),
});
const ofAnySize = shape =>
  fc.tuple(shape, fc.boolean()).map(([graph, maxCardinality]) => ({...graph, maxCardinality}));

/** The functions' names without their sense, the shapes, and every solution of one. */
export const FAMILIES = {
  trees: [['SpanningTree', 'RatioSpanningTree'], small(shapes), forests],
  arborescences: [['Arborescence', 'RatioArborescence'], rootedShapes, branchings],
  paths: [['WeightPath', 'RatioPath'], withEnds(acyclicShapes), paths],
  assignments: [
    ['WeightAssignment', 'RatioAssignment'],
    ofAnySize(fc.oneof(small(bipartiteShapes), matrices)),
    pairings,
  ],
  matchings: [['WeightMatching', 'RatioMatching'], ofAnySize(small(shapes)), pairings],
};
export const CYCLES = [['MeanCycle', 'RatioCycle'], shapes, cycles];

export const KINDS = [
  'many ties',
  'small integers',
  'tied full doubles',
  'doubles a last bit apart',
  'quotient strings',
  'mixtures',
];

/** Gives `name`, `input`, `sign` (1 for a minimum), and `solutions` with their `edges`, `c`, `d` and `value`. */
export function cases([names, shape, solutionsOf], kind, isRatio) {
  const positive = SPELLINGS[kind];
  return shape.chain(graph => {
    const ends = endsOf(graph);
    const isPairing = 'maxCardinality' in graph;
    return fc
      .record({
        sense: senses,
        numerators: listOf(signed(positive, 8), ends.length),
        denominators: listOf(positive, ends.length),
        offset: signed(positive, 3),
        unmatched: isPairing
          ? fc.option(signed(positive, 4), {nil: undefined, freq: 2})
          : fc.constant(undefined),
      })
      .map(({sense, numerators, denominators, offset, unmatched}) => {
        const name = sense + names[Number(isRatio)];
        const offsets =
          isRatio && !name.includes('Cycle')
            ? {numeratorOffset: offset, denominatorOffset: isPairing ? 1 : 0}
            : {};
        const weights = isRatio ? {numerators, denominators, ...offsets} : {weights: numerators};
        const order = graph.order ?? graph.rows + graph.columns;
        const all = solutionsOf(graph);
        const solutions = (isRatio && all.every(edges => edges.length === 0) ? [] : all).map(
          edges => {
            const left = range(order - 2 * edges.length).map(() => 0);
            const c = add(
              total(numerators, edges, offsets.numeratorOffset),
              total([unmatched ?? 0], left),
            );
            const count = name.includes('Mean') ? BigInt(edges.length) : 1n;
            const d = isRatio ? total(denominators, edges, offsets.denominatorOffset) : [count, 1n];
            return {edges: sorted(edges), c, d, value: divide(c, d)};
          },
        );
        const input = {...graph, ...weights, unmatchedWeight: unmatched};
        return {name, input, numerators, sign: sense === 'minimum' ? 1 : -1, solutions};
      });
  });
}

/** Adds up to two `requiredEdges` to a case, and keeps the solutions that hold them. */
export const withRequired = arbitrary =>
  arbitrary.chain(found =>
    fc
      .subarray(range(found.numerators.length), {maxLength: Math.min(2, found.numerators.length)})
      .map(requiredEdges => ({
        ...found,
        input: {...found.input, requiredEdges},
        solutions: found.solutions.filter(({edges}) =>
          requiredEdges.every(edge => edges.includes(edge)),
        ),
      })),
  );
