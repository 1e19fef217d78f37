/** A largest matching, whatever it weighs, and the proof that none is larger. */
import {undirected} from '../../structures/adjacency.js';
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {indicesWhere} from '../../structures/arrays.js';
import {IndexedHeap} from '../../structures/indexed-heap.js';
import {Blossoms, type Ends} from '../../kernels/blossom/blossoms.js';
import {Edmonds} from '../../kernels/blossom/edmonds.js';
import {DOUBLES} from '../../kernels/blossom/arithmetic.js';

export interface Largest {
  edges: Int32Array;
  /**
   * A Tutte–Berge set B, which proves that no matching is larger:
   * (odd components of the graph without B) − |B| = the number of unmatched nodes.
   */
  barrier: Int32Array;
}

function greedy({order, sources, targets}: Ends): Int32Array {
  const isMatched = bytes(order);
  const edges = ints(order >> 1);
  let count = 0;
  for (let edge = 0; edge < sources.length && count < edges.length; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    if (isMatched[source] === 1 || isMatched[target] === 1) continue;
    isMatched[source] = isMatched[target] = 1;
    edges[count++] = edge;
  }
  return edges.subarray(0, count);
}

/**
 * Edmonds' algorithm with all costs 0, from a greedy matching. Every edge is then tight, so the
 * weighted kernel acts as the unweighted one, and stops when no augmenting path is left.
 */
export function largestMatching(ends: Ends): Largest {
  const {order, sources, targets} = ends;
  const edges = greedy(ends);
  if (edges.length === order >> 1) return {edges, barrier: ints(0)};

  const blossoms = new Blossoms(ends);
  for (const edge of edges) blossoms.match(2 * edge);
  const graph = undirected(order, sources, targets);
  const zeros = doubles(Math.max(order, 2 * sources.length));
  const search = new Edmonds(
    DOUBLES,
    new IndexedHeap(blossoms.capacity),
    {graph, cost: zeros, arcCost: zeros, exitCost: zeros, size: Infinity},
    {blossoms, dual: doubles(blossoms.capacity)},
  );
  search.run();
  return {edges: blossoms.matching(), barrier: indicesWhere(order, node => search.isOdd(node))};
}
