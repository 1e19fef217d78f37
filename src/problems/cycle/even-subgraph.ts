/** Sets of edges that are added up modulo 2, and the cycles that one with even degrees falls into. */
import type {Ends} from '../../model/instance.js';
import {undirected} from '../../structures/adjacency.js';
import {bytes, ints} from '../../structures/allocate.js';
import {gatherIndices, indicesWhere} from '../../structures/arrays.js';
import {ROOT, type RootedForest} from '../../structures/rooted-forest.js';

export class EvenSubgraph {
  private readonly has: Uint8Array;

  constructor(private readonly graph: Ends) {
    this.has = bytes(graph.size);
  }

  toggle(edge: number): void {
    this.has[edge] ^= 1;
  }

  /** Toggles the way from each of some nodes to its root, in one pass over the forest. */
  toggleWaysUp({nodes, parentEdge}: RootedForest, starts: number[]): void {
    const {order, sources, targets} = this.graph;
    const isOdd = bytes(order);
    for (const node of starts) isOdd[node] ^= 1;
    for (let i = nodes.length - 1; i >= 0; i--) {
      const edge = parentEdge[nodes[i]];
      if (edge === ROOT || isOdd[nodes[i]] === 0) continue;
      this.toggle(edge);
      isOdd[sources[edge] + targets[edge] - nodes[i]] ^= 1;
    }
  }

  /** Simple cycles, each with its edges in order. A walk gives one up whenever it meets itself. */
  *cycles(): Generator<Int32Array> {
    const {order, size, sources, targets} = this.graph;
    const listed = indicesWhere(size, edge => this.has[edge] === 1);
    const {offsets, heads, edges} = undirected(
      order,
      gatherIndices(sources, listed),
      gatherIndices(targets, listed),
    );
    const cursor = offsets.slice();
    const isUsed = bytes(listed.length);
    // By node, one more than its place on the walk.
    const place = ints(order);
    const [walk, steps] = [ints(order), ints(order)];
    for (let start = 0; start < order; start++) {
      place[(walk[0] = start)] = 1;
      for (let length = 1, node = start; cursor[node] < offsets[node + 1];) {
        const arc = cursor[node]++;
        if (isUsed[edges[arc]]++ > 0) continue;
        steps[length - 1] = listed[edges[arc]];
        node = heads[arc];
        if (place[node] === 0) {
          walk[length++] = node;
          place[node] = length;
          continue;
        }
        yield steps.slice(place[node] - 1, length);
        while (length > place[node]) place[walk[--length]] = 0;
      }
      place[start] = 0;
    }
  }
}
