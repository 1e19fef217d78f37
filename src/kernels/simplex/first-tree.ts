/**
 * A first basis in which each node leads by its cheapest way to a receiver. From artificial arcs
 * alone, a pivot adds one node to a tree, and a long chain would take quadratic time.
 */
import type {Network} from '../../model/network.js';
import {directed} from '../../structures/adjacency.js';
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {identity} from '../../structures/arrays.js';
import {IndexedHeap} from '../../structures/indexed-heap.js';
import {Dijkstra} from '../shortest-paths/dijkstra.js';

/** Gives `link` each node that has such a way, with its first edge. Returns all nodes, parents before children. */
export function firstTree(
  network: Network,
  cost: Float64Array,
  link: (node: number, edge: number) => void,
): Int32Array {
  const {hub, size, tails, heads} = network;
  const graph = directed(hub, heads, tails, identity(size));
  const lengths = cost.map(each => Math.max(each, 0));
  const search = new Dijkstra(graph, lengths, doubles(hub).fill(Infinity), new IndexedHeap(hub));
  for (const arc of network.arcsOf('receivers')) search.start(tails[arc], 0);

  const nodes = ints(hub);
  const isAny = bytes(hub).fill(1);
  let count = 0;
  for (let node; (node = search.settle(isAny)) >= 0; nodes[count++] = node) {
    if (search.via[node] >= 0) link(node, graph.edges[search.via[node]]);
  }
  for (let node = 0; node < hub; node++)
    if (search.distance[node] === Infinity) nodes[count++] = node;
  return nodes;
}
