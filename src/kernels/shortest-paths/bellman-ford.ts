/**
 * Bellman–Ford with Tarjan's subtree disassembly, on integer costs, in O(v·e) at worst.
 *
 * Every node starts as a root, with potential 0. When a node's potential falls, its descendants in
 * the shortest-path forest are out of date, so they leave the forest and are not scanned until they
 * improve. Meeting the scanned node among them closes a negative cycle, as early as it can be seen.
 */
import {bytes, doubles, ints} from '../../structures/allocate.js';
import type {Adjacency} from '../../structures/adjacency.js';

// Each tree is a circular list in preorder. A node's fields lie side by side.
const NEXT = 0;
const PREVIOUS = 1;
const DEPTH = 2;
const PARENT_ARC = 3;
const FIELDS = 4;

/** The depth of a node that is in no tree. */
const DETACHED = -1;

/** Above this, adding any safe integer to a potential is exact or lands below this. */
const FLOOR = -4503599627370496;

/** Paths that stay above −2^PATH_BITS cannot overflow. */
export const PATH_BITS = 51;

/** After the first cycle, the search for better ones goes on until it has done this many times the work. */
const OVERTIME = 1.1;

/**
 * A node with more arcs than this waits between two scans until as much other work has been done.
 * Otherwise a chain that improves a hub at each link would have it scanned once a link.
 */
const HUB_DEGREE = 32;

export class BellmanFord {
  /** After a run that finds no cycle, cost + potential[tail] ≥ potential[head] on every arc. */
  readonly potential: Float64Array;
  /** Whether the last run gave up because a path's cost left the range of exact doubles. */
  overflowed = false;

  private readonly forest: Int32Array;
  private readonly queue: Int32Array;
  private readonly queued: Uint8Array;
  /** The amount of work after which a hub may be scanned again, by its first arc over HUB_DEGREE. */
  private readonly readyAt: Float64Array;
  /** Arcs scanned and turns skipped, over all runs. */
  private work = 0;
  private best: Int32Array | null = null;
  private bestRatio = 0;

  constructor(
    readonly graph: Adjacency,
    readonly tails: Int32Array,
  ) {
    this.potential = doubles(graph.order);
    this.forest = ints(FIELDS * graph.order);
    this.queue = ints(graph.order + 1);
    this.queued = bytes(graph.order);
    this.readyAt = doubles(Math.ceil(tails.length / HUB_DEGREE));
  }

  /**
   * Returns the arcs of a negative cycle in order, or `null`. Given each arc's `time`, it goes on
   * for a while after the first cycle and returns the one of least cost over time.
   */
  run(cost: Float64Array, time?: Float64Array): Int32Array | null {
    const {order, offsets, heads} = this.graph;
    const {potential, forest, queue, queued} = this;
    this.reset();
    let front = 0;
    let back = order;
    let scans = 0;
    let lastScan = Infinity;

    while (front !== back && scans < lastScan) {
      const node = queue[front];
      front = front === order ? 0 : front + 1;
      const first = offsets[node];
      const end = offsets[node + 1];
      if (end - first > HUB_DEGREE && front !== back && this.mustWait(first, end)) {
        queue[back] = node;
        back = back === order ? 0 : back + 1;
        continue;
      }
      queued[node] = 0;
      if (forest[FIELDS * node + DEPTH] === DETACHED) continue;
      scans++;
      this.work += end - first;

      const base = potential[node];
      for (let arc = first; arc < end; arc++) {
        const reached = base + cost[arc];
        // No potential is positive, and this spares most arcs a look at their heads.
        if (reached >= 0) continue;
        const head = heads[arc];
        if (reached >= potential[head]) continue;
        if (reached < FLOOR) {
          this.overflowed = true;
          return this.best;
        }
        if (this.detach(head, node)) {
          if (this.best === null) lastScan = time ? OVERTIME * Math.max(scans, order) : 0;
          this.record(arc, cost, time);
          break;
        }
        potential[head] = reached;
        this.attach(head, node, arc);
        if (queued[head] === 1) continue;
        queued[head] = 1;
        queue[back] = head;
        back = back === order ? 0 : back + 1;
      }
    }
    return this.best;
  }

  /** After a run that finds no cycle, the arcs of the shortest paths, parents before children. */
  treeArcs(): Int32Array {
    const {forest} = this;
    const arcs = ints(this.graph.order);
    let count = 0;
    for (let root = 0; root < arcs.length; root++) {
      if (forest[FIELDS * root + DEPTH] !== 0) continue;
      for (let node = root; (node = forest[FIELDS * node + NEXT]) !== root;) {
        arcs[count++] = forest[FIELDS * node + PARENT_ARC];
      }
    }
    return arcs.subarray(0, count);
  }

  private mustWait(first: number, end: number): boolean {
    const hub = Math.floor(first / HUB_DEGREE);
    if (this.work++ < this.readyAt[hub]) return true;
    this.readyAt[hub] = this.work + 2 * (end - first);
    return false;
  }

  private reset(): void {
    const {forest, queue} = this;
    for (let node = 0; node < this.graph.order; node++) {
      forest[FIELDS * node + NEXT] = forest[FIELDS * node + PREVIOUS] = queue[node] = node;
      forest[FIELDS * node + DEPTH] = 0;
    }
    this.potential.fill(0);
    this.queued.fill(1);
    this.overflowed = false;
    this.best = null;
  }

  /** Takes a node's subtree out of the forest, and says whether `scanned` was in it. */
  private detach(node: number, scanned: number): boolean {
    const {forest} = this;
    const depth = forest[FIELDS * node + DEPTH];
    if (depth === DETACHED) return false;
    forest[FIELDS * node + DEPTH] = DETACHED;
    let after = forest[FIELDS * node + NEXT];
    while (forest[FIELDS * after + DEPTH] > depth) {
      forest[FIELDS * after + DEPTH] = DETACHED;
      after = forest[FIELDS * after + NEXT];
    }
    const before = forest[FIELDS * node + PREVIOUS];
    forest[FIELDS * before + NEXT] = after;
    forest[FIELDS * after + PREVIOUS] = before;
    return forest[FIELDS * scanned + DEPTH] === DETACHED;
  }

  private attach(node: number, parent: number, arc: number): void {
    const {forest} = this;
    const after = forest[FIELDS * parent + NEXT];
    forest[FIELDS * node + NEXT] = after;
    forest[FIELDS * node + PREVIOUS] = parent;
    forest[FIELDS * node + DEPTH] = forest[FIELDS * parent + DEPTH] + 1;
    forest[FIELDS * node + PARENT_ARC] = arc;
    forest[FIELDS * parent + NEXT] = forest[FIELDS * after + PREVIOUS] = node;
  }

  /** Notes the cycle that `closing` closes, and bars its head so that the search can go on. */
  private record(closing: number, cost: Float64Array, time?: Float64Array): void {
    const {forest, tails} = this;
    const start = this.graph.heads[closing];
    let length = 0;
    let totalCost = 0;
    let totalTime = 0;
    for (let arc = closing; ; arc = forest[FIELDS * tails[arc] + PARENT_ARC]) {
      length++;
      totalCost += cost[arc];
      totalTime += time ? time[arc] : 1;
      if (tails[arc] === start) break;
    }
    this.potential[start] = -Infinity;
    if (this.best !== null && !(totalCost / totalTime < this.bestRatio)) return;
    this.best = ints(length);
    for (let arc = closing; length > 0; arc = forest[FIELDS * tails[arc] + PARENT_ARC]) {
      this.best[--length] = arc;
    }
    this.bestRatio = totalCost / totalTime;
  }
}
