/**
 * The Hungarian method as successive shortest paths, in O(v·e·log v).
 *
 * Each assigned row holds an arc of least value, and prices only rise. Dijkstra's search from a free
 * row finds the nearest free column, and raising the prices that it passed keeps the invariant. Free
 * columns keep their prices, so where some stay free, all prices must start at 0.
 *
 * Each search settles a column once at most, so it ends whatever rounding may do to the sums.
 */
import {doubles, ints} from '../../structures/allocate.js';
import {IndexedHeap} from '../../structures/indexed-heap.js';
import {Shuffler} from '../../structures/shuffler.js';
import {FREE, toleranceAt, type Assignment, type Costs} from './bipartite.js';

export class Hungarian {
  /** How many arcs the searches have scanned. */
  work = 0;

  private readonly heap: IndexedHeap;
  /** A column's distance in the present search: Infinity before it is seen, −Infinity once settled. */
  private readonly distance: Float64Array;
  private readonly settledAt: Float64Array;
  private readonly viaArc: Int32Array;
  private readonly viaRow: Int32Array;
  private readonly seen: Int32Array;
  private seenCount = 0;
  /** The nearest free column so far, and its distance. Nothing as far as that enters the heap. */
  private target = FREE;
  private bound = Infinity;

  constructor(
    readonly assignment: Assignment,
    readonly costs: Costs,
  ) {
    const {columns} = assignment.graph;
    this.heap = new IndexedHeap(columns);
    this.distance = doubles(columns).fill(Infinity);
    this.settledAt = doubles(columns);
    this.viaArc = ints(columns);
    this.viaRow = ints(columns);
    this.seen = ints(columns);
  }

  /** Assigns the free rows. Gives up, and returns false, once it has scanned each arc `scans` times. */
  run(scans = Infinity): boolean {
    const {graph, arcOf, price} = this.assignment;
    const free = this.assignment.freeRows();
    // In their given order, searches along a chain can each retrace all of it.
    new Shuffler().shuffle(free);
    const budget = this.work + scans * graph.size;
    let size = 0;
    for (let i = 0; i < free.length; i++) {
      if (this.work > budget) return false;
      const row = free[i];
      this.augment(row, toleranceAt(this.costs, size));
      const column = graph.head(row, arcOf[row]);
      size = Math.max(size, Math.abs(this.costs.cost[arcOf[row]]) + Math.abs(price[column]));
    }
    return true;
  }

  /**
   * Assigns one more row. Held arcs may be up to `slack` above the least value, and stay so. That
   * much is added for each step and taken off for a free column, so ties go to short paths.
   */
  augment(start: number, slack: number): void {
    const {assignment, heap, distance, settledAt} = this;
    const {price, rowOf, arcOf} = assignment;
    const {cost} = this.costs;
    this.bound = Infinity;
    this.scan(start, 0, slack);
    while (heap.size > 0 && heap.leastKey() < this.bound) {
      const column = heap.pop();
      const reached = (settledAt[column] = distance[column]);
      distance[column] = -Infinity;
      const row = rowOf[column];
      this.scan(row, reached + slack - cost[arcOf[row]] - price[column], slack);
    }

    heap.clear();
    while (this.seenCount > 0) {
      const column = this.seen[--this.seenCount];
      if (distance[column] === -Infinity)
        price[column] += Math.max(0, this.bound - settledAt[column]);
      distance[column] = Infinity;
    }
    for (let column = this.target; column !== FREE;) {
      const row = this.viaRow[column];
      const released = row === start ? FREE : assignment.columnOf(row);
      assignment.take(row, this.viaArc[column]);
      column = released;
    }
  }

  /** Relaxes a row's arcs, each at `base` plus its value. */
  private scan(row: number, base: number, slack: number): void {
    const {heap, distance} = this;
    const {graph, price, rowOf} = this.assignment;
    const {cost} = this.costs;
    const end = graph.offsets[row + 1];
    let arc = graph.offsets[row];
    let {bound} = this;
    this.work += end - arc;
    for (; (arc = graph.seek(cost, price, row, arc, end, bound - base)) < end; arc++) {
      const column = graph.head(row, arc);
      const reached = base + cost[arc] + price[column];
      if (reached >= distance[column]) continue;
      this.viaArc[column] = arc;
      this.viaRow[column] = row;
      if (rowOf[column] === FREE) {
        bound = reached - slack;
        this.target = column;
        continue;
      }
      if (distance[column] === Infinity) this.seen[this.seenCount++] = column;
      distance[column] = reached;
      heap.decrease(column, reached);
    }
    this.bound = bound;
  }
}

/** Frees the rows that do not hold an arc of least value, which the Hungarian method requires. */
export function releaseSlackRows(assignment: Assignment, costs: Costs): void {
  const {graph, price, arcOf} = assignment;
  const {cost} = costs;
  const tolerance = toleranceAt(costs, assignment.magnitude(cost));
  for (let row = 0; row < graph.rows; row++) {
    if (arcOf[row] === FREE) continue;
    const limit = assignment.valueOf(row, cost) - tolerance;
    const end = graph.offsets[row + 1];
    if (graph.seek(cost, price, row, graph.offsets[row], end, limit) < end) assignment.release(row);
  }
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
