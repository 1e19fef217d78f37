import {expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {isScattered} from '../../../src/kernels/shortest-paths/policy.js';
import {sift} from '../../../src/problems/cycle/sift.js';
import {directed, tailsOf} from '../../../src/structures/adjacency.js';
import {gather} from '../../../src/structures/arrays.js';
import * as shapes from '../../bench/instances.js';
import {range} from '../../support/enumerate.js';
import {expectProved, WEIGHTS} from '../../support/large.js';

const SCATTERED = shapes.sparse(20_000, 100_000);
const adjacencyOf = ({order, sources, targets}) => directed(order, sources, targets);

test('a large random graph takes a shortlist, and a torus does not', () => {
  expect(isScattered(adjacencyOf(shapes.instance(SCATTERED)()))).toBe(true);
  expect(isScattered(adjacencyOf(shapes.instance(shapes.torus(150))()))).toBe(false);
});

test('a grid is told from a random graph however its nodes are numbered', () => {
  const scattered = shape => isScattered(adjacencyOf(shapes.instance(shapes.renumbered(shape))()));
  expect([scattered(SCATTERED), scattered(shapes.torus(150))]).toEqual([true, false]);
});

test('sifting keeps one arc in thirty, and nearly always the whole of the best cycle', () => {
  const kept = range(6).filter(seed => {
    const input = shapes.instance(SCATTERED)(seed);
    const graph = adjacencyOf(input);
    const [c, d] = [input.numerators, input.denominators].map(list => gather(list, graph.edges));
    const listed = new Set(sift(graph, tailsOf(graph), c, d, true).map(arc => graph.edges[arc]));
    expect(listed.size).toBeLessThan(c.length / 30);
    return indexed.minimumRatioCycle(input).edges.every(edge => listed.has(edge));
  });
  expect(kept.length).toBeGreaterThanOrEqual(5);
});

test('a best cycle is found though one of its edges is too heavy for any shortlist', () => {
  // The ring's first 2,000 edges are free, and the only affordable way on is back to their start.
  const input = shapes.instance(SCATTERED)();
  const back = input.sources.length - 1;
  input.numerators = input.numerators.map((c, edge) => (input.sources[edge] <= 2000 ? 1e7 : c));
  [input.sources[back], input.targets[back]] = [2000, 0];
  input.numerators.fill(0, 0, 2000)[back] = 100_000;
  input.denominators.fill(100, 0, 2000)[back] = 0;
  const {ratio, edges} = indexed.minimumRatioCycle(input);
  expect([String(ratio), edges]).toEqual(['1/2', [...range(2000), back]]);
});

test.each(Object.keys(WEIGHTS))('a shortlist leaves the certificate valid, on %s', kind => {
  const input = shapes.instance(shapes.sparse(5000, 25_000), WEIGHTS[kind])();
  expect(isScattered(adjacencyOf(input))).toBe(true);
  expectProved(
    'minimumRatioCycle',
    input,
    kind === 'integers' ? [{}, {method: 'bisection'}] : [{}],
  );
});
