/**
 * Solves a dense market on a few cheap arcs a bidder, and then prices the rest.
 *
 * If no bidder has an unlisted arc of lower value than the one it holds, the matching and the prices
 * solve the whole market. Otherwise the best such arcs join the list, and it is solved again.
 */
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {Listing} from './listing.js';
import type {Costs, Market, Sale} from './market.js';
import type {Kernel} from './mirror.js';

/** On random costs, a bidder ends up with its k-th cheapest arc about once in 2^k. */
export const ARCS_A_BIDDER = 12;

/** Past this many rounds, or while most bidders want more, the whole market is the faster way. */
const MOST_ROUNDS = 10;

export class Shortlist {
  private readonly items: number[] = [];
  /** One bit for each item. */
  private readonly listed: Uint8Array;
  /** One bidder's best arcs so far, and their values in increasing order. */
  private readonly best = ints(ARCS_A_BIDDER);
  private readonly values = doubles(ARCS_A_BIDDER);

  constructor(
    private readonly market: Market,
    private readonly sale: Sale,
    private readonly kernel: Kernel,
  ) {
    this.listed = bytes(1 + ((market.size + market.nothing) >> 3));
  }

  /** Returns whether it solved the market. The list carries over, as later costs differ little. */
  run(costs: Costs): boolean {
    const {market, sale, items} = this;
    const {bidders} = market;
    const {cost} = costs;
    if (items.length === 0) {
      bidders.forEach((bidder, i) => {
        const exit = market.size + bidder;
        this.list(market.optional ? exit : market.feasible(i));
        this.listBest(i, market.optional ? cost[exit] : Infinity, cost);
      });
    }

    for (let round = 0; round < MOST_ROUNDS; round++) {
      new Listing(market, new Int32Array(items)).solve({...costs, rough: false}, sale, this.kernel);
      let envious = 0;
      bidders.forEach((bidder, i) => {
        const own = sale.mate[bidder];
        const value = cost[own] + sale.price[market.head(bidder, own)];
        if (this.listBest(i, value, cost)) envious++;
      });
      if (envious === 0) return true;
      if (round > 0 && 2 * envious > bidders.length) break;
    }
    return false;
  }

  private list(item: number): void {
    const bit = 1 << (item & 7);
    if ((this.listed[item >> 3] & bit) === 0) this.items.push(item);
    this.listed[item >> 3] |= bit;
  }

  /** Lists a bidder's best arcs of value below `limit`, and returns whether any of them is new. */
  private listBest(position: number, limit: number, cost: Float64Array): boolean {
    const {market, items, values} = this;
    const bidder = market.bidders[position];
    const [start, end] = [market.offsets[bidder], market.offsets[bidder + 1]];
    // Bidders start at different arcs, so that they break ties towards different goods.
    const middle = start + (position % (end - start || 1));
    values.fill(limit);
    this.keepBest(bidder, middle, end, cost);
    this.keepBest(bidder, start, middle, cost);
    const {length} = items;
    for (let i = 0; i < ARCS_A_BIDDER && values[i] < limit; i++) this.list(this.best[i]);
    return items.length > length;
  }

  private keepBest(bidder: number, start: number, end: number, cost: Float64Array): void {
    const {price} = this.sale;
    const {market, best, values} = this;
    let worst = values[ARCS_A_BIDDER - 1];
    for (let arc = start; (arc = market.seek(cost, price, bidder, arc, end, worst)) < end; arc++) {
      const value = cost[arc] + price[market.goodOf(bidder, arc)];
      let at = ARCS_A_BIDDER - 1;
      for (; at > 0 && values[at - 1] > value; at--) {
        values[at] = values[at - 1];
        best[at] = best[at - 1];
      }
      values[at] = value;
      best[at] = arc;
      worst = values[ARCS_A_BIDDER - 1];
    }
  }
}
