/**
 * Orlin and Ahuja's scaling algorithm (1992): O(log(vW)) phases for integer costs up to W.
 *
 * A phase serves every bidder with an arc within 2ε of its least value, from prices that did so
 * for a larger ε. Bidders bid as in Bertsekas's auction, but each for only O(√v) rises of its least
 * value, which costs O(√v·e) in all. That leaves O(√v) of them to shortest augmenting paths.
 *
 * The Hungarian method then runs from the final prices. It finds nothing to do if ε fell below
 * 1/2v, and mends the rest if doubles ran out of bits before that.
 */
import {FixedDeque} from 'mnemonist';
import {exponentAbove, powerOfTwo} from '../../exact/doubles.js';
import {survey} from '../../exact/weight-list.js';
import {doubles, ints} from '../../structures/allocate.js';
import {FREE} from './hopcroft-karp.js';
import type {Hungarian} from './hungarian.js';

/** ε shrinks by this factor from one phase to the next. */
const SHRINK = 8;

class Auction {
  private readonly waiting: FixedDeque<number>;
  /** A bidder's least value at its last full scan, and how many of those it has left. */
  private readonly level: Float64Array;
  private readonly scansLeft: Int32Array;
  /** No arc before this one is still within ε of the bidder's level. */
  private readonly cursor: Int32Array;

  constructor(
    private readonly solver: Hungarian,
    private readonly cost: Float64Array,
    private readonly spread: number,
  ) {
    const {graph, bidders} = solver.market;
    this.waiting = new FixedDeque<number>(Int32Array, bidders.length);
    this.level = doubles(graph.order);
    this.scansLeft = ints(graph.order);
    this.cursor = ints(graph.order);
  }

  phase(epsilon: number): void {
    const {solver, waiting, scansLeft, cursor} = this;
    const {graph, bidders} = solver.market;
    solver.mate.fill(FREE);
    scansLeft.fill(SHRINK * Math.ceil(Math.sqrt(bidders.length)));
    cursor.set(graph.offsets.subarray(1));
    for (let i = 0; i < bidders.length; i++) waiting.push(bidders[i]);

    while (waiting.size > 0) {
      const bidder = waiting.shift() as number;
      if (!this.bidAtLevel(bidder, epsilon) && scansLeft[bidder]-- > 0) this.bid(bidder, epsilon);
    }
    for (let i = 0; i < bidders.length; i++) {
      if (solver.mate[bidders[i]] === FREE) solver.augment(bidders[i], this.cost, 2 * epsilon);
    }
  }

  /** Bids for the best good until it is ε worse than the second best. */
  private bid(bidder: number, epsilon: number): void {
    const {offsets, heads} = this.solver.market.graph;
    const {cost} = this;
    const {price} = this.solver;
    const end = offsets[bidder + 1];
    let best = offsets[bidder];
    let least = Infinity;
    let second = Infinity;
    for (let arc = best; arc < end; arc++) {
      const value = cost[arc] + price[heads[arc]];
      if (value >= second) continue;
      second = Math.max(value, least);
      if (value < least) {
        least = value;
        best = arc;
      }
    }
    this.level[bidder] = least;
    this.cursor[bidder] = second < least + epsilon ? offsets[bidder] : end;
    this.buy(bidder, best, Math.min(second - least, this.spread) + epsilon);
  }

  /** Works through the near-ties of the last scan, so that the next scan finds a level ε higher. */
  private bidAtLevel(bidder: number, epsilon: number): boolean {
    const {offsets, heads} = this.solver.market.graph;
    const {cost, cursor} = this;
    const {price} = this.solver;
    const limit = this.level[bidder] + epsilon;
    for (let arc = cursor[bidder], end = offsets[bidder + 1]; arc < end; arc++) {
      const value = cost[arc] + price[heads[arc]];
      if (value >= limit) continue;
      cursor[bidder] = arc + 1;
      this.buy(bidder, arc, limit + epsilon - value);
      return true;
    }
    cursor[bidder] = offsets[bidder + 1];
    return false;
  }

  private buy(bidder: number, arc: number, rise: number): void {
    const {mate, price, market} = this.solver;
    const good = market.graph.heads[arc];
    const outbid = mate[good];
    if (outbid !== FREE) {
      mate[outbid] = FREE;
      this.waiting.push(outbid);
    }
    mate[good] = bidder;
    mate[bidder] = arc;
    price[good] += rise;
  }
}

/**
 * Rounds prices to integers, all up or down from one cut through their fractional parts. A cut
 * with no fraction within 2ε below it turns "within 2ε of the least value" into "of least value".
 * The widest gap between v fractions is such a cut once ε < 1/2v.
 */
function roundPrices({price, market: {goods}}: Hungarian): void {
  const fractions = Float64Array.from(goods, good => price[good] - Math.floor(price[good])).sort();
  let cut = fractions[0];
  let widest = cut + 1 - fractions[fractions.length - 1];
  for (let i = 1; i < fractions.length; i++) {
    if (fractions[i] - fractions[i - 1] <= widest) continue;
    widest = fractions[i] - fractions[i - 1];
    cut = fractions[i];
  }
  for (const good of goods) price[good] = Math.floor(price[good] - cut);
}

/** Solves a square market, from prices of 0. */
export function scale(solver: Hungarian, cost: Float64Array): void {
  const {largest} = survey(cost);
  const auction = new Auction(solver, cost, 2 * largest);
  const top = exponentAbove(largest + 1);
  const finest = powerOfTwo(Math.max(-1 - exponentAbove(solver.market.bidders.length), top - 50));
  for (let epsilon = powerOfTwo(top - 2); epsilon > finest;) {
    epsilon = Math.max(epsilon / SHRINK, finest);
    auction.phase(epsilon);
  }
  roundPrices(solver);
  solver.run(cost);
}
