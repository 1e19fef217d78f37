/**
 * Merges nodes that are chosen together or not at all.
 *
 * A set that breaks even holds no more than the total excess of any edge that leaves it. So no such
 * set parts the ends of an edge whose two shares both exceed that total. When the loads are nearly
 * balanced, most edges are of that kind, and little of the network is left.
 */
import {bytes, ints} from '../../structures/allocate.js';
import {DisjointSets} from '../../structures/disjoint-sets.js';
import {Residual} from '../../kernels/push-relabel/residual.js';

export class Contraction {
  /** Each node's group, or −1 if it is left out. */
  readonly group: Int32Array;
  /** The edges between groups. */
  readonly edges: Int32Array;
  /** The groups, and those edges with their shares. */
  readonly network: Residual;

  /** `excess` is the total. `within` may mark a union of groups, and the rest is then left out. */
  constructor(
    private readonly outer: Residual,
    excess: number,
    within?: Uint8Array,
  ) {
    const sets = joinedSets(outer, excess);
    const group = (this.group = ints(outer.order).fill(-1));
    let order = 0;
    for (let node = 0; node < group.length; node++) {
      if (within?.[node] === 0) continue;
      const root = sets.find(node);
      if (group[root] < 0) group[root] = order++;
      group[node] = group[root];
    }
    this.edges = edgesBetween(outer, group);
    this.network = new Residual(order, ints(this.edges.length), ints(this.edges.length));
    this.fillNetwork();
  }

  /** Marks the nodes of the marked groups. */
  expand(marked: Uint8Array): Uint8Array {
    const {group} = this;
    const nodes = bytes(group.length);
    for (let node = 0; node < group.length; node++) {
      if (group[node] >= 0) nodes[node] = marked[group[node]];
    }
    return nodes;
  }

  /** Copies the shares back. They make a poor start for another flow, since the groups are not settled within. */
  restoreShares(): void {
    const {edges, outer, network} = this;
    for (let i = 0; i < edges.length; i++) {
      outer.shares[2 * edges[i]] = network.shares[2 * i];
      outer.shares[2 * edges[i] + 1] = network.shares[2 * i + 1];
    }
  }

  /** A group's deficit may be rounded past 2^53, but is then still more than all the excess. */
  private fillNetwork(): void {
    const {group, edges, outer} = this;
    const {sources, targets, shares, excess} = this.network;
    for (let node = 0; node < group.length; node++) {
      if (group[node] >= 0) excess[group[node]] += outer.excess[node];
    }
    for (let i = 0; i < edges.length; i++) {
      sources[i] = group[outer.sources[edges[i]]];
      targets[i] = group[outer.targets[edges[i]]];
      shares[2 * i] = outer.shares[2 * edges[i]];
      shares[2 * i + 1] = outer.shares[2 * edges[i] + 1];
    }
  }
}

function joinedSets({order, sources, targets, shares}: Residual, excess: number): DisjointSets {
  const sets = new DisjointSets(order);
  for (let edge = 0; edge < sources.length; edge++) {
    const isWide = +(shares[2 * edge] > excess) & +(shares[2 * edge + 1] > excess);
    if (isWide) sets.union(sources[edge], targets[edge]);
  }
  return sets;
}

function edgesBetween({sources, targets}: Residual, group: Int32Array): Int32Array {
  const edges = ints(sources.length);
  let count = 0;
  for (let edge = 0; edge < sources.length; edge++) {
    const source = group[sources[edge]];
    const target = group[targets[edge]];
    edges[count] = edge;
    count += +(source !== target) & +((source | target) >= 0);
  }
  return edges.subarray(0, count);
}
