/**
 * Lets the scaling algorithm, which sells every good, solve a market with goods to spare.
 *
 * The market is joined to its mirror image, in which goods bid for bidders, by an arc of cost 0 from
 * each good's image to the good. A good that takes that arc is unsold in both halves.
 */
import {directed, tailsOf} from '../../structures/adjacency.js';
import {doubles} from '../../structures/allocate.js';
import {concat, gather} from '../../structures/arrays.js';
import {Hungarian} from './hungarian.js';
import type {Costs} from './market.js';

/** Solves a list of arcs from the solver's prices and matching. Returns false for a rough answer. */
export type Kernel = (solver: Hungarian, costs: Costs) => boolean;

export function solveMirrored(solver: Hungarian, {cost, integral}: Costs, kernel: Kernel): true {
  const {graph} = solver;
  const {bidders, goods} = solver.parties;
  const {order, heads} = graph;
  const size = heads.length;
  const image = (node: number): number => order + node;

  const tails = tailsOf(graph);
  const doubled = directed(
    2 * order,
    concat(tails, heads.map(image), goods.map(image)),
    concat(heads, tails.map(image), goods),
  );
  const doubledCost = doubles(2 * size + goods.length);
  doubledCost.set(cost);
  doubledCost.set(cost, size);
  const arcCost = gather(doubledCost, doubled.edges);
  const both = new Hungarian(doubled, {
    bidders: concat(bidders, goods.map(image)),
    goods: concat(goods, bidders.map(image)),
    square: true,
  });
  kernel(both, {cost: arcCost, integral});

  // The mean of the halves' duals is optimal for one half, and for integers stays so rounded down.
  solver.clear();
  // The bidders come first, so their arcs have the same numbers in both graphs.
  for (const bidder of bidders) {
    solver.hold(bidder, both.mate[bidder]);
    const good = heads[both.mate[bidder]];
    const arc = both.mate[image(good)];
    const mean = (both.price[good] - arcCost[arc] - both.price[doubled.heads[arc]]) / 2;
    solver.price[good] = Math.max(0, integral ? Math.floor(mean) : mean);
  }
  return true;
}
