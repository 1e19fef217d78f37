import {ints} from './allocate.js';

/**
 * Rem's algorithm with splicing, in O(log n) amortised time. A parent is never below its child, so
 * a union can climb from both sides at once and stop where they meet.
 */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = ints(size);
    this.clear();
  }

  clear(): void {
    const {parent} = this;
    for (let node = 0; node < parent.length; node++) parent[node] = node;
  }

  find(node: number): number {
    const {parent} = this;
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  }

  /** Returns whether the two were apart. */
  union(a: number, b: number): boolean {
    const {parent} = this;
    for (let upA = parent[a], upB = parent[b]; upA !== upB; upA = parent[a]) {
      // Swap without a branch, so that `a` is the side with the lower parent.
      const swap = (upB - upA) >> 31;
      const nodes = (a ^ b) & swap;
      const parents = (upA ^ upB) & swap;
      a ^= nodes;
      b ^= nodes;
      upA ^= parents;
      upB ^= parents;
      parent[a] = upB;
      if (a === upA) return true;
      a = upA;
    }
    return false;
  }
}
