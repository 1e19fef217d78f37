/**
 * Jonker and Volgenant's method (1987) for a full matrix, in O(rows²·columns).
 *
 * Each served bidder holds an arc of least value, prices only rise, and unsold goods keep theirs.
 * A few turns of bidding serve most bidders, and a shortest augmenting path serves each of the rest.
 */
import {doubles, ints} from '../../structures/allocate.js';
import {FREE, type Costs, type Sale} from './market.js';
import {seekInRow, type MatrixMarket} from './matrix-market.js';

/** Bids may raise a price by next to nothing for ever, so they stop at so many for each bidder. */
const BIDS = 3;

/** However few bidders still wait, a search is the faster way after so many turns. */
const TURNS = 24;

/** A first sale stops short of a tie with the second best, which the proof would have to examine. */
const FIRST_RISE = 0.875;

export class JonkerVolgenant {
  /** A good's distance in the present search: Infinity before it is seen, −Infinity once settled. */
  private readonly distance: Float64Array;
  private readonly via: Int32Array;
  /** The sold goods that the search has seen, the settled ones first. */
  private readonly seen: Int32Array;
  private readonly settledAt: Float64Array;
  private readonly waiting: Int32Array;

  constructor(
    private readonly market: MatrixMarket,
    private readonly sale: Sale,
  ) {
    const {bidders} = market;
    this.distance = doubles(market.nothing).fill(Infinity);
    this.via = ints(market.nothing + 1);
    this.seen = ints(bidders.length);
    this.settledAt = doubles(bidders.length);
    this.waiting = ints(bidders.length);
  }

  /** Serves the bidders that the sale has not served. Gives up after searching all cells `scans` times. */
  run({cost, integral}: Costs, scans = Infinity): boolean {
    const {waiting} = this;
    const {bidders} = this.market;
    const {mate} = this.sale;
    let count = 0;
    for (let i = 0; i < bidders.length; i++) {
      if (mate[bidders[i]] === FREE) waiting[count++] = bidders[i];
    }
    for (let turn = 0, bids = BIDS * bidders.length; turn < TURNS && bids > 0; turn++) {
      const bidding = count;
      bids -= bidding;
      count = 0;
      for (let i = 0; i < bidding; i++) {
        const outbid = this.bid(waiting[i], cost, integral ? 1 : FIRST_RISE);
        if (outbid !== FREE) waiting[count++] = outbid;
      }
    }
    for (let i = 0, rows = 0; i < bidders.length; i++) {
      if (mate[bidders[i]] !== FREE) continue;
      if (rows > scans * bidders.length) return false;
      rows += this.augment(bidders[i], cost);
    }
    return true;
  }

  private exitCost(bidder: number, cost: Float64Array): number {
    return this.market.optional ? cost[this.market.size + bidder] : Infinity;
  }

  /** Takes the best good at the price that makes it tie with the second best. Returns who had it. */
  private bid(bidder: number, cost: Float64Array, firstRise: number): number {
    const {market} = this;
    const {price, mate} = this.sale;
    const shift = market.shift(bidder);
    const end = market.offsets[bidder + 1];
    let best = FREE;
    let least = this.exitCost(bidder, cost);
    let second = least;
    for (
      let arc = market.offsets[bidder];
      (arc = seekInRow(cost, price, shift, arc, end, second)) < end;
      arc++
    ) {
      const good = arc - shift;
      const value = cost[arc] + price[good];
      if (value < least) {
        second = least;
        least = value;
        best = good;
      } else second = value;
    }
    if (best === FREE) {
      mate[bidder] = market.size + bidder;
      return FREE;
    }

    const outbid = mate[best];
    if (outbid !== FREE) {
      // To take a good on a tie gains nothing. The search will prefer one that is unsold.
      if (second === least) return FREE;
      mate[outbid] = FREE;
    }
    if (second < Infinity) price[best] += (second - least) * (outbid === FREE ? firstRise : 1);
    mate[best] = bidder;
    mate[bidder] = shift + best;
    return outbid;
  }

  /** Dijkstra's search for the nearest unsold good. Returns how many rows it scanned. */
  private augment(start: number, cost: Float64Array): number {
    const {market, distance, via, seen, settledAt} = this;
    const {offsets, nothing} = market;
    const {price, mate} = this.sale;
    let target = FREE;
    let bound = Infinity;
    let settled = 0;
    let count = 0;

    for (let bidder = start, base = 0; ; settled++) {
      const exit = base + this.exitCost(bidder, cost);
      if (exit < bound) {
        bound = exit;
        via[(target = nothing)] = bidder;
      }
      const shift = market.shift(bidder);
      const end = offsets[bidder + 1];
      for (
        let arc = offsets[bidder];
        (arc = seekInRow(cost, price, shift, arc, end, bound - base)) < end;
        arc++
      ) {
        const good = arc - shift;
        const reached = base + cost[arc] + price[good];
        if (reached >= distance[good]) continue;
        via[good] = bidder;
        if (mate[good] === FREE) {
          bound = reached;
          target = good;
          continue;
        }
        if (distance[good] === Infinity) seen[count++] = good;
        distance[good] = reached;
      }

      let nearest = FREE;
      let least = bound;
      for (let i = settled; i < count; i++) {
        if (distance[seen[i]] < least) least = distance[seen[(nearest = i)]];
      }
      if (nearest === FREE) break;
      const good = seen[nearest];
      seen[nearest] = seen[settled];
      seen[settled] = good;
      settledAt[settled] = least;
      distance[good] = -Infinity;
      bidder = mate[good];
      base = least - cost[mate[bidder]] - price[good];
    }

    for (let i = 0; i < settled; i++) price[seen[i]] += Math.max(0, bound - settledAt[i]);
    for (let i = 0; i < count; i++) distance[seen[i]] = Infinity;
    this.exchange(target);
    return settled + 1;
  }

  /** Moves each bidder on the path to `target` one good along. */
  private exchange(target: number): void {
    const {nothing, size} = this.market;
    const {mate} = this.sale;
    for (let good = target; good !== FREE;) {
      const bidder = this.via[good];
      const shift = this.market.shift(bidder);
      const released = mate[bidder] === FREE ? FREE : mate[bidder] - shift;
      mate[bidder] = good === nothing ? size + bidder : shift + good;
      if (good !== nothing) mate[good] = bidder;
      good = released;
    }
  }
}
