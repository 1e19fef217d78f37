/** A largest matching, whatever it weighs, and the proof that none is larger. */
import {undirected} from '../../structures/adjacency.js';
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {indicesWhere} from '../../structures/arrays.js';
import {Agenda} from './agenda.js';
import {Blossoms, type Ends} from './blossoms.js';
import {Edmonds} from './edmonds.js';
import {DOUBLES} from './kernels.js';

export interface Largest {
  edges: Int32Array;
  /** Its removal leaves as many more odd components than it has nodes as there are unmatched. */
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

/** With no costs every edge is tight, and the trees grow until none can. */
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
    new Agenda(DOUBLES, blossoms.capacity),
    {graph, cost: zeros, arcCost: zeros, exitCost: zeros, size: Infinity},
    {blossoms, dual: doubles(blossoms.capacity)},
  );
  search.run();
  return {edges: blossoms.matching(), barrier: indicesWhere(order, node => search.isOdd(node))};
}
