/**
 * Some of a market's items, or all its arcs, as the plain list that the Hungarian method and scaling
 * take. There prices start at 0, and a bidder that may go without has a good of its own for that.
 */
import {directed} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {concat, gather, gatherIndices, identity} from '../../structures/arrays.js';
import {Hungarian} from './hungarian.js';
import {FREE, type Costs, type Market, type Parties, type Sale} from './market.js';
import type {Kernel} from './mirror.js';

/** All that the bidders can take. */
export function allItems({size, bidders, optional}: Market): Int32Array {
  const arcs = identity(size);
  return optional
    ? concat(
        arcs,
        bidders.map(bidder => size + bidder),
      )
    : arcs;
}

export class Listing {
  private readonly solver: Hungarian;
  /** The item that each listed arc stands for, unless they have the same numbers. */
  private readonly items: Int32Array | undefined;

  /** The items must be able to serve the bidders of `parties`. */
  constructor(
    private readonly market: Market,
    items = market.optional ? allItems(market) : undefined,
    private readonly parties: Parties = market,
  ) {
    if (!items) {
      this.solver = new Hungarian(market.adjacency(), parties);
      return;
    }
    const {nothing, optional} = market;
    const {bidders, square} = parties;
    const [tails, heads] = [ints(items.length), ints(items.length)];
    for (let i = 0; i < items.length; i++) {
      tails[i] = market.tail(items[i]);
      heads[i] = items[i] < market.size ? market.head(tails[i], items[i]) : nothing + tails[i];
    }
    const graph = directed(optional ? 2 * nothing : nothing, tails, heads);
    const exits = optional ? bidders.map(bidder => nothing + bidder) : ints(0);
    this.items = graph.sources ? items : gatherIndices(items, graph.edges);
    this.solver = new Hungarian(graph, {bidders, goods: concat(parties.goods, exits), square});
  }

  /** Updates the sale. The kernel starts from its matching, and in a square market its prices. */
  solve({cost, reserve, integral, rough}: Costs, {price, mate}: Sale, kernel: Kernel): boolean {
    const {solver, items, market} = this;
    const {bidders, goods, square} = this.parties;
    const {offsets, heads} = solver.graph;
    const listed = items ? gather(cost, items) : cost.subarray(0, market.size);
    const shifted = reserve && !items ? listed.slice() : listed;
    for (let arc = 0; reserve && arc < heads.length; arc++) {
      if (heads[arc] < market.nothing) shifted[arc] += reserve[heads[arc]];
    }

    solver.clear();
    if (square) for (let i = 0; i < goods.length; i++) solver.price[goods[i]] = price[goods[i]];
    for (let i = 0; i < bidders.length; i++) {
      const bidder = bidders[i];
      if (mate[bidder] === FREE) continue;
      let arc = items ? offsets[bidder] : mate[bidder];
      while (items && arc < offsets[bidder + 1] && items[arc] !== mate[bidder]) arc++;
      if (arc < offsets[bidder + 1]) solver.hold(bidder, arc);
    }
    const isFinished = kernel(solver, {cost: shifted, integral, rough});

    for (let i = 0; i < goods.length; i++) {
      const good = goods[i];
      price[good] = solver.price[good] + (reserve ? reserve[good] : 0);
      mate[good] = solver.mate[good];
    }
    for (let i = 0; i < bidders.length; i++) {
      const arc = solver.mate[bidders[i]];
      mate[bidders[i]] = items ? items[arc] : arc;
    }
    return isFinished;
  }
}
