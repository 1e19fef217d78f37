/** The subgraph induced by a set of nodes, numbered from 0. */
import {undirected, type Adjacency} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {concat, gatherIndices, indicesWhere} from '../../structures/arrays.js';

export class Region {
  private adjacency: Adjacency | undefined;

  /** `edges` and `nodes` give each edge's and each node's item. */
  constructor(
    readonly sources: Int32Array,
    readonly targets: Int32Array,
    readonly edges: Int32Array,
    readonly nodes: Int32Array,
  ) {}

  get graph(): Adjacency {
    return (this.adjacency ??= undirected(this.nodes.length, this.sources, this.targets));
  }

  items(): Int32Array {
    return concat(this.edges, this.nodes);
  }

  /** The part whose nodes are marked 1. */
  restrict(kept: Uint8Array): Region {
    const nodes = indicesWhere(kept.length, node => kept[node] === 1);
    if (nodes.length === kept.length) return this;
    const renumbered = ints(kept.length).fill(-1);
    for (let i = 0; i < nodes.length; i++) renumbered[nodes[i]] = i;

    const size = this.edges.length;
    const [sources, targets, edges] = [0, 1, 2].map(() => ints(size));
    let count = 0;
    for (let edge = 0; edge < size; edge++) {
      const source = (sources[count] = renumbered[this.sources[edge]]);
      const target = (targets[count] = renumbered[this.targets[edge]]);
      edges[count] = this.edges[edge];
      count += +((source | target) >= 0);
    }
    return new Region(
      sources.subarray(0, count),
      targets.subarray(0, count),
      edges.subarray(0, count),
      gatherIndices(this.nodes, nodes),
    );
  }
}
