/** Jonker and Volgenant's start (1987), which leaves few rows to the Hungarian method's searches. */
import {ints} from '../../structures/allocate.js';
import {FREE, toleranceAt, type Assignment, type Costs} from './bipartite.js';

/** Bids may raise a price by next to nothing for ever, so they stop at so many for each row. */
const BIDS = 3;

/** A first bid stops short of a tie with the second best, which the proof would have to examine. */
const FIRST_RISE = 0.875;

const SAMPLED_ARCS = 32;

/** Whether many arcs cost the same, as where one constant marks all the bad pairs. */
export function hasPlateau(cost: Float64Array): boolean {
  const step = Math.ceil(cost.length / SAMPLED_ARCS);
  let ties = 0;
  for (let arc = 1; arc < cost.length; arc += step) if (cost[arc] === cost[arc - 1]) ties++;
  return 4 * ties * step > cost.length;
}

/**
 * Column reduction, for a square problem with no row assigned: prices each column so that its
 * cheapest arc has value 0, and gives it to that arc's row if that is free.
 */
export function reduceColumns(assignment: Assignment, {cost}: Costs): void {
  const {graph, price, rowOf, arcOf} = assignment;
  const cheapest = ints(graph.columns);
  price.fill(-Infinity);
  for (let row = 0; row < graph.rows; row++) {
    const end = graph.offsets[row + 1];
    let arc = graph.offsets[row];
    for (; (arc = graph.seek(cost, price, row, arc, end, 0)) < end; arc++) {
      const column = graph.head(row, arc);
      price[column] = -cost[arc];
      rowOf[column] = row;
      cheapest[column] = arc;
    }
  }
  for (let column = 0; column < graph.columns; column++) {
    if (arcOf[rowOf[column]] === FREE) arcOf[rowOf[column]] = cheapest[column];
    else rowOf[column] = FREE;
  }
}

/** Takes the best column at the price that makes it tie with the second best. Returns who had it. */
function bid(assignment: Assignment, row: number, costs: Costs): number {
  const {graph, price, rowOf, arcOf} = assignment;
  const {cost} = costs;
  const end = graph.offsets[row + 1];
  let best = graph.offsets[row];
  let least = Infinity;
  let second = Infinity;
  for (let arc = best; (arc = graph.seek(cost, price, row, arc, end, second)) < end; arc++) {
    const value = cost[arc] + price[graph.head(row, arc)];
    if (value < least) {
      second = least;
      least = value;
      best = arc;
    } else second = value;
  }

  const column = graph.head(row, best);
  const outbid = rowOf[column];
  const gap = second < Infinity && column !== graph.dummy ? second - least : 0;
  if (outbid !== FREE) {
    // To take a column on a tie gains nothing. A search will prefer one that is free.
    if (gap <= toleranceAt(costs, Math.abs(cost[best]) + Math.abs(price[column]))) return FREE;
    arcOf[outbid] = FREE;
  }
  price[column] += outbid === FREE && !costs.integral ? FIRST_RISE * gap : gap;
  assignment.take(row, best);
  return outbid;
}

/** Augmenting row reduction: the free rows bid in turns, each for its best column. */
export function reduceRows(assignment: Assignment, costs: Costs): void {
  const waiting = assignment.freeRows();
  for (let count = waiting.length, bids = BIDS * count; count > 0 && bids > 0;) {
    const bidding = count;
    bids -= bidding;
    count = 0;
    for (let i = 0; i < bidding; i++) {
      const outbid = bid(assignment, waiting[i], costs);
      if (outbid !== FREE) waiting[count++] = outbid;
    }
  }
}
