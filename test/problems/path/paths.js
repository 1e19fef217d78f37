/** Every path by brute force, and small graphs to look for them in. */
import fc from 'fast-check';
import {shapes} from '../../support/arbitraries.js';
import {range} from '../../support/enumerate.js';

/** The simple paths with at least one edge between the ends, given or by default. */
export function paths({order, sources, targets, from, to}) {
  const starts = new Set([from ?? range(order).filter(node => !targets.includes(node))].flat());
  const ends = new Set([to ?? range(order).filter(node => !sources.includes(node))].flat());
  const found = [];
  const walk = (nodes, edges) => {
    if (edges.length > 0 && ends.has(nodes.at(-1))) found.push(edges);
    sources.forEach((source, edge) => {
      if (source !== nodes.at(-1) || nodes.includes(targets[edge])) return;
      walk([...nodes, targets[edge]], [...edges, edge]);
    });
  };
  for (const start of starts) walk([start], []);
  return found;
}

export const withEnds = graphs =>
  graphs.chain(shape => {
    const node = fc.noBias(fc.nat(shape.order - 1));
    const ends = fc.oneof(fc.constant(undefined), node, {
      weight: 2,
      arbitrary: fc.array(node, {maxLength: 6}),
    });
    return fc.record({from: ends, to: ends}).map(given => ({...shape, ...given}));
  });

/** Edges follow a hidden order of the nodes. */
export const acyclicShapes = shapes
  .filter(({order, sources}) => order > 2 && sources.length > 3)
  .chain(({order, sources, targets}) =>
    fc.shuffledSubarray(range(order), {minLength: order}).map(names => {
      const pairs = sources.map((a, e) => [a, a === targets[e] ? (a + 1) % order : targets[e]]);
      return {
        order,
        sources: pairs.map(pair => names[Math.min(...pair)]),
        targets: pairs.map(pair => names[Math.max(...pair)]),
      };
    }),
  );
