import {ints} from './allocate.js';

/** Union by size with path halving. (mnemonist's compares the ranks of non-roots.) */
export class DisjointSets {
  /** A node's parent, or minus the size of its set at a root. */
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = ints(size).fill(-1);
  }

  clear(): void {
    this.parent.fill(-1);
  }

  find(node: number): number {
    const {parent} = this;
    for (let up = parent[node]; up >= 0; up = parent[node]) {
      const next = parent[up];
      if (next < 0) return up;
      node = parent[node] = next;
    }
    return node;
  }

  /** Returns whether the two were apart. */
  union(a: number, b: number): boolean {
    const {parent} = this;
    const first = this.find(a);
    const second = this.find(b);
    if (first === second) return false;
    const larger = parent[first] <= parent[second] ? first : second;
    const smaller = first + second - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    return true;
  }
}
