/**
 * The exact pass for assignment: precision scaling with the ordinary kernel.
 *
 * A good's potential is minus its price, and a bidder's makes its own arc tight. The matching is
 * cheapest once no reduced cost is negative, given that prices are at least 0, and 0 where unsold.
 * Otherwise no matching is cheaper by more than the deficit, the total of the negative reduced
 * costs. A round solves the market again on the reduced costs, in a unit about 2^−35 of the deficit,
 * and adds the prices that it finds. Once the unit is 1, nothing that matters is rounded.
 */
import {scaledDouble} from '../../exact/doubles.js';
import {SURE_BITS, type Potentials} from '../../exact/potentials.js';
import type {Weights} from '../../exact/weights.js';
import {directed, tailsOf} from '../../structures/adjacency.js';
import {doubles, ints} from '../../structures/allocate.js';
import {gatherIndices, marks} from '../../structures/arrays.js';
import {strongComponents} from '../../structures/strong-components.js';
import {Hungarian} from './hungarian.js';
import {isSquare, type Market} from './market.js';

/** From prices of 0 the kernel finds the least prices, which stay far below this cost. */
const OUT_OF_REACH = 281474976710656;

export class AssignmentRefinement {
  private readonly tails: Int32Array;
  private readonly reduced: Float64Array;

  /** `live` holds the arcs that may be in a cheapest matching, `matched` among them. */
  constructor(
    private readonly market: Market,
    private readonly weights: Weights,
    public matched: Int32Array,
    readonly potentials: Potentials,
    private live: Int32Array,
  ) {
    this.tails = tailsOf(market.graph);
    this.reduced = doubles(this.tails.length);
  }

  /**
   * Makes `matched` a cheapest matching, given that no good with a price above `reach` is unsold in
   * a cheaper one. Only arcs that could improve it are kept, and unless weights tie there are none.
   */
  repair(reach: number): void {
    this.live = this.exchangeable(reach);
    while (this.live.length > this.matched.length) {
      const deficit = this.measure();
      if (deficit === 0) return;
      // The 2 covers the errors of the reduced costs.
      this.live = this.exchangeable(2 * deficit);
      if (this.live.length > this.matched.length) this.round(deficit);
    }
  }

  /** As `repair`, and makes the potentials feasible on every arc. */
  complete(): void {
    for (let deficit = this.measure(); deficit > 0; deficit = this.measure()) this.round(deficit);
  }

  /**
   * The matched arcs, and the live ones on an alternating cycle or path on which no reduced cost,
   * nor the price of the good given up, exceeds `limit`. After `complete`, a limit of 0 gives the
   * arcs of all cheapest matchings.
   */
  exchangeable(limit: number): Int32Array {
    const {order, heads} = this.market.graph;
    const {tails, matched} = this;
    // A good stands for its bidder, and one more node for all that are unsold.
    const holder = ints(order).fill(order);
    for (const arc of matched) holder[heads[arc]] = tails[arc];
    const near = this.live.filter(arc => this.reduced[arc] <= limit);
    const released = isSquare(this.market)
      ? ints(0)
      : matched.filter(
          arc => this.price(heads[arc]) <= limit && (limit > 0 || this.isFree(heads[arc])),
        );

    const from = ints(near.length + released.length).fill(order);
    const to = ints(from.length);
    from.set(gatherIndices(tails, near));
    to.set(gatherIndices(holder, gatherIndices(heads, near)));
    to.set(gatherIndices(tails, released), near.length);
    const component = strongComponents(directed(order + 1, from, to));
    return near.filter((_, i) => component[from[i]] === component[to[i]]);
  }

  private isFree(good: number): boolean {
    return this.potentials.values[good] === 0n;
  }

  private price(good: number): number {
    return -scaledDouble(this.potentials.values[good], -this.potentials.unit);
  }

  /** Restores the invariants, updates the reduced costs, and returns the deficit. */
  private measure(): number {
    const {live, reduced, potentials, tails, matched, market} = this;
    const {order, heads} = market.graph;
    if (!isSquare(market)) {
      const sold = marks(order, gatherIndices(heads, matched));
      for (const good of market.goods)
        if (sold[good] === 0 && !this.isFree(good)) potentials.set(good, 0n);
    }
    const held = ints(order);
    for (const arc of matched) {
      held[tails[arc]] = arc;
      potentials.set(tails[arc], potentials.values[heads[arc]] - this.weights.integer(arc));
    }

    const worst = doubles(order);
    for (let i = 0; i < live.length; i++) {
      const arc = live[i];
      const tail = tails[arc];
      reduced[arc] = held[tail] === arc ? 0 : potentials.reducedCost(arc, tail, heads[arc]);
      if (reduced[arc] < worst[tail]) worst[tail] = reduced[arc];
    }
    return worst.reduce((deficit, value) => deficit - value, 0);
  }

  private round(deficit: number): void {
    const {market, potentials, reduced} = this;
    const factor = potentials.zoom(8 * deficit, SURE_BITS);
    const discount = isSquare(market) ? undefined : this.discount(Math.ceil(4 * deficit * factor));

    const graph = directed(market.graph.order, this.tails, market.graph.heads, this.live);
    const cost = doubles(graph.edges.length);
    for (let arc = 0; arc < cost.length; arc++) {
      const units = Math.min(Math.round(reduced[graph.edges[arc]] * factor), OUT_OF_REACH);
      cost[arc] = discount ? units - discount[graph.heads[arc]] : units;
    }
    const solver = new Hungarian({...market, graph});
    solver.run(cost);
    this.matched = gatherIndices(graph.edges, solver.arcs());
    for (const good of market.goods) potentials.add(good, -solver.price[good]);
  }

  /**
   * Takes up to `most` units off each price, and returns how many. The kernel must start from
   * prices of 0, so it gets them as lower costs. A good with a price left is too dear to give up.
   */
  private discount(most: number): Float64Array {
    const {potentials} = this;
    const discount = doubles(this.market.graph.order);
    for (const good of this.market.goods) {
      if (this.isFree(good)) continue;
      const units = Number(-potentials.values[good] >> BigInt(potentials.unit));
      potentials.add(good, (discount[good] = Math.min(units, most)));
    }
    return discount;
  }
}
