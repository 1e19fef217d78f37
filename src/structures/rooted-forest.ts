/** A forest whose edges lead from each node towards a root. */
import {undirected} from './adjacency.js';
import {ints} from './allocate.js';
import {gatherIndices} from './arrays.js';

export const ROOT = -1;

export interface RootedForest {
  /** The nodes, each after its parent. */
  nodes: Int32Array;
  /** By node, the edge to its parent, or ROOT. */
  parentEdge: Int32Array;
}

/** Roots some edges that hold no cycle. The nodes of each tree come in the order of their depth. */
export function rootForest(
  {order, sources, targets}: {order: number; sources: Int32Array; targets: Int32Array},
  forest: Int32Array,
): RootedForest & {depth: Int32Array} {
  const {offsets, heads, edges} = undirected(
    order,
    gatherIndices(sources, forest),
    gatherIndices(targets, forest),
  );
  const [nodes, parentEdge, depth] = [ints(order), ints(order).fill(ROOT), ints(order)];
  for (let root = 0, front = 0, back = 0; root < order; root++) {
    if (depth[root] === 0) depth[(nodes[back++] = root)] = 1;
    for (; front < back; front++) {
      const node = nodes[front];
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const child = heads[arc];
        if (depth[child] > 0) continue;
        depth[(nodes[back++] = child)] = depth[node] + 1;
        parentEdge[child] = forest[edges[arc]];
      }
    }
  }
  return {nodes, parentEdge, depth};
}
