/**
 * A minimum cut by Goldberg and Tarjan's push-relabel method, first in first out, in O(v³).
 *
 * The network is the graph itself. Each edge's gain is shared between its two ends, and a node's
 * excess is its shares less its price. Flow moves shares from nodes with an excess towards nodes
 * with a deficit. The nodes that end up unable to reach a deficit are the largest set of greatest
 * profit. All amounts are integers that add up to 2^52 at most, so the doubles are exact.
 */
import {FixedDeque} from 'mnemonist';
import {bytes, doubles, ints} from '../../structures/allocate.js';
import type {Region} from './region.js';

/** Sweeps that even out each edge's two ends settle most of the flow at a fraction of its cost. */
const SWEEPS = 6;

export class PushRelabel {
  /** The shares that edge e's source and target hold, at 2e and 2e + 1. */
  readonly shares: Float64Array;
  readonly excess: Float64Array;
  /** The index in `shares` of what each arc's tail holds. */
  private readonly slots: Int32Array;
  /** A lower bound on a node's distance to a deficit; the number of nodes if there is no way. */
  private readonly label: Int32Array;
  private readonly cursor: Int32Array;
  private readonly active: FixedDeque<number>;

  constructor(private readonly region: Region) {
    const {order, offsets, edges} = region.graph;
    this.shares = doubles(edges.length);
    this.excess = doubles(order);
    this.label = ints(order);
    this.cursor = ints(order);
    this.active = new FixedDeque<number>(Int32Array, order + 1);
    this.slots = ints(edges.length);
    const {sources, targets} = region;
    const next = offsets.slice();
    for (let edge = 0; edge < sources.length; edge++) {
      this.slots[next[sources[edge]]++] = 2 * edge;
      this.slots[next[targets[edge]]++] = 2 * edge + 1;
    }
  }

  /** Splits each gain in half, and then evens out the ends. */
  load(gain: Float64Array, price: Float64Array): void {
    const {shares, excess} = this;
    const {sources, targets} = this.region;
    for (let node = 0; node < price.length; node++) excess[node] = -price[node];
    for (let edge = 0; edge < gain.length; edge++) {
      excess[sources[edge]] += shares[2 * edge] = Math.floor(gain[edge] / 2);
      excess[targets[edge]] += shares[2 * edge + 1] = Math.ceil(gain[edge] / 2);
    }
    for (let sweep = 0; sweep < SWEEPS; sweep++) this.evenOut();
  }

  /** Marks the nodes that cannot reach a deficit once no more flow can. */
  run(): Uint8Array {
    const {active, label} = this;
    const {order, heads} = this.region.graph;
    for (this.relabelAll(); active.size > 0; this.relabelAll()) {
      for (let work = 0; active.size > 0 && work < order + heads.length / 2;) {
        work += this.discharge(active.shift() as number);
      }
    }
    const stuck = bytes(order);
    for (let node = 0; node < order; node++) stuck[node] = +(label[node] === order);
    return stuck;
  }

  private evenOut(): void {
    const {shares, excess} = this;
    const {sources, targets} = this.region;
    for (let edge = 0; edge < sources.length; edge++) {
      const source = sources[edge];
      const target = targets[edge];
      const half = Math.trunc((excess[source] - excess[target]) / 2);
      const moved = Math.max(-shares[2 * edge + 1], Math.min(half, shares[2 * edge]));
      shares[2 * edge] -= moved;
      shares[2 * edge + 1] += moved;
      excess[source] -= moved;
      excess[target] += moved;
    }
  }

  /** Pushes until the node has no excess, or relabels it once. Returns the arcs scanned. */
  private discharge(node: number): number {
    const {shares, excess, slots, label, active} = this;
    const {order, offsets, heads} = this.region.graph;
    const end = offsets[node + 1];
    const first = this.cursor[node];
    for (let arc = first; arc < end; arc++) {
      const head = heads[arc];
      if (label[head] !== label[node] - 1 || shares[slots[arc]] === 0) continue;
      const moved = Math.min(excess[node], shares[slots[arc]]);
      shares[slots[arc]] -= moved;
      shares[slots[arc] ^ 1] += moved;
      if (excess[head] <= 0 && excess[head] + moved > 0) active.push(head);
      excess[head] += moved;
      excess[node] -= moved;
      if (excess[node] > 0) continue;
      this.cursor[node] = arc;
      return arc - first + 1;
    }

    let lowest = order - 1;
    for (let arc = offsets[node]; arc < end; arc++) {
      const head = heads[arc];
      if (label[head] < lowest && head !== node && shares[slots[arc]] > 0) lowest = label[head];
    }
    label[node] = lowest + 1;
    this.cursor[node] = offsets[node];
    if (label[node] < order) active.push(node);
    return 2 * (end - offsets[node]) + 1;
  }

  /** Sets the labels to true distances by a search back from the deficits. */
  private relabelAll(): void {
    const {shares, excess, slots, label, active, cursor: queue} = this;
    const {order, offsets, heads} = this.region.graph;
    let count = 0;
    for (let node = 0; node < order; node++) {
      label[node] = excess[node] < 0 ? 0 : order;
      if (excess[node] < 0) queue[count++] = node;
    }
    for (let i = 0; i < count && count < order; i++) {
      const node = queue[i];
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        if (label[heads[arc]] < order || shares[slots[arc] ^ 1] === 0) continue;
        label[heads[arc]] = label[node] + 1;
        queue[count++] = heads[arc];
      }
    }
    // Farthest first, so that one pass gathers excess on its way down.
    active.clear();
    while (count-- > 0) if (excess[queue[count]] > 0) active.push(queue[count]);
    this.cursor.set(offsets.subarray(0, order));
  }
}
