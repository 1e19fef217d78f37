/**
 * Brings any bipartite graph to the one shape that the kernels solve: every bidder must get a good.
 *
 * The bidders are a smallest vertex cover (König). Each edge of a largest matching has exactly one
 * end in it and each bidder is matched, so edges between two bidders can go, and the largest
 * matchings are then just the ways to serve all bidders.
 */
import {Fault} from '../../errors.js';
import {directed, OrderedAdjacency, type Adjacency} from '../../structures/adjacency.js';
import {bytes, ints} from '../../structures/allocate.js';
import {identity, indicesWhere, marks} from '../../structures/arrays.js';
import type {AssignmentInstance as Instance} from './definition.js';
import {FREE, LargestMatching} from './hopcroft-karp.js';
import type {Sides} from './sides.js';

export interface Market {
  /** Arcs lead from bidders to goods. */
  readonly graph: Adjacency;
  readonly bidders: Int32Array;
  /** The nodes that some arc leads to. As many as the bidders, or more. */
  readonly goods: Int32Array;
  /** One way to serve all bidders: the arc of each, in the order of `bidders`. */
  readonly feasible: Int32Array;
}

export function isSquare({bidders, goods}: Market): boolean {
  return bidders.length === goods.length;
}

/** Arcs from the end that `isTail` marks, for the edges with just one such end. */
function orient({order, sources, targets}: Instance, isTail: Uint8Array): Adjacency {
  let edge = 0;
  while (edge < sources.length && isTail[sources[edge]] > isTail[targets[edge]]) edge++;
  if (edge === sources.length) return directed(order, sources, targets);

  const tails = ints(sources.length);
  const heads = ints(sources.length);
  const chosen = ints(sources.length);
  let count = 0;
  for (edge = 0; edge < sources.length; edge++) {
    const forward = isTail[sources[edge]];
    tails[edge] = forward === 1 ? sources[edge] : targets[edge];
    heads[edge] = forward === 1 ? targets[edge] : sources[edge];
    chosen[count] = edge;
    count += forward ^ isTail[targets[edge]];
  }
  return directed(order, tails, heads, chosen.subarray(0, count));
}

/** A full matrix needs no search: its smaller side is a cover, and its diagonal a matching. */
function matrixMarket({order, sources, targets}: Instance, rows: number, columns: number): Market {
  const nodes = identity(order);
  const [rowNodes, columnNodes] = [nodes.subarray(0, rows), nodes.subarray(rows)];
  const [bidders, goods] = rows <= columns ? [rowNodes, columnNodes] : [columnNodes, rowNodes];
  const offsets = ints(order + 1);
  for (let node = bidders[0]; node <= order; node++) {
    offsets[node] = goods.length * Math.min(node - bidders[0], bidders.length);
  }
  const feasible = bidders.map((bidder, i) => offsets[bidder] + i);
  if (rows <= columns) {
    return {
      graph: new OrderedAdjacency(order, offsets, sources, targets),
      bidders,
      goods,
      feasible,
    };
  }

  const heads = ints(sources.length);
  const edges = ints(sources.length);
  for (let column = 0; column < columns; column++) {
    heads.set(goods, column * rows);
    for (let row = 0; row < rows; row++) edges[column * rows + row] = row * columns + column;
  }
  return {graph: {order, offsets, heads, edges, period: rows}, bidders, goods, feasible};
}

export function buildMarket(instance: Instance, {side}: Sides): Market {
  const {order, matrix, sources} = instance;
  if (matrix && sources.length > 0) return matrixMarket(instance, matrix.rows, matrix.columns);

  // Starting from the smaller side usually makes it the cover, and the graph is built only once.
  const smaller = 2 * side.reduce((count, value) => count + value, 0) < order ? 1 : 0;
  const rows = indicesWhere(order, node => side[node] === smaller);
  const first = orient(instance, marks(order, rows));
  const matching = new LargestMatching(first, rows);

  // An optional row gives its place in the cover to its column.
  const isBidder = bytes(order);
  const isMatched = bytes(instance.sources.length);
  let changed = false;
  for (const row of rows) {
    const arc = matching.mate[row];
    if (matching.isOptional(row) && first.offsets[row] < first.offsets[row + 1]) changed = true;
    if (arc === FREE) continue;
    isBidder[matching.isOptional(row) ? first.heads[arc] : row] = 1;
    isMatched[first.edges[arc]] = 1;
  }

  const graph = changed ? orient(instance, isBidder) : first;
  const bidders = indicesWhere(order, node => isBidder[node] === 1);
  const feasible = bidders.map(bidder => {
    let arc = graph.offsets[bidder];
    while (isMatched[graph.edges[arc]] === 0) arc++;
    return arc;
  });
  const isGood = marks(order, graph.heads);
  return {graph, bidders, feasible, goods: indicesWhere(order, node => isGood[node] === 1)};
}

/** Throws unless the smaller side of each group is matched whole, with a set that Hall's condition fails on. */
export function checkFull(instance: Instance, {side, group}: Sides, market: Market): void {
  const {order} = instance;
  const half = (node: number): number => 2 * (group?.[node] ?? 0) + side[node];
  const matched = marks(order, market.bidders);
  for (const arc of market.feasible) matched[market.graph.heads[arc]] = 1;
  const unmatched = ints(2 * order);
  for (let node = 0; node < order; node++) unmatched[half(node)] += 1 - matched[node];

  for (let node = 0; node < order; node++) {
    const own = half(node);
    const surplus = unmatched[own ^ 1] - unmatched[own];
    if (matched[node] === 1 || surplus < 0 || (surplus === 0 && side[node] === 1)) continue;

    const rows = indicesWhere(order, other => half(other) === own);
    const matching = new LargestMatching(orient(instance, marks(order, rows)), rows);
    const nodes = [...rows].filter(row => matching.isOptional(row));
    const message =
      `the smaller side cannot be matched whole: ${nodes.length} of its nodes have only ` +
      `${nodes.length - unmatched[own]} neighbours between them.`;
    throw new Fault('infeasible', message, {
      nodes,
      advice: 'Add edges, or drop requireFull.',
      remedies: ['requireFull'],
    });
  }
}
