/**
 * The exact pass for assignment: precision scaling with the ordinary kernels.
 *
 * A good's potential is minus its price, and a bidder's makes its own item tight. The matching is
 * cheapest once no reduced cost is negative, given that no price is below its reserve, and that
 * unsold goods are at theirs. Otherwise no matching is cheaper by more than the deficit, the total
 * of the negative reduced costs. A round solves the market again on the reduced costs, in a unit
 * about 2^−35 of the deficit, and adds the prices that it finds. Once the unit is 1, nothing that
 * matters is rounded.
 */
import {scaledDouble} from '../../exact/doubles.js';
import {SURE_BITS, type Potentials} from './potentials.js';
import type {Weights} from '../../exact/weights.js';
import {undirected} from '../../structures/adjacency.js';
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {concat, gatherIndices} from '../../structures/arrays.js';
import {allItems, Listing} from './listing.js';
import {FREE, type Market, type Parties, type Sale} from './market.js';
import type {Kernel} from './mirror.js';
import {onExchanges} from './rivals.js';
import {runEither, runHungarian} from './strategy.js';

/** From prices of 0 the Hungarian method finds the least prices, which stay far below this cost. */
const OUT_OF_REACH = 281474976710656;

export class AssignmentRefinement {
  /** By item, for those in `live`. */
  private readonly reduced: Float64Array;
  /** The items that are not held and may be in a cheapest matching, and the nodes that they affect. */
  private live = ints(0);
  private parties: Parties;

  /** Changes the sale's matching, and uses its prices as scratch space. */
  constructor(
    private readonly market: Market,
    private readonly weights: Weights,
    private readonly sale: Sale,
    private readonly potentials: Potentials,
  ) {
    this.reduced = doubles(weights.length);
    this.parties = market;
  }

  /** Makes the matching a cheapest one, given that such a one needs no items but `rivals`. */
  repair(rivals: Int32Array): void {
    this.narrow(rivals);
    for (let round = 0; this.live.length > 0; round++) {
      const deficit = this.settle(round);
      if (deficit === 0) return;
      // The 2 covers the errors of the reduced costs.
      this.narrow(this.exchangeable(2 * deficit));
      if (this.live.length > 0) this.round(deficit, round === 0 ? runEither : runHungarian);
    }
  }

  /** Makes the potentials feasible on every item, and so a proof. */
  complete(): void {
    this.live = this.unheld(allItems(this.market));
    for (let round = 0; ; round++) {
      const deficit = this.settle(round);
      if (deficit === 0) return;
      this.round(deficit, runHungarian);
    }
  }

  /** After `complete`: the bidders' items that some cheapest matching has. */
  critical(): Int32Array {
    return concat(gatherIndices(this.sale.mate, this.market.bidders), this.exchangeable(0));
  }

  /**
   * After `complete`: values y by node with y(bidder) + y(good) ≤ w on every arc. A node that can be
   * left out has y at most its own weight, and equal to it if it is left out.
   */
  dualValues(): bigint[] {
    const {bidders, goods, nothing} = this.market;
    const potentials = this.potentials.values;
    const values = Array.from({length: nothing}, (_, node) => this.idleWeight(node));
    // Only where every good is sold can a price be below its reserve, and there a shift is free.
    let shift = 0n;
    for (const good of goods) {
      if (potentials[good] - values[good] > shift) shift = potentials[good] - values[good];
    }
    for (const good of goods) values[good] = potentials[good] - shift;
    for (const bidder of bidders) values[bidder] = shift - potentials[bidder];
    return values;
  }

  /** The live items on an exchange with no reduced cost, nor margin given up, above `limit`. */
  private exchangeable(limit: number): Int32Array {
    const near = this.live.filter(item => this.reduced[item] <= limit);
    const isActive = this.activeNodes(near);
    const mayRelease = (good: number): boolean =>
      isActive[good] === 1 && this.margin(good) <= limit;
    return onExchanges(this.market, this.sale, near, mayRelease);
  }

  private unheld(items: Int32Array): Int32Array {
    return items.filter(item => this.sale.mate[this.market.tail(item)] !== item);
  }

  /** 1 for the bidders of some items, and for the goods that those hold or might take. */
  private activeNodes(items: Int32Array): Uint8Array {
    const {market} = this;
    const isActive = bytes(market.nothing + 1);
    for (let i = 0; i < items.length; i++) {
      const bidder = market.tail(items[i]);
      isActive[bidder] = isActive[market.head(bidder, items[i])] = 1;
      isActive[market.head(bidder, this.sale.mate[bidder])] = 1;
    }
    return isActive;
  }

  /** The items lie on exchanges, so whoever holds one of their goods is among their bidders. */
  private narrow(items: Int32Array): void {
    const {bidders, goods, square} = this.parties;
    const isActive = this.activeNodes(items);
    this.live = items;
    this.parties = {
      bidders: bidders.filter(bidder => isActive[bidder] === 1),
      goods: goods.filter(good => isActive[good] === 1),
      square,
    };
  }

  /** What a node weighs when it is left out, which for a good is its potential at its reserve. */
  private idleWeight(node: number): bigint {
    const item = this.market.size + node;
    return item < this.weights.length ? this.weights.integer(item) : 0n;
  }

  /** A good's price less its reserve, as a reduced cost. */
  private margin(good: number): number {
    const {market, potentials} = this;
    const item = market.size + good;
    if (item < this.weights.length) return potentials.reducedCost(item, market.nothing, good);
    const price = -potentials.values[good];
    // Nothing but 0 may be reported as 0.
    return scaledDouble(price, -potentials.unit) || Math.sign(Number(price)) * Number.MIN_VALUE;
  }

  /** Restores the invariants, updates the reduced costs, and returns the deficit. */
  private measure(): number {
    const {live, reduced, potentials, market, weights} = this;
    const {bidders, goods, square} = this.parties;
    const {mate} = this.sale;
    for (const good of square ? [] : goods) {
      const margin = this.margin(good);
      if (margin < 0 || (margin > 0 && mate[good] === FREE)) {
        potentials.set(good, this.idleWeight(good));
      }
    }
    for (const bidder of bidders) {
      const own = mate[bidder];
      potentials.set(bidder, potentials.values[market.head(bidder, own)] - weights.integer(own));
    }

    const worst = doubles(market.nothing);
    for (let i = 0; i < live.length; i++) {
      const item = live[i];
      const bidder = market.tail(item);
      reduced[item] = potentials.reducedCost(item, bidder, market.head(bidder, item));
      if (reduced[item] < worst[bidder]) worst[bidder] = reduced[item];
    }
    return worst.reduce((deficit, value) => deficit - value, 0);
  }

  /**
   * As `measure`, but first tries a short cut. Unless weights nearly tie, the items that are nearly
   * tight are meant to be exactly so, and that gives all the digits of the potentials at once.
   */
  private settle(round: number): number {
    const deficit = this.measure();
    // Where it fails it is likely to fail again, so the tries grow ever rarer.
    if (deficit === 0 || (round & (round - 1)) !== 0) return deficit;
    const {potentials} = this;
    const before = potentials.values.slice();
    this.tighten(2 * deficit);
    const rest = this.measure();
    if (rest < deficit) return rest;
    for (const good of this.parties.goods) potentials.set(good, before[good]);
    return this.measure();
  }

  /** Makes the items tight along a spanning forest of those within `limit` of it. */
  private tighten(limit: number): void {
    const {market, potentials, weights} = this;
    const {nothing} = market;
    const {bidders, goods, square} = this.parties;
    const items = concat(
      gatherIndices(this.sale.mate, bidders),
      this.live.filter(item => this.reduced[item] <= limit),
    );
    const tails = items.map(item => market.tail(item));
    const ends = items.map((item, i) => market.head(tails[i], item));
    const {offsets, heads, edges} = undirected(nothing + 1, tails, ends);

    const isSet = bytes(nothing + 1);
    const spread = (queue: number[]): void => {
      for (const node of queue) isSet[node] = 1;
      for (const node of queue) {
        for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
          if (isSet[heads[arc]] === 1) continue;
          isSet[heads[arc]] = 1;
          const weight = weights.integer(items[edges[arc]]);
          const step = tails[edges[arc]] === node ? weight : -weight;
          potentials.set(heads[arc], potentials.values[node] + step);
          queue.push(heads[arc]);
        }
      }
    };
    const atReserve = square ? [] : goods.filter(good => this.margin(good) <= limit);
    for (const good of atReserve) potentials.set(good, this.idleWeight(good));
    spread([nothing, ...atReserve]);
    for (const good of goods) if (isSet[good] === 0) spread([good]);
  }

  private round(deficit: number, kernel: Kernel): void {
    const {market, potentials, reduced, parties, sale} = this;
    const factor = potentials.zoom(8 * deficit, SURE_BITS);
    const held = gatherIndices(sale.mate, parties.bidders);
    for (const item of held) reduced[item] = 0;
    for (const item of this.live) {
      reduced[item] = Math.min(Math.round(reduced[item] * factor), OUT_OF_REACH);
    }
    // A good whose margin is cut off here is too dear to give up.
    const reserve = parties.square ? undefined : doubles(market.nothing);
    for (const good of parties.goods) {
      sale.price[good] = 0;
      if (reserve)
        reserve[good] = -Math.round(Math.min(this.margin(good), 4 * deficit * factor + 1));
    }

    const items = concat(held, this.live);
    new Listing(market, items, parties).solve(
      {cost: reduced, reserve, integral: true},
      sale,
      kernel,
    );
    for (const good of parties.goods) potentials.add(good, -sale.price[good]);
    this.live = this.unheld(items);
  }
}
