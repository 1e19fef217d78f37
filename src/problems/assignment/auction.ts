/**
 * One phase of Orlin and Ahuja's scaling algorithm (1992), for a square problem.
 *
 * It gives every row an arc within 2ε of its least value. Rows bid as in Bertsekas's auction, but
 * each for only so many rises of its least value. With O(√v) of them that costs O(√v·e), and leaves
 * O(√v) rows to shortest augmenting paths.
 */
import {doubles, ints} from '../../structures/allocate.js';
import {FREE, type Assignment} from './bipartite.js';
import type {Hungarian} from './hungarian.js';

export class Auction {
  private readonly assignment: Assignment;
  private readonly cost: Float64Array;
  /** Those who were outbid in the present turn. A bid adds one at most, so they reuse its list. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  /** A row's least value at its last full scan, and how many of those it has left. */
  private readonly least: Float64Array;
  private readonly scansLeft: Int32Array;
  /** No arc before this one is still within ε of that value. */
  private readonly cursor: Int32Array;

  /** No bid raises a price by more than `spread` + ε. A row gets `patience` full scans a phase. */
  constructor(
    private readonly hungarian: Hungarian,
    private readonly spread: number,
    private readonly patience: number,
  ) {
    this.assignment = hungarian.assignment;
    this.cost = hungarian.costs.cost;
    const {rows} = this.assignment.graph;
    this.waiting = ints(rows);
    this.least = doubles(rows);
    this.scansLeft = ints(rows);
    this.cursor = ints(rows);
  }

  /** Returns the number of bids. */
  phase(epsilon: number): number {
    const {assignment, waiting, scansLeft} = this;
    const {rows, offsets} = assignment.graph;
    assignment.releaseAll();
    scansLeft.fill(this.patience);
    this.cursor.set(offsets.subarray(1));
    for (let row = 0; row < rows; row++) waiting[row] = row;

    let bids = 0;
    for (let count = rows; count > 0; count = this.waitingCount) {
      this.waitingCount = 0;
      bids += count;
      for (let i = 0; i < count; i++) {
        const row = waiting[i];
        if (!this.bidOnTie(row, epsilon) && scansLeft[row]-- > 0) this.bid(row, epsilon);
      }
    }
    for (let row = 0; row < rows; row++) {
      if (assignment.arcOf[row] === FREE) this.hungarian.augment(row, 2 * epsilon);
    }
    return bids;
  }

  /** Bids for the best column until it is ε worse than the second best. */
  private bid(row: number, epsilon: number): void {
    const {cost} = this;
    const {graph, price} = this.assignment;
    const {offsets, heads} = graph;
    const [shift, end] = [row * graph.stride, offsets[row + 1]];
    let best = offsets[row];
    let least = Infinity;
    let second = Infinity;
    for (let arc = best; arc < end; arc++) {
      const value = cost[arc] + price[heads[arc - shift]];
      if (value >= second) continue;
      second = Math.max(value, least);
      if (value < least) {
        least = value;
        best = arc;
      }
    }
    this.least[row] = least;
    this.cursor[row] = second < least + epsilon ? offsets[row] : end;
    this.take(row, best, Math.min(second - least, this.spread) + epsilon);
  }

  /** Works through the near-ties of the last scan, so that the next finds a least value ε higher. */
  private bidOnTie(row: number, epsilon: number): boolean {
    const {cost, cursor} = this;
    const {graph, price} = this.assignment;
    const limit = this.least[row] + epsilon;
    const end = graph.offsets[row + 1];
    const arc = graph.seek(cost, price, row, cursor[row], end, limit);
    cursor[row] = Math.min(arc + 1, end);
    if (arc < end) this.take(row, arc, limit + epsilon - cost[arc] - price[graph.head(row, arc)]);
    return arc < end;
  }

  private take(row: number, arc: number, rise: number): void {
    const {graph, price, rowOf, arcOf} = this.assignment;
    const column = graph.head(row, arc);
    const outbid = rowOf[column];
    if (outbid !== FREE) {
      arcOf[outbid] = FREE;
      this.waiting[this.waitingCount++] = outbid;
    }
    rowOf[column] = row;
    arcOf[row] = arc;
    price[column] += rise;
  }
}
