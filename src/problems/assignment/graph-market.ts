/**
 * Any bipartite graph as a market.
 *
 * To choose among the largest matchings, the bidders are a smallest vertex cover (König). Each edge
 * of a largest matching has exactly one end in it and each bidder is matched, so edges between two
 * bidders can go, and the largest matchings are then just the ways to serve all bidders.
 */
import {Fault} from '../../errors.js';
import type {Instance} from '../../model/instance.js';
import {directed, reordering, tailsOf, type Adjacency} from '../../structures/adjacency.js';
import {bytes, ints} from '../../structures/allocate.js';
import {indicesWhere, marks} from '../../structures/arrays.js';
import {LargestMatching} from './hopcroft-karp.js';
import {FREE, Market} from './market.js';
import type {SidedInstance} from './sides.js';

class GraphMarket extends Market {
  private tails: Int32Array | undefined;

  /** `arcs` serve all the bidders. Without them, the market is optional. */
  constructor(
    private readonly graph: Adjacency,
    bidders: Int32Array,
    private readonly arcs?: Int32Array,
  ) {
    const isGood = marks(graph.order, graph.heads);
    const goods = indicesWhere(graph.order, node => isGood[node] === 1);
    super(bidders, goods, !arcs, graph.offsets);
  }

  seek(
    cost: Float64Array,
    price: Float64Array,
    _: number,
    arc: number,
    end: number,
    limit: number,
  ): number {
    const {heads} = this.graph;
    while (arc < end && cost[arc] + price[heads[arc]] >= limit) arc++;
    return arc;
  }

  goodOf(_: number, arc: number): number {
    return this.graph.heads[arc];
  }

  feasible(position: number): number {
    return this.arcs ? this.arcs[position] : this.size + this.bidders[position];
  }

  edge(arc: number): number {
    return this.graph.sources ? arc : this.graph.edges[arc];
  }

  edges(): Int32Array | undefined {
    return reordering(this.graph);
  }

  adjacency(): Adjacency {
    return this.graph;
  }

  protected bidderOf(arc: number): number {
    return (this.tails ??= tailsOf(this.graph))[arc];
  }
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

export function graphMarket(instance: SidedInstance, optional: boolean): Market {
  const {order, sides} = instance;
  // Starting from the smaller side usually makes it the cover, and the graph is built only once.
  const smaller = 2 * sides.reduce((count, value) => count + value, 0) < order ? 1 : 0;
  const rows = indicesWhere(order, node => sides[node] === smaller);
  const first = orient(instance, marks(order, rows));
  if (optional) return new GraphMarket(first, rows);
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
  return new GraphMarket(graph, bidders, feasible);
}

/** Throws unless the smaller side of each group is matched whole, with a set that Hall's condition fails on. */
export function checkFull(instance: SidedInstance, market: Market): void {
  const {order, sides, groups} = instance;
  const half = (node: number): number => 2 * (groups?.[node] ?? 0) + sides[node];
  const matched = marks(order, market.bidders);
  market.bidders.forEach((bidder, i) => (matched[market.head(bidder, market.feasible(i))] = 1));
  const unmatched = ints(2 * order);
  for (let node = 0; node < order; node++) unmatched[half(node)] += 1 - matched[node];

  for (let node = 0; node < order; node++) {
    const own = half(node);
    const surplus = unmatched[own ^ 1] - unmatched[own];
    if (matched[node] === 1 || surplus < 0 || (surplus === 0 && sides[node] === 1)) continue;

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
