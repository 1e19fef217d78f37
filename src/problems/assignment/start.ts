/** The prices and the partial matching from which a kernel starts. They affect speed only. */
import {FREE, type Costs, type Market, type Sale} from './market.js';

const SAMPLED_ARCS = 32;

/** Whether many arcs cost the same, as where one constant marks all the bad pairs. */
export function hasPlateau({size}: Market, cost: Float64Array): boolean {
  const step = Math.ceil(size / SAMPLED_ARCS);
  let ties = 0;
  for (let arc = 1; arc < size; arc += step) if (cost[arc] === cost[arc - 1]) ties++;
  return 4 * ties * step > size;
}

/** Prices each good so that it costs 0 to the bidder that finds it cheapest, who takes it if free. */
function reduceColumns(market: Market, cost: Float64Array, {price, mate}: Sale): void {
  const {bidders, goods, offsets} = market;
  for (let i = 0; i < goods.length; i++) price[goods[i]] = -Infinity;
  for (let i = 0; i < bidders.length; i++) {
    const bidder = bidders[i];
    const end = offsets[bidder + 1];
    for (
      let arc = offsets[bidder];
      (arc = market.seek(cost, price, bidder, arc, end, 0)) < end;
      arc++
    ) {
      const good = market.goodOf(bidder, arc);
      price[good] = -cost[arc];
      mate[good] = arc;
    }
  }
  for (let i = 0; i < goods.length; i++) {
    const good = goods[i];
    const bidder = market.tail(mate[good]);
    const isFree = mate[bidder] === FREE;
    if (isFree) mate[bidder] = mate[good];
    mate[good] = isFree ? bidder : FREE;
  }
}

export function startAfresh(market: Market, {cost, reserve}: Costs, sale: Sale): void {
  sale.mate.fill(FREE);
  // Different prices would break a plateau's ties, and send all its bidders after the same goods.
  if (market.square && !hasPlateau(market, cost)) reduceColumns(market, cost, sale);
  else if (reserve) sale.price.set(reserve);
  else sale.price.fill(0);
}
