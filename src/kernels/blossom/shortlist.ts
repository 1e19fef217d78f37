/**
 * The few edges that the kernel gets to see. Its duals then price the others: if none has a negative
 * slack, the matching is cheapest in the whole graph. Otherwise the worst of them join the list.
 */
import {undirected, type Adjacency} from '../../structures/adjacency.js';
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {gatherIndices, identity} from '../../structures/arrays.js';
import {NONE, type Blossoms} from './blossoms.js';
import {luckOf} from './luck.js';

/** With up to this many edges a node, choosing among them costs more than it saves. */
const SPARSE_DEGREE = 10;

/** The edges that a node may add at first. It gets one more in each round. */
const FIRST_ROOM = 6;

/** With this much room, many rounds have passed, and every edge is listed. */
const LAST_ROOM = 40;

/** Each node's `room` edges of least slack. Ties fall at random, so that they spread over the graph. */
class Favourites {
  readonly edges: Int32Array;
  private readonly slacks: Float64Array;
  /** By node, the slack above which an edge has no chance. */
  private readonly bar: Float64Array;

  constructor(
    order: number,
    private readonly room: number,
  ) {
    this.edges = ints(order * room).fill(NONE);
    this.slacks = doubles(order * room).fill(Infinity);
    this.bar = doubles(order).fill(Infinity);
  }

  outrank(node: number, slack: number): boolean {
    return slack > this.bar[node];
  }

  /** A node's edges are kept in order, the worst first. */
  offer(node: number, edge: number, slack: number): void {
    const {edges, slacks} = this;
    const worst = node * this.room;
    const luck = luckOf(edge);
    let at = worst;
    for (const end = worst + this.room; at < end && slack <= slacks[at]; at++) {
      if (slack === slacks[at] && luck > luckOf(edges[at])) break;
      if (at === worst) continue;
      edges[at - 1] = edges[at];
      slacks[at - 1] = slacks[at];
    }
    if (at === worst) return;
    edges[at - 1] = edge;
    slacks[at - 1] = slack;
    this.bar[node] = slacks[worst];
  }
}

export class Shortlist {
  length = 0;
  private readonly isListed: Uint8Array;
  private room = FIRST_ROOM;

  constructor(private readonly blossoms: Blossoms) {
    this.isListed = bytes(blossoms.ends.sources.length);
  }

  graph(): Adjacency {
    const {order, sources, targets} = this.blossoms.ends;
    if (this.length === sources.length) return undirected(order, sources, targets);
    const listed = ints(this.length);
    for (let edge = 0, count = 0; count < listed.length; edge++) {
      listed[count] = edge;
      count += this.isListed[edge];
    }
    const graph = undirected(order, gatherIndices(sources, listed), gatherIndices(targets, listed));
    const {edges} = graph;
    for (let arc = 0; arc < edges.length; arc++) edges[arc] = listed[edges[arc]];
    return graph;
  }

  addAll(edges: Int32Array): void {
    for (let i = 0; i < edges.length; i++) if (edges[i] !== NONE) this.add(edges[i]);
  }

  /** The matched edges and the rings. */
  addStructure(): void {
    const {order, capacity, group, mate, parent, link} = this.blossoms;
    for (let node = 0; node < order; node++) {
      if (group[node] === node && mate[node] >= 0) this.add(mate[node] >> 1);
    }
    for (let child = 0; child < capacity; child++) {
      if (parent[child] !== NONE) this.add(link[child] >> 1);
    }
  }

  /**
   * Adds the tightest at each node of the other edges that have a slack below `limit` and pass the
   * test. Returns whether there were any. No blossom's entry in `dual` may be negative.
   */
  addTightest(
    cost: Float64Array,
    dual: Float64Array,
    limit: number,
    test?: (edge: number) => boolean,
  ): boolean {
    const {blossoms, isListed, length} = this;
    const {order, sources, targets} = blossoms.ends;
    const {group} = blossoms;
    if (length === sources.length) return false;
    if (this.room === LAST_ROOM) {
      this.addAll(identity(sources.length));
      return true;
    }
    const favourites =
      sources.length > SPARSE_DEGREE * order ? new Favourites(order, this.room) : undefined;
    for (let edge = 0; edge < sources.length; edge++) {
      const source = sources[edge];
      const target = targets[edge];
      let slack = cost[edge] - dual[source] - dual[target];
      if (slack >= limit || isListed[edge] === 1) continue;
      if (favourites?.outrank(source, slack) && favourites.outrank(target, slack)) continue;
      if (group[source] === group[target]) slack += 2 * dual[blossoms.common(source, target)];
      if (slack >= limit || (test && !test(edge))) continue;
      if (favourites) {
        favourites.offer(source, edge, slack);
        favourites.offer(target, edge, slack);
      } else this.add(edge);
    }
    if (favourites) this.addAll(favourites.edges);
    this.room++;
    return this.length > length;
  }

  private add(edge: number): void {
    this.length += 1 - this.isListed[edge];
    this.isListed[edge] = 1;
  }
}
