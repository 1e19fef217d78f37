/** Every arborescence or largest branching by brute force, and small graphs that have many. */
import fc from 'fast-check';
import {listOf, shapes} from '../../support/arbitraries.js';
import {isForest, largest, range, subsets} from '../../support/enumerate.js';

export function reachedFrom({sources, targets}, root) {
  const reached = new Set([root]);
  for (const node of reached)
    sources.forEach((from, e) => from === node && reached.add(targets[e]));
  return reached;
}

export function branchings(shape) {
  const {sources, targets, root} = shape;
  const all = subsets(
    sources.length,
    (set, edge) =>
      set.every(other => targets[other] !== targets[edge]) && isForest(shape, [...set, edge]),
  );
  const isRooted = set =>
    reachedFrom({sources: set.map(e => sources[e]), targets: set.map(e => targets[e])}, root)
      .size ===
    set.length + 1;
  return largest(root === undefined ? all : all.filter(isRooted));
}

/** A path there and back with some more edges, whose cycles nest. */
const nested = fc.integer({min: 3, max: 5}).chain(order => {
  const nodes = listOf(fc.noBias(fc.nat(order - 1)), 4);
  const [lower, upper] = [range(order - 1), range(order).slice(1)];
  return fc.tuple(nodes, nodes).map(([sources, targets]) => ({
    order,
    sources: [...lower, ...upper, ...sources],
    targets: [...upper, ...lower, ...targets],
  }));
});

export const rootedShapes = fc
  .oneof(shapes, nested)
  .chain(shape =>
    fc.oneof(fc.constant(undefined), fc.nat(shape.order - 1)).map(root => ({...shape, root})),
  );
