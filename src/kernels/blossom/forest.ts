/**
 * Alternating trees over the outermost blossoms, with no weights. A root is exposed and even. An
 * odd blossom hangs from an even one by its `entry`, and an even one from its mate.
 *
 * A tree that has swallowed much of the graph is taken apart, and soon regrown, for each small one
 * that meets it. So a tree that outgrows a budget is given up, and its root rests until the others
 * are done. The next round has a larger budget, so there are O(log v) of them.
 */
import {doubles, ints} from '../../structures/allocate.js';
import {NONE, type Blossoms} from './blossoms.js';

/** The nodes that a tree may take in the first round, and the factor from one round to the next. */
const FIRST_BUDGET = 64;
const BUDGET_GROWTH = 4;

/** A budget also grows once trees have outgrown it on this many times all the nodes. */
const MOST_WASTE = 4;

export class Forest {
  /** By odd group, the arc to its parent. */
  private readonly entry: Int32Array;
  /** The nodes of a tree form a circular list. */
  readonly after: Int32Array;
  private readonly before: Int32Array;
  private readonly visited: Int32Array;
  private visit = 0;

  /** By group, its tree, and by tree the nodes that it has taken. A tree is named by a node. */
  private readonly tree: Int32Array;
  private readonly taken: Float64Array;
  private budget = FIRST_BUDGET;
  private waste = 0;
  readonly resting: number[] = [];

  constructor(private readonly blossoms: Blossoms) {
    const {order} = blossoms;
    this.entry = ints(order);
    this.after = ints(order);
    this.before = ints(order);
    this.visited = ints(order);
    this.tree = ints(order);
    this.taken = doubles(order);
  }

  plant(root: number): void {
    const leader = this.blossoms.leader[root];
    this.after[leader] = this.before[leader] = this.tree[leader] = leader;
    this.taken[leader] = 0;
    this.join(root, leader);
  }

  /** Hangs a blossom and its mate from the tail of an arc, or else lets that tree's root rest. */
  extend(arc: number, odd: number, even: number): boolean {
    const {blossoms, taken} = this;
    const {order, group, leader, size} = blossoms;
    const from = blossoms.tail(arc);
    const tree = this.tree[group[from]];
    if (taken[tree] + size[odd] + size[even] > this.budget) {
      this.resting.push(tree);
      this.waste += taken[tree];
      if (this.waste > MOST_WASTE * order) this.raiseBudget();
      return false;
    }
    taken[tree] += size[odd] + size[even];
    this.tree[leader[odd]] = this.tree[leader[even]] = tree;
    this.entry[leader[odd]] = arc ^ 1;
    this.join(odd, from);
    this.join(even, from);
    return true;
  }

  raiseBudget(): void {
    this.budget *= BUDGET_GROWTH;
    this.waste = 0;
  }

  /** The nearest common ancestor of two even groups, or NONE. They climb in turn. */
  meeting(a: number, b: number): number {
    const {visited} = this;
    const visit = ++this.visit;
    while (a !== NONE || b !== NONE) {
      if (a !== NONE) {
        if (visited[a] === visit) return a;
        visited[a] = visit;
        a = this.grandparent(a);
      }
      const other = a;
      a = b;
      b = other;
    }
    return NONE;
  }

  /** Traces for `shrink` the ring that an arc closes between two even groups below `base`. */
  trace(arc: number, base: number): void {
    const {blossoms} = this;
    const {group, top, mate, next, link} = blossoms;
    const connect = (along: number): void => {
      const from = blossoms.outermost(blossoms.tail(along));
      next[from] = top[group[blossoms.head(along)]];
      link[from] = along;
    };
    connect(arc);
    // The ring runs up the tree from the arc's head, and down it to the tail.
    for (let down = 0; down < 2; down++) {
      for (let even = group[blossoms.head(arc ^ down)]; even !== base;) {
        const entry = this.entry[group[blossoms.head(mate[even])]];
        connect(mate[even] ^ down);
        connect(entry ^ down);
        even = group[blossoms.head(entry)];
      }
    }
  }

  /** Gives an even group a new mate, and swaps the edges on its path so that the root has one. */
  flip(even: number, newMate: number): void {
    const {blossoms} = this;
    const {group, mate} = blossoms;
    for (;;) {
      const old = mate[even];
      mate[even] = newMate;
      if (old < 0) return;
      const odd = group[blossoms.head(old)];
      const entry = (mate[odd] = this.entry[odd]);
      even = group[blossoms.head(entry)];
      newMate = entry ^ 1;
    }
  }

  /**
   * Expands an odd blossom, and returns its children. The first `kept` of them take its place in the
   * tree: they are the path of even length from its entry to its base, odd and even in turn.
   */
  split(blossom: number): {children: number[]; kept: number} {
    const {blossoms, entry} = this;
    const {next, link, leader} = blossoms;
    const arc = entry[leader[blossom]];
    const tree = this.tree[leader[blossom]];
    const base = blossoms.expand(blossom);
    const first = blossoms.outermost(blossoms.tail(arc));
    const ring = [first];
    for (let child = next[first]; child !== first; child = next[child]) ring.push(child);

    const isForward = ring.indexOf(base) % 2 === 0;
    const children = isForward ? ring : [first].concat(ring.slice(1).reverse());
    const kept = children.indexOf(base) + 1;
    for (const child of children) this.tree[leader[child]] = tree;
    entry[leader[first]] = arc;
    for (let i = 2; i < kept; i += 2) {
      entry[leader[children[i]]] = isForward ? link[children[i - 1]] ^ 1 : link[children[i]];
    }
    for (let i = kept; i < children.length; i++) this.leave(children[i]);
    return {children, kept};
  }

  /** Puts a blossom's nodes in the list of the node `member`, which may be its own leader. */
  private join(blossom: number, member: number): void {
    const {after, before} = this;
    const {leader, size, following} = this.blossoms;
    for (let node = leader[blossom], left = size[blossom]; left > 0; left--) {
      after[node] = after[member];
      before[after[member]] = node;
      after[member] = node;
      before[node] = member;
      node = following[node];
    }
  }

  private leave(blossom: number): void {
    const {after, before} = this;
    const {leader, size, following} = this.blossoms;
    for (let node = leader[blossom], left = size[blossom]; left > 0; left--) {
      after[before[node]] = after[node];
      before[after[node]] = before[node];
      node = following[node];
    }
  }

  private grandparent(even: number): number {
    const {blossoms} = this;
    const {group, mate} = blossoms;
    if (mate[even] < 0) return NONE;
    return group[blossoms.head(this.entry[group[blossoms.head(mate[even])]])];
  }
}
