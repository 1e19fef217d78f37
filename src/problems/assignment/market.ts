/**
 * The one shape that the kernels solve: arcs lead from bidders to goods, every bidder takes one
 * arc, and no good is sold twice.
 *
 * Where unmatched nodes have weights, these follow the arcs' weights, and item `size + v` stands
 * for leaving node v out. For a bidder it is an arc to `nothing`, which any number may take if the
 * market is `optional`. For a good it is an arc from `nothing`, and sets the good's least price.
 */
import type {Adjacency} from '../../structures/adjacency.js';

export interface Parties {
  /** In increasing order, as are the goods. */
  readonly bidders: Int32Array;
  readonly goods: Int32Array;
  /** Whether every solution sells every good. */
  readonly square: boolean;
}

export abstract class Market implements Parties {
  /** The number of arcs. */
  readonly size: number;
  /** One more node, after the graph's own. Its price is always 0. */
  readonly nothing: number;
  readonly square: boolean;

  constructor(
    readonly bidders: Int32Array,
    readonly goods: Int32Array,
    /** Whether a bidder may go without a good. */
    readonly optional: boolean,
    /** A node's arcs are those from offsets[node] up to offsets[node + 1]. */
    readonly offsets: Int32Array,
  ) {
    this.nothing = offsets.length - 1;
    this.size = offsets[this.nothing];
    this.square = !optional && bidders.length === goods.length;
  }

  /** The first of a bidder's arcs from `arc` on whose value is below `limit`, or `end`. */
  abstract seek(
    cost: Float64Array,
    price: Float64Array,
    bidder: number,
    arc: number,
    end: number,
    limit: number,
  ): number;
  abstract goodOf(bidder: number, arc: number): number;
  /** What `bidders[position]` takes in one fixed solution. */
  abstract feasible(position: number): number;
  /** The caller's number for an arc. */
  abstract edge(arc: number): number;
  /** That of every arc, unless they are the same. */
  abstract edges(): Int32Array | undefined;
  /** The arcs written out in full. */
  abstract adjacency(): Adjacency;
  protected abstract bidderOf(arc: number): number;

  /** The bidder that can take an item. */
  tail(item: number): number {
    return item < this.size ? this.bidderOf(item) : item - this.size;
  }

  /** What a bidder gets with one of its items. */
  head(bidder: number, item: number): number {
    return item < this.size ? this.goodOf(bidder, item) : this.nothing;
  }
}

export const FREE = -1;

/** A solution, or part of one, with prices. */
export interface Sale {
  /** By good. An arc's value is its cost plus the price of its good. */
  readonly price: Float64Array;
  /** For a bidder its arc, and for a good its bidder, or FREE. */
  readonly mate: Int32Array;
}

/** What a kernel minimises. */
export interface Costs {
  /** By item. */
  readonly cost: Float64Array;
  /** The price of each good while it is unsold, which is also its least. Absent means 0. */
  readonly reserve?: Float64Array;
  /** Whether these are integers, and so the prices must be. */
  readonly integral: boolean;
  /** Whether a good solution will do, as for a step of a search that is far from its end. */
  readonly rough?: boolean;
}
