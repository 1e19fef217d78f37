/**
 * Orlin and Ahuja's scaling algorithm (1992): O(log(vW)) phases for integer costs up to W.
 *
 * A phase serves every bidder with an arc within 2ε of its least value, from prices that did so
 * for a larger ε. Bidders bid as in Bertsekas's auction, but each for only O(√v) rises of its least
 * value, which costs O(√v·e) in all. That leaves O(√v) of them to shortest augmenting paths.
 *
 * The Hungarian method finishes from the last prices. It has nothing to do once ε is below 1/2v,
 * and usually little long before that, so it is tried whenever a phase finds the prices settled.
 */
import {exponentAbove, powerOfTwo} from '../../exact/doubles.js';
import {survey} from '../../exact/weight-list.js';
import {doubles, ints} from '../../structures/allocate.js';
import type {Hungarian} from './hungarian.js';
import {FREE, type Costs} from './market.js';

/** ε shrinks by this factor from one phase to the next. */
const SHRINK = 8;

/** The prices count as settled when a phase takes fewer bids than this for each bidder. */
const SETTLED_BIDS = 3.5;

/** An early try of the Hungarian method may scan each arc so many times. */
const FINISHING_SCANS = 4;

/** Doubles cannot follow ε for more than so many halvings. */
const MOST_BITS = 48;

class Auction {
  /** Those who were outbid in the present turn. A bid adds one at most, so they reuse its list. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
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
    const {order} = solver.graph;
    this.waiting = ints(solver.parties.bidders.length);
    this.level = doubles(order);
    this.scansLeft = ints(order);
    this.cursor = ints(order);
  }

  /** Returns the number of bids. */
  phase(epsilon: number, patience: number): number {
    const {solver, waiting, scansLeft, cursor} = this;
    const {bidders} = solver.parties;
    solver.mate.fill(FREE);
    scansLeft.fill(patience);
    cursor.set(solver.graph.offsets.subarray(1));
    waiting.set(bidders);

    let bids = 0;
    for (let count = bidders.length; count > 0; count = this.waitingCount) {
      this.waitingCount = 0;
      bids += count;
      for (let i = 0; i < count; i++) {
        const bidder = waiting[i];
        if (!this.bidAtLevel(bidder, epsilon) && scansLeft[bidder]-- > 0) this.bid(bidder, epsilon);
      }
    }
    for (let i = 0; i < bidders.length; i++) {
      if (solver.mate[bidders[i]] === FREE) solver.augment(bidders[i], this.cost, 2 * epsilon);
    }
    return bids;
  }

  /** Bids for the best good until it is ε worse than the second best. */
  private bid(bidder: number, epsilon: number): void {
    const {offsets, heads} = this.solver.graph;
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
    const {offsets, heads} = this.solver.graph;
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
    const {mate, price, graph} = this.solver;
    const good = graph.heads[arc];
    const outbid = mate[good];
    if (outbid !== FREE) {
      mate[outbid] = FREE;
      this.waiting[this.waitingCount++] = outbid;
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
function roundPrices({price, parties: {goods}}: Hungarian): void {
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

/** A guess at how far the costs spread, and at the first ε. Without one, the worst is assumed. */
export interface Guess {
  spread: number;
  epsilon: number;
}

/** A guess may be far too low, so a bidder that keeps losing turns to a search after so many bids. */
const PATIENCE = 64;

/** A rough answer takes so many phases. */
const ROUGH_PHASES = 2;

/** Solves a square market, from the solver's prices. Returns false for a rough answer. */
export function scale(solver: Hungarian, {cost, integral, rough}: Costs, guess?: Guess): boolean {
  const {length} = solver.parties.bidders;
  const top = exponentAbove(guess?.spread ?? 2 * survey(cost).largest);
  const auction = new Auction(solver, cost, powerOfTwo(integral ? Math.max(top, 0) : top));
  const patience = guess ? PATIENCE : SHRINK * Math.ceil(Math.sqrt(length));
  const finest = powerOfTwo(
    Math.max(integral ? -1 - exponentAbove(length) : -1022, top - MOST_BITS),
  );
  // At this ε the Hungarian method is worth a try. It needs integer prices for integer costs.
  const fine = Math.max(powerOfTwo(top) / length, integral ? 1 : 0);
  const finish = (): boolean => solver.run(cost, FINISHING_SCANS * cost.length);
  if (guess && guess.epsilon < fine && finish()) return true;

  let epsilon = powerOfTwo(
    guess ? exponentAbove(Math.max(guess.epsilon, fine / 2)) : Math.max(top - 6, -1022),
  );
  for (let phases = 1; ; phases++) {
    const isSettled = auction.phase(epsilon, patience) < SETTLED_BIDS * length;
    if (epsilon <= finest) break;
    const mayFinish = epsilon <= fine && (!integral || epsilon >= 1);
    if (mayFinish && isSettled && finish()) return true;
    if (rough && guess && phases === ROUGH_PHASES && epsilon > fine) return false;
    epsilon = Math.max(epsilon / SHRINK, integral && epsilon > 1 ? 1 : 0);
  }
  if (integral) roundPrices(solver);
  return solver.run(cost);
}
