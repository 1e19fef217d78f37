/**
 * What it costs a cheapest forest to lose an edge: the lightest other edge across the cut takes its place.
 * The other edges are taken in order, and each settles the open edges of its cycle, in O(e log v) in all.
 */
import {floorOf} from '../../exact/doubles.js';
import {estimateAll} from '../../exact/estimates.js';
import {PLAIN_ERROR, type Weights} from '../../exact/weights.js';
import type {Ends} from '../../model/instance.js';
import type {Items} from '../../search/oracle.js';
import type {Detours} from '../../search/ranking.js';
import {doubles} from '../../structures/allocate.js';
import {identity, indicesWhere, marks} from '../../structures/arrays.js';
import {rootForest} from '../../structures/rooted-forest.js';
import {KeySorter} from '../../structures/sort.js';

export function treeDetours(graph: Ends, forest: Items, weights: Weights): Detours {
  const {order, size, sources, targets} = graph;
  const isInForest = marks(size, forest);
  // From above for the forest's edges, and from below for the others.
  const bounds = doubles(size);
  estimateAll(weights, bounds);
  for (let edge = 0; !weights.integral && edge < size; edge++)
    bounds[edge] += (isInForest[edge] ? 2 : -2) * weights.error(edge, bounds[edge]);
  const others = indicesWhere(size, edge => isInForest[edge] === 0);
  new KeySorter().sort(others, bounds);

  const {parentEdge, depth} = rootForest(graph, forest);
  const replacement = doubles(size).fill(Infinity);
  // The way from a node to its nearest ancestor whose edge is still open.
  const skip = identity(order);
  const open = (node: number): number => {
    while (skip[node] !== node) node = skip[node] = skip[skip[node]];
    return node;
  };
  for (let i = 0, left = forest.length; i < others.length && left > 0; i++) {
    let [a, b] = [open(sources[others[i]]), open(targets[others[i]])];
    for (; a !== b; left--) {
      if (depth[a] < depth[b]) [a, b] = [b, a];
      const edge = parentEdge[a];
      replacement[edge] = bounds[others[i]];
      a = open((skip[a] = sources[edge] + targets[edge] - a));
    }
  }
  return {
    without: edge => replacement[edge] - bounds[edge],
    toInteger: gain =>
      floorOf(
        Number.isSafeInteger(gain) && weights.integral ? gain : gain * (1 - PLAIN_ERROR),
        weights.shift,
      ),
  };
}
