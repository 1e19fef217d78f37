/**
 * A matching and a nested family of blossoms, with no weights.
 *
 * A blossom is a node, or an odd ring of smaller blossoms. Only the outermost ones have mates: any
 * node can be a blossom's base, so the matching inside follows from where its mate's edge enters.
 * A blossom is led by the leader of its largest child, so shrinking and expanding visit only the
 * other children's nodes, and a node changes leader O(log v) times on its way out.
 *
 * Arc 2e runs along edge e from its source, and arc 2e + 1 back.
 */
import {ints} from '../../structures/allocate.js';
import {identity} from '../../structures/arrays.js';

export const NONE = -1;

export interface Ends {
  readonly order: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
}

export class Blossoms {
  readonly order: number;
  /** Blossoms are numbered below this, the nodes first. */
  readonly capacity: number;
  /** By node, the leader of its outermost blossom. */
  readonly group: Int32Array;
  /** By node, the largest blossom that it leads. */
  readonly top: Int32Array;
  /** By group, the matched arc that leaves it, or ~node for the node that it leaves exposed. */
  readonly mate: Int32Array;

  readonly parent: Int32Array;
  readonly largestChild: Int32Array;
  /** The next child around the parent's ring, and the arc that leads there. */
  readonly next: Int32Array;
  readonly link: Int32Array;
  /** A blossom's nodes are its leader and those `following` it, `size` in all. */
  readonly leader: Int32Array;
  readonly size: Int32Array;
  readonly following: Int32Array;
  private readonly last: Int32Array;

  private readonly spare: number[] = [];
  private unused = 0;

  constructor(readonly ends: Ends) {
    const order = (this.order = ends.order);
    const capacity = (this.capacity = order + (order >> 1));
    this.group = ints(order);
    this.top = ints(order);
    this.mate = ints(order);
    this.following = ints(order);
    this.parent = ints(capacity);
    this.largestChild = ints(capacity);
    this.next = ints(capacity);
    this.link = ints(capacity);
    this.leader = identity(capacity);
    this.last = identity(capacity);
    this.size = ints(capacity).fill(1);
    this.clear();
  }

  /** Leaves every node alone and exposed. */
  clear(): void {
    for (let node = 0; node < this.order; node++) {
      this.group[node] = this.top[node] = node;
      this.mate[node] = ~node;
    }
    this.parent.fill(NONE);
    this.spare.length = 0;
    this.unused = this.order;
  }

  arcFrom(node: number, edge: number): number {
    return this.ends.sources[edge] === node ? 2 * edge : 2 * edge + 1;
  }

  tail(arc: number): number {
    return (arc & 1 ? this.ends.targets : this.ends.sources)[arc >> 1];
  }

  head(arc: number): number {
    return this.tail(arc ^ 1);
  }

  outermost(node: number): number {
    return this.top[this.group[node]];
  }

  /** The node of a group that is not matched inside it. */
  base(group: number): number {
    const mate = this.mate[group];
    return mate < 0 ? ~mate : this.tail(mate);
  }

  match(arc: number): void {
    this.mate[this.group[this.tail(arc)]] = arc;
    this.mate[this.group[this.head(arc)]] = arc ^ 1;
  }

  /** Makes a blossom of the ring that `next` and `link` trace from `base`, whose mate it takes. */
  shrink(base: number): number {
    const {next, size, leader, last, following} = this;
    const blossom = this.spare.pop() ?? this.unused++;
    let largest = base;
    for (let child = next[base]; child !== base; child = next[child]) {
      if (size[child] > size[largest]) largest = child;
    }
    const group = leader[largest];
    this.mate[group] = this.mate[leader[base]];
    this.top[group] = this.parent[largest] = blossom;
    this.parent[blossom] = NONE;
    this.largestChild[blossom] = largest;
    leader[blossom] = group;
    last[blossom] = last[largest];
    size[blossom] = size[largest];
    for (let child = next[largest]; child !== largest; child = next[child]) {
      this.parent[child] = blossom;
      this.regroup(child, group);
      following[last[blossom]] = leader[child];
      last[blossom] = last[child];
      size[blossom] += size[child];
    }
    return blossom;
  }

  /** Frees and matches an outermost blossom's children, and returns the one that takes its mate. */
  expand(blossom: number): number {
    const {next, leader, mate} = this;
    const group = leader[blossom];
    const baseNode = this.base(group);
    const largest = (this.top[group] = this.largestChild[blossom]);
    this.parent[largest] = NONE;
    for (let child = next[largest]; child !== largest; child = next[child]) {
      this.parent[child] = NONE;
      this.regroup(child, leader[child]);
    }
    const base = this.outermost(baseNode);
    mate[leader[base]] = mate[group];
    for (let child = next[base]; child !== base; child = next[next[child]]) {
      this.match(this.link[child]);
    }
    this.spare.push(blossom);
    return base;
  }

  /** The smallest blossom around two nodes of one group, in O(log v) steps. */
  common(a: number, b: number): number {
    const {leader, top, size, parent} = this;
    while (leader[a] !== leader[b]) {
      if (size[top[leader[a]]] < size[top[leader[b]]]) a = parent[top[leader[a]]];
      else b = parent[top[leader[b]]];
    }
    return size[a] > size[b] ? a : b;
  }

  /** The blossoms that are not nodes, each before its children. */
  nested(): number[] {
    const {order, group, top, next} = this;
    const found: number[] = [];
    for (let node = 0; node < order; node++) {
      if (top[node] >= order && group[node] === node) found.push(top[node]);
    }
    for (const blossom of found) {
      const first = this.largestChild[blossom];
      let child = first;
      do if (child >= order) found.push(child);
      while ((child = next[child]) !== first);
    }
    return found;
  }

  /** The matched edges, those inside blossoms too. */
  matching(): Int32Array {
    const {order, group, mate, parent, next, link} = this;
    const edges = ints(order >> 1);
    let count = 0;
    // Each blossom that is still to be matched inside, and then its base.
    const stack: number[] = [];
    for (let node = 0; node < order; node++) {
      if (group[node] !== node) continue;
      if (mate[node] >= 0 && mate[node] % 2 === 0) edges[count++] = mate[node] >> 1;
      if (this.top[node] >= order) stack.push(this.top[node], this.base(node));
    }
    while (stack.length > 0) {
      let inner = stack.pop() as number;
      for (const outer = stack.pop(); inner !== outer; inner = parent[inner]) {
        for (let child = next[inner]; child !== inner; child = next[next[child]]) {
          edges[count++] = link[child] >> 1;
          stack.push(child, this.tail(link[child]), next[child], this.head(link[child]));
        }
      }
    }
    return edges.subarray(0, count);
  }

  private regroup(blossom: number, group: number): void {
    for (let node = this.leader[blossom], left = this.size[blossom]; left > 0; left--) {
      this.group[node] = group;
      node = this.following[node];
    }
  }
}
