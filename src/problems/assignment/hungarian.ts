/**
 * The Hungarian method as successive shortest paths, in O(v·(v log v + e)).
 *
 * An arc's value is its cost plus the price of its good. Each served bidder holds an arc of least
 * value, and prices only rise. Dijkstra's search from an unserved bidder finds the nearest unsold
 * good; raising the prices that it passed keeps the invariant. Unsold goods keep their prices, so
 * where some stay unsold, all prices must start at 0.
 *
 * Each search settles a good once at most, so it ends whatever rounding may do to the sums.
 */
import type {Adjacency} from '../../structures/adjacency.js';
import {doubles, ints} from '../../structures/allocate.js';
import {FibonacciHeap} from '../../structures/fibonacci-heap.js';
import {Shuffler} from '../../structures/shuffler.js';
import {FREE, type Parties, type Sale} from './market.js';

export class Hungarian implements Sale {
  readonly price: Float64Array;
  readonly mate: Int32Array;
  /** How many arcs the searches have scanned. */
  private work = 0;

  private readonly heap: FibonacciHeap;
  /** A good's distance in the present search: Infinity before it is seen, −Infinity once settled. */
  private readonly distance: Float64Array;
  private readonly viaArc: Int32Array;
  private readonly viaBidder: Int32Array;
  private readonly seen: Int32Array;
  private seenCount = 0;
  /** The nearest unsold good so far. Nothing as far as that enters the heap. */
  private target = FREE;
  private bound = Infinity;

  constructor(
    readonly graph: Adjacency,
    readonly parties: Parties,
  ) {
    const {order} = graph;
    this.price = doubles(order);
    this.mate = ints(order).fill(FREE);
    this.heap = new FibonacciHeap(order);
    this.distance = doubles(order).fill(Infinity);
    this.viaArc = ints(order);
    this.viaBidder = ints(order);
    this.seen = ints(order);
  }

  clear(): void {
    this.price.fill(0);
    this.mate.fill(FREE);
  }

  hold(bidder: number, arc: number): void {
    this.mate[bidder] = arc;
    this.mate[this.graph.heads[arc]] = bidder;
  }

  /** Serves all bidders, from the present prices and matching. Gives up after `budget` arcs. */
  run(cost: Float64Array, budget = Infinity): boolean {
    const unserved = this.parties.bidders.filter(bidder => !this.takeCheapest(bidder, cost));
    // In their given order, searches along a chain can each retrace all of it.
    new Shuffler().shuffle(unserved);
    this.work = 0;
    for (let i = 0; i < unserved.length; i++) {
      if (this.work > budget) return false;
      this.augment(unserved[i], cost, 0);
    }
    return true;
  }

  /** Lets a bidder keep or take an arc of least value, if its good is to be had. */
  private takeCheapest(bidder: number, cost: Float64Array): boolean {
    const {offsets, heads} = this.graph;
    const {price, mate} = this;
    if (mate[bidder] !== FREE) mate[heads[mate[bidder]]] = FREE;
    let best = mate[bidder];
    let least = best === FREE ? Infinity : cost[best] + price[heads[best]];
    for (let arc = offsets[bidder], end = offsets[bidder + 1]; arc < end; arc++) {
      const value = cost[arc] + price[heads[arc]];
      if (value > least || (value === least && best !== FREE)) continue;
      least = value;
      best = mate[heads[arc]] === FREE ? arc : FREE;
    }
    mate[bidder] = best;
    if (best !== FREE) mate[heads[best]] = bidder;
    return best !== FREE;
  }

  /** Serves one more bidder. Held arcs may be up to `slack` above the least value, and stay so. */
  augment(start: number, cost: Float64Array, slack: number): void {
    const {heads} = this.graph;
    const {heap, price, mate, distance} = this;
    this.bound = Infinity;
    this.scan(start, 0, cost);
    while (heap.size > 0) {
      const good = heap.pop();
      const reached = distance[good];
      if (reached >= this.bound) break;
      distance[good] = -Infinity;
      this.scan(mate[good], reached + slack - cost[mate[mate[good]]] - price[good], cost);
    }

    heap.clear();
    while (this.seenCount > 0) {
      const good = this.seen[--this.seenCount];
      if (distance[good] === -Infinity) price[good] += Math.max(0, this.bound - heap.keys[good]);
      distance[good] = Infinity;
    }
    for (let good = this.target; good !== FREE;) {
      const bidder = this.viaBidder[good];
      const released = bidder === start ? FREE : heads[mate[bidder]];
      mate[bidder] = this.viaArc[good];
      mate[good] = bidder;
      good = released;
    }
  }

  private scan(bidder: number, base: number, cost: Float64Array): void {
    const {offsets, heads} = this.graph;
    const {heap, price, mate, distance} = this;
    const end = offsets[bidder + 1];
    let {bound} = this;
    this.work += end - offsets[bidder];
    for (let arc = offsets[bidder]; arc < end; arc++) {
      const good = heads[arc];
      const reached = base + cost[arc] + price[good];
      if (reached >= bound || reached >= distance[good]) continue;
      this.viaArc[good] = arc;
      this.viaBidder[good] = bidder;
      if (mate[good] === FREE) {
        bound = reached;
        this.target = good;
        continue;
      }
      if (distance[good] === Infinity) {
        this.seen[this.seenCount++] = good;
        heap.push(good, reached);
      } else heap.decrease(good, reached);
      distance[good] = reached;
    }
    this.bound = bound;
  }
}
