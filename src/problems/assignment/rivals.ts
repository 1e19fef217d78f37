/**
 * Finds the items that might improve on a kernel's answer, and trusts none of its sums.
 *
 * Another solution differs in weight by a sum of terms: for each bidder that moves, its new value
 * less its old, and for each good given up, its price less its reserve. If all the negative terms
 * and all the errors come to at most R, then a solution that is as cheap has no term above R.
 */
import {PLAIN_ERROR} from '../../exact/weights.js';
import {directed} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {strongComponents} from '../../structures/strong-components.js';
import type {Estimates} from './costs.js';
import {FREE, type Market, type Sale} from './market.js';

/**
 * Let no price or held value exceed S in size. A bidder's terms use two costs up to 2S and two
 * reserves up to S, each with a relative error of 2·PLAIN_ERROR, and a few roundings: under 13 times
 * PLAIN_ERROR·S. What a term's own size adds to that is a tiny share of it, which doubling R covers.
 */
const BIDDER_ERROR = 16 * PLAIN_ERROR;

/** With integer costs, and prices and held values up to 2^51 in size, a term's sign is exact. */
const EXACT_LIMIT = 2251799813685248;

/**
 * Those of the `near` items, none of them held, that lie on an alternating cycle of such items, or
 * on a path that ends by giving up a good that `mayRelease` allows.
 */
export function onExchanges(
  market: Market,
  {mate}: Sale,
  near: Int32Array,
  mayRelease: (good: number) => boolean,
): Int32Array {
  if (near.length === 0) return near;
  const {bidders, nothing} = market;
  // A good stands for its bidder, and `nothing` for all that are unsold.
  const from = ints(near.length + bidders.length);
  const to = ints(from.length);
  let count = 0;
  for (; count < near.length; count++) {
    const bidder = (from[count] = market.tail(near[count]));
    const holder = mate[market.head(bidder, near[count])];
    to[count] = holder === FREE ? nothing : holder;
  }
  for (let i = 0; !market.square && i < bidders.length; i++) {
    const good = market.head(bidders[i], mate[bidders[i]]);
    if (good !== nothing && !mayRelease(good)) continue;
    from[count] = nothing;
    to[count++] = bidders[i];
  }

  const graph = directed(nothing + 1, from.subarray(0, count), to.subarray(0, count));
  const component = strongComponents(graph);
  const kept = ints(near.length);
  count = 0;
  for (let i = 0; i < near.length; i++) {
    if (component[from[i]] === component[to[i]]) kept[count++] = near[i];
  }
  return kept.subarray(0, count);
}

export class Screen {
  /** The largest size of a price or a held value. */
  readonly size: number;
  /** Bounds the total error of any solution's terms. */
  private readonly error: number;
  /** The total of the negative terms, as the last scan found it. */
  private deficit = 0;
  private near: Int32Array;
  private count = 0;

  constructor(
    private readonly market: Market,
    private readonly sale: Sale,
    private readonly costs: Estimates,
  ) {
    const {bidders, goods} = market;
    const {price} = sale;
    let size = 0;
    let exact = costs.integral;
    for (let i = 0; i < goods.length; i++) {
      size = Math.max(size, Math.abs(price[goods[i]]));
      exact &&= Number.isInteger(price[goods[i]]);
    }
    for (let i = 0; i < bidders.length; i++) size = Math.max(size, Math.abs(this.own(bidders[i])));
    this.size = size;
    this.error =
      exact && size <= EXACT_LIMIT ? 0 : bidders.length * (BIDDER_ERROR * size + 4 * costs.error);
    this.near = ints(2 * bidders.length);
  }

  /** Every cheaper solution takes some of these items, and otherwise only held ones. */
  rivals(): Int32Array {
    // With exact sums this is 0: the sale is cheapest if no term is negative, whatever ties.
    let reach = 4 * this.error;
    this.scan(reach);
    if (this.deficit > this.error) this.scan((reach = 2 * (this.deficit + this.error)));
    const near = this.near.subarray(0, this.count);
    return onExchanges(this.market, this.sale, near, good => this.margin(good) <= reach);
  }

  private own(bidder: number): number {
    const item = this.sale.mate[bidder];
    return this.costs.cost[item] + this.sale.price[this.market.head(bidder, item)];
  }

  private margin(good: number): number {
    return this.sale.price[good] - (this.costs.reserve?.[good] ?? 0);
  }

  /** Collects the items whose terms are below `reach`. */
  private scan(reach: number): void {
    const {market} = this;
    const {bidders, goods, offsets, size} = market;
    const {price, mate} = this.sale;
    const {cost} = this.costs;
    this.count = this.deficit = 0;
    for (let i = 0; i < bidders.length; i++) {
      const bidder = bidders[i];
      const end = offsets[bidder + 1];
      const own = this.own(bidder);
      const limit = own + reach;
      let least = own;
      for (
        let arc = offsets[bidder];
        (arc = market.seek(cost, price, bidder, arc, end, limit)) < end;
        arc++
      ) {
        if (arc === mate[bidder]) continue;
        const value = cost[arc] + price[market.goodOf(bidder, arc)];
        if (value < least) least = value;
        this.keep(arc);
      }
      if (market.optional && cost[size + bidder] < limit && mate[bidder] < size) {
        least = Math.min(least, cost[size + bidder]);
        this.keep(size + bidder);
      }
      this.deficit += own - least;
    }
    // To take an unsold good that is priced above its reserve is one more negative term.
    for (let i = 0; !market.square && i < goods.length; i++) {
      const margin = this.margin(goods[i]);
      this.deficit += Math.max(0, mate[goods[i]] === FREE ? margin : -margin);
    }
  }

  private keep(item: number): void {
    if (this.count === this.near.length) {
      const longer = ints(4 * this.count);
      longer.set(this.near);
      this.near = longer;
    }
    this.near[this.count++] = item;
  }
}
