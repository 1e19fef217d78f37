/** The part of the graph that may still hold the densest subgraph, numbered from 0. It only shrinks. */
import {doubles, ints} from '../../structures/allocate.js';
import {concat, identity} from '../../structures/arrays.js';

export class Region {
  sources: Int32Array;
  targets: Int32Array;
  /** Each edge's and each node's item. The whole graph's edges come first, and then its nodes. */
  edges: Int32Array;
  nodes: Int32Array;
  /** How edge e's weight is split: its source's share is at 2e, and its target's at 2e + 1. */
  shares: Float64Array;
  private readonly renumbered: Int32Array;

  constructor(order: number, sources: Int32Array, targets: Int32Array) {
    const items = identity(sources.length + order);
    this.sources = concat(sources);
    this.targets = concat(targets);
    this.edges = items.subarray(0, sources.length);
    this.nodes = items.subarray(sources.length);
    this.shares = doubles(2 * sources.length);
    this.renumbered = ints(order);
  }

  meanShare(): number {
    const {shares} = this;
    let total = 0;
    for (let slot = 0; slot < shares.length; slot++) total += shares[slot];
    return total / Math.max(shares.length, 1);
  }

  /** The items of the part whose nodes are marked 1, in increasing order. */
  itemsOf(marked: Uint8Array): Int32Array {
    const {sources, targets, edges, nodes} = this;
    const items = ints(edges.length + nodes.length);
    let count = 0;
    for (let edge = 0; edge < edges.length; edge++) {
      items[count] = edges[edge];
      count += marked[sources[edge]] & marked[targets[edge]];
    }
    for (let node = 0; node < nodes.length; node++) {
      if (marked[node] === 1) items[count++] = nodes[node];
    }
    return items.subarray(0, count);
  }

  /** Shrinks to the part whose nodes are marked 1, in place. */
  keep(marked: Uint8Array): void {
    const {sources, targets, edges, nodes, shares, renumbered} = this;
    let order = 0;
    for (let node = 0; node < nodes.length; node++) {
      nodes[order] = nodes[node];
      renumbered[node] = marked[node] === 1 ? order++ : -1;
    }
    if (order === nodes.length) return;

    let size = 0;
    for (let edge = 0; edge < edges.length; edge++) {
      const source = (sources[size] = renumbered[sources[edge]]);
      const target = (targets[size] = renumbered[targets[edge]]);
      edges[size] = edges[edge];
      shares[2 * size] = shares[2 * edge];
      shares[2 * size + 1] = shares[2 * edge + 1];
      size += +((source | target) >= 0);
    }
    this.sources = sources.subarray(0, size);
    this.targets = targets.subarray(0, size);
    this.edges = edges.subarray(0, size);
    this.nodes = nodes.subarray(0, order);
    this.shares = shares.subarray(0, 2 * size);
  }
}
