/**
 * Solves a dense market on a few cheap arcs a bidder, and then prices the rest.
 *
 * If no bidder has an arc of lower value than the one it holds, the matching and the prices solve
 * the whole market. Otherwise each such bidder's best arcs join the list, and it is solved again.
 */
import {directed, tailsOf} from '../../structures/adjacency.js';
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {gather} from '../../structures/arrays.js';
import {Hungarian} from './hungarian.js';
import {isSquare} from './market.js';

/** On random costs, a bidder ends up with its k-th cheapest arc about once in 2^k. */
export const ARCS_A_BIDDER = 16;

/** Past this many rounds, or while most bidders want more, the list is not converging, and the whole market is the faster way. */
const MOST_ROUNDS = 10;

/** Solves a market from the solver's present prices and matching. */
type Solve = (solver: Hungarian, cost: Float64Array) => void;

export class Shortlist {
  private readonly arcs: number[] = [];
  private readonly listed: Uint8Array;
  private readonly tails: Int32Array;
  /** One bidder's best arcs so far, and their values in increasing order. */
  private readonly best = ints(ARCS_A_BIDDER);
  private readonly values = doubles(ARCS_A_BIDDER);

  constructor(
    private readonly whole: Hungarian,
    private readonly solve: Solve,
  ) {
    this.tails = tailsOf(whole.market.graph);
    this.listed = bytes(this.tails.length);
  }

  /** Returns whether it solved the market. The list carries over, as later costs differ little. */
  run(cost: Float64Array): boolean {
    const {bidders, feasible} = this.whole.market;
    if (this.arcs.length === 0) {
      bidders.forEach((bidder, i) => {
        this.list(feasible[i]);
        this.listBest(bidder, feasible[i], cost);
      });
    }

    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.solveListed(cost);
      const envious = bidders.filter(bidder => this.whole.envies(bidder, cost));
      if (round > 0 && 2 * envious.length > bidders.length) break;
      const {length} = this.arcs;
      for (const bidder of envious) this.listBest(bidder, this.whole.mate[bidder], cost);
      if (this.arcs.length === length) return true;
    }
    return false;
  }

  private list(arc: number): void {
    if (this.listed[arc] === 0) this.arcs.push(arc);
    this.listed[arc] = 1;
  }

  /** Scans from `first` round to it again, so that bidders break ties towards different goods. */
  private listBest(bidder: number, first: number, cost: Float64Array): void {
    const {offsets} = this.whole.market.graph;
    this.values.fill(Infinity);
    this.keepBest(first, offsets[bidder + 1], cost);
    this.keepBest(offsets[bidder], first, cost);
    for (let i = 0; i < ARCS_A_BIDDER && this.values[i] < Infinity; i++) this.list(this.best[i]);
  }

  private keepBest(start: number, end: number, cost: Float64Array): void {
    const {heads} = this.whole.market.graph;
    const {price} = this.whole;
    const {best, values} = this;
    let worst = values[ARCS_A_BIDDER - 1];
    for (let arc = start; arc < end; arc++) {
      const value = cost[arc] + price[heads[arc]];
      if (value >= worst) continue;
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

  private solveListed(cost: Float64Array): void {
    const {whole} = this;
    const {market} = whole;
    const graph = directed(
      market.graph.order,
      this.tails,
      market.graph.heads,
      Int32Array.from(this.arcs),
    );
    const solver = new Hungarian({...market, graph});
    if (isSquare(market)) {
      solver.price.set(whole.price);
      graph.edges.forEach((arc, listedArc) => {
        if (whole.mate[this.tails[arc]] === arc) solver.hold(this.tails[arc], listedArc);
      });
    }
    this.solve(solver, gather(cost, graph.edges));

    whole.price.set(solver.price);
    whole.mate.set(solver.mate);
    for (const bidder of market.bidders) whole.mate[bidder] = graph.edges[solver.mate[bidder]];
  }
}
