/**
 * The basis of the network simplex: a spanning tree below the hub, with a potential on each node. Its
 * nodes form a circular list in preorder, so a subtree is a stretch of that list.
 */
import {ints} from '../../structures/allocate.js';
import type {Amount, Amounts} from '../amounts.js';

export class Tree {
  readonly parent: Int32Array;
  readonly depth: Int32Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  /** At first the hub is alone. */
  constructor(
    readonly hub: number,
    readonly potential: Amounts,
  ) {
    this.parent = ints(hub + 1);
    this.depth = ints(hub + 1);
    this.next = ints(hub + 1);
    this.previous = ints(hub + 1);
    this.link(hub, hub);
  }

  addLeaf(node: number, parent: number): void {
    this.parent[node] = parent;
    this.depth[node] = this.depth[parent] + 1;
    this.link(node, this.next[parent]);
    this.link(parent, node);
  }

  /** All nodes but the hub, parents before children. */
  preorder(): Int32Array {
    const nodes = ints(this.hub);
    for (let i = 0, node = this.hub; i < nodes.length; i++) nodes[i] = node = this.next[node];
    return nodes;
  }

  /** The lowest node above both. */
  apex(a: number, b: number): number {
    const {parent, depth} = this;
    while (a !== b) {
      if (depth[a] > depth[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }

  /**
   * Cuts off the subtree of `top`, hangs it by its node `root` below `holder`, and adds `shift` to its
   * potentials. Each node on the way up from `root` brings its old subtree, less the part already moved.
   */
  move(top: number, root: number, holder: number, shift: Amount): void {
    const {parent, depth, next, potential} = this;
    const before = this.previous[top];
    // The last node of the new list, and the one that followed the moved part in the old.
    let last = -1;
    let after = -1;
    for (let stem = root, moved = -1, above = holder; moved !== top;) {
      const oldDepth = depth[stem];
      const drop = depth[above] + 1 - oldDepth;
      if (last >= 0) this.link(last, stem);
      let node = stem;
      do {
        depth[node] += drop;
        potential[node] += shift;
        last = node;
        node = next[node];
        if (node === moved) this.link(last, (node = after));
      } while (depth[node] > oldDepth);
      after = node;
      moved = stem;
      stem = parent[moved];
      parent[moved] = above;
      above = moved;
    }
    this.link(before, after);
    this.link(last, next[holder]);
    this.link(holder, root);
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
