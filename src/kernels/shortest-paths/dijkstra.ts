/**
 * Dijkstra's algorithm on a heap, in O(e log v). Distances are only added and compared, so a second copy
 * of this file runs on bigints.
 */
import type {Adjacency} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import type {IndexedHeap} from '../../structures/indexed-heap.js';

export class Dijkstra {
  /** The arc that each node was reached by, or −1. */
  readonly via: Int32Array;

  /** `cost` is by edge, and not negative. `distance` is Infinity at every node. */
  constructor(
    readonly graph: Adjacency,
    private readonly cost: ArrayLike<number>,
    readonly distance: {[node: number]: number},
    private readonly heap: IndexedHeap,
  ) {
    this.via = ints(graph.order).fill(-1);
  }

  start(node: number, zero: number): void {
    this.distance[node] = zero;
    this.heap.set(node, zero);
  }

  /** Settles nodes, up to the next that `isEnd` marks, which it returns. Returns −1 if there is none within the limit. */
  settle(isEnd: Uint8Array, limit = Infinity): number {
    const {cost, distance, heap, via} = this;
    const {offsets, heads, edges} = this.graph;
    while (heap.size > 0 && heap.leastKey() <= limit) {
      const node = heap.pop();
      const base = distance[node];
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const head = heads[arc];
        const reached = base + cost[edges[arc]];
        if (reached >= distance[head]) continue;
        distance[head] = reached;
        via[head] = arc;
        heap.decrease(head, reached);
      }
      if (isEnd[node] === 1) return node;
    }
    return -1;
  }
}
