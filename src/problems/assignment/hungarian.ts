/**
 * The Hungarian method as successive shortest paths, in O(v·(v log v + e)), on integer costs.
 *
 * An arc's value is its cost plus the price of its good. Each served bidder holds an arc of least
 * value, and prices only rise. Dijkstra's search from an unserved bidder finds the nearest unsold
 * good; raising the prices that it passed keeps the invariant. Unsold goods keep their prices, so
 * where some stay unsold, all prices must start at 0.
 *
 * Each search settles a good once at most, so it ends whatever rounding may do to the sums.
 */
import {doubles, ints} from '../../structures/allocate.js';
import {FibonacciHeap} from '../../structures/fibonacci-heap.js';
import {Shuffler} from '../../structures/shuffler.js';
import {FREE} from './hopcroft-karp.js';
import type {Market} from './market.js';

/** 2^48. Prices past this would leave the next search too few exact bits. */
const WARM_LIMIT = 281474976710656;

export class Hungarian {
  readonly price: Float64Array;
  /** For a bidder its arc, and for a good its bidder. */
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

  constructor(readonly market: Market) {
    const {order} = market.graph;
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

  /** Multiplies the prices, which stay integers. Where that would overflow, starts afresh. */
  rescale(factor: number): void {
    const {price} = this;
    for (let node = 0; node < price.length; node++) price[node] = Math.round(price[node] * factor);
    if (!price.every(value => Math.abs(value) < WARM_LIMIT)) this.clear();
  }

  /** The arc of each bidder. */
  arcs(): Int32Array {
    return this.market.bidders.map(bidder => this.mate[bidder]);
  }

  hold(bidder: number, arc: number): void {
    this.mate[bidder] = arc;
    this.mate[this.market.graph.heads[arc]] = bidder;
  }

  /** Serves all bidders in any way at all, at prices of 0. */
  holdFeasible(): void {
    const {bidders, feasible} = this.market;
    this.clear();
    bidders.forEach((bidder, i) => this.hold(bidder, feasible[i]));
  }

  /** Whether a served bidder has an arc of lower value than its own. */
  envies(bidder: number, cost: Float64Array): boolean {
    const {offsets, heads} = this.market.graph;
    const {price, mate} = this;
    const own = cost[mate[bidder]] + price[heads[mate[bidder]]];
    for (let arc = offsets[bidder], end = offsets[bidder + 1]; arc < end; arc++) {
      if (cost[arc] + price[heads[arc]] < own) return true;
    }
    return false;
  }

  /** Serves all bidders, from the present prices and matching. Gives up after `budget` arcs. */
  run(cost: Float64Array, budget = Infinity): boolean {
    const unserved = this.market.bidders.filter(bidder => !this.takeCheapest(bidder, cost));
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
    const {offsets, heads} = this.market.graph;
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
    const {heads} = this.market.graph;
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
    const {offsets, heads} = this.market.graph;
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
