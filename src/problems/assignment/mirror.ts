/**
 * Lets the scaling algorithm, which sells every good, solve a market with goods to spare.
 *
 * The market is joined to its mirror image, in which goods bid for bidders, by an arc of cost 0 from
 * each good's image to the good. A good that takes that arc is unsold in both halves.
 */
import {directed, tailsOf} from '../../structures/adjacency.js';
import {doubles, ints} from '../../structures/allocate.js';
import {concat, gather} from '../../structures/arrays.js';
import {Hungarian} from './hungarian.js';
import {scale} from './scaling.js';

export function scaleMirrored(solver: Hungarian, cost: Float64Array): void {
  const {graph, bidders, goods} = solver.market;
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
  const both = new Hungarian({
    graph: doubled,
    bidders: concat(bidders, goods.map(image)),
    goods: concat(goods, bidders.map(image)),
    feasible: ints(0),
  });
  scale(both, arcCost);

  // The mean of the halves' duals is optimal for one half, and stays so when rounded down.
  solver.clear();
  for (const good of goods) {
    const arc = both.mate[image(good)];
    const mirrored = arcCost[arc] + both.price[doubled.heads[arc]];
    solver.price[good] = Math.max(0, Math.floor((both.price[good] - mirrored) / 2));
  }
  // The bidders come first, so their arcs have the same numbers in both graphs.
  for (const bidder of bidders) solver.hold(bidder, both.mate[bidder]);
}
