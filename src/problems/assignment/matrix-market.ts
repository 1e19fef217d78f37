/** A full matrix as a market, with no list of its edges. The smaller side bids. */
import {OrderedAdjacency, type Adjacency} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {Market} from './market.js';

function run(first: number, length: number): Int32Array {
  const nodes = ints(length);
  for (let i = 0; i < length; i++) nodes[i] = first + i;
  return nodes;
}

/**
 * The first cell from `cell` on with cost[cell] + price[cell − shift] below `limit`, or `end`. Most
 * of a large matrix's time is spent here, and four cells a step save a quarter of it.
 */
export function seekInRow(
  cost: Float64Array,
  price: Float64Array,
  shift: number,
  cell: number,
  end: number,
  limit: number,
): number {
  let good = cell - shift;
  while (
    cell + 3 < end &&
    cost[cell] + price[good] >= limit &&
    cost[cell + 1] + price[good + 1] >= limit &&
    cost[cell + 2] + price[good + 2] >= limit &&
    cost[cell + 3] + price[good + 3] >= limit
  ) {
    cell += 4;
    good += 4;
  }
  while (cell < end && cost[cell] + price[good++] >= limit) cell++;
  return cell;
}

export class MatrixMarket extends Market {
  private readonly transposed: boolean;

  /** The matrix has at least one cell. */
  constructor(rows: number, columns: number, optional: boolean) {
    const transposed = rows > columns;
    const bidders = transposed ? run(rows, columns) : run(0, rows);
    const goods = transposed ? run(0, rows) : run(rows, columns);
    const offsets = ints(rows + columns + 1);
    for (let node = bidders[0]; node < offsets.length; node++) {
      offsets[node] = goods.length * Math.min(node - bidders[0], bidders.length);
    }
    super(bidders, goods, optional, offsets);
    this.transposed = transposed;
  }

  /** A bidder's arc to a good is shift + good. */
  shift(bidder: number): number {
    return this.offsets[bidder] - this.goods[0];
  }

  seek(
    cost: Float64Array,
    price: Float64Array,
    bidder: number,
    arc: number,
    end: number,
    limit: number,
  ): number {
    return seekInRow(cost, price, this.shift(bidder), arc, end, limit);
  }

  goodOf(bidder: number, arc: number): number {
    return arc - this.shift(bidder);
  }

  feasible(position: number): number {
    return position * (this.goods.length + 1);
  }

  edge(arc: number): number {
    const {length} = this.goods;
    return this.transposed ? (arc % length) * this.bidders.length + Math.floor(arc / length) : arc;
  }

  edges(): Int32Array | undefined {
    return this.transposed ? ints(this.size).map((_, arc) => this.edge(arc)) : undefined;
  }

  adjacency(): Adjacency {
    const {offsets} = this;
    const [tails, heads] = [ints(this.size), ints(this.size)];
    for (const bidder of this.bidders) {
      tails.fill(bidder, offsets[bidder], offsets[bidder + 1]);
      heads.set(this.goods, offsets[bidder]);
    }
    return new OrderedAdjacency(this.nothing, offsets, tails, heads);
  }

  protected bidderOf(arc: number): number {
    return this.bidders[Math.floor(arc / this.goods.length)];
  }
}
