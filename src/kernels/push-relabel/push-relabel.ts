/**
 * A minimum cut by Goldberg and Tarjan's push-relabel method, first in first out, in O(v³).
 *
 * Shares move from nodes with an excess towards nodes with a deficit. The nodes that end up unable to
 * reach a deficit are the largest side of a minimum cut. All amounts must be safe integers.
 */
import {FixedDeque} from 'mnemonist';
import {bytes, ints} from '../../structures/allocate.js';
import type {Residual} from './residual.js';

export class PushRelabel {
  /** A lower bound on a node's distance to a deficit; the number of nodes if there is no way. */
  private readonly label: Int32Array;
  private readonly cursor: Int32Array;
  private readonly active: FixedDeque<number>;

  constructor(private readonly network: Residual) {
    this.label = ints(network.order);
    this.cursor = ints(network.order);
    this.active = new FixedDeque<number>(Int32Array, network.order + 1);
  }

  /** Marks the nodes that cannot reach a deficit once no more flow can. */
  run(): Uint8Array {
    const {active, label} = this;
    const {order, shares} = this.network;
    for (this.relabelAll(); active.size > 0; this.relabelAll()) {
      for (let work = 0; active.size > 0 && work < order + shares.length / 2;) {
        work += this.discharge(active.shift() as number);
      }
    }
    const stuck = bytes(order);
    for (let node = 0; node < order; node++) stuck[node] = +(label[node] === order);
    return stuck;
  }

  /** Pushes until the node has no excess, or relabels it once. Returns the arcs scanned. */
  private discharge(node: number): number {
    const {label, active} = this;
    const {order, shares, excess} = this.network;
    const {offsets, heads, slots} = this.network.arcs;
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
      if (label[head] >= lowest || head === node || shares[slots[arc]] === 0) continue;
      lowest = label[head];
      this.cursor[node] = arc;
    }
    label[node] = lowest + 1;
    if (label[node] < order) active.push(node);
    return 2 * (end - offsets[node]) + 1;
  }

  /** Sets the labels to true distances by a search back from the deficits. */
  private relabelAll(): void {
    const {label, active, cursor: queue} = this;
    const {order, shares, excess} = this.network;
    const {offsets, heads, slots} = this.network.arcs;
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
