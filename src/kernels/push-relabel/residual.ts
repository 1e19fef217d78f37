/**
 * A residual network. Each edge's capacity is shared between its two ends, and an end can send as
 * much as it holds. So sending moves shares, and a directed edge's target holds just its flow.
 */
import {undirected} from '../../structures/adjacency.js';
import {doubles} from '../../structures/allocate.js';
import {concat} from '../../structures/arrays.js';

/** The arcs that leave node v are those from offsets[v] up to offsets[v + 1]. */
export interface Arcs {
  offsets: Int32Array;
  heads: Int32Array;
  /** The index in `shares` of what each arc's tail holds. Its head holds the one at `slot ^ 1`. */
  slots: Int32Array;
}

export class Residual {
  readonly excess: Float64Array;
  private built: Arcs | undefined;

  /** Edge e's source holds `shares[2e]`, and its target `shares[2e + 1]`. */
  constructor(
    readonly order: number,
    readonly sources: Int32Array,
    readonly targets: Int32Array,
    readonly shares = doubles(2 * sources.length),
  ) {
    this.excess = doubles(order);
  }

  get arcs(): Arcs {
    return (this.built ??= this.buildArcs());
  }

  /** The node that holds a slot. */
  holder(slot: number): number {
    return (slot & 1 ? this.targets : this.sources)[slot >> 1];
  }

  private buildArcs(): Arcs {
    const {order, sources, targets} = this;
    const {offsets, heads, edges: slots} = undirected(order, sources, targets);
    const next = concat(offsets);
    for (let edge = 0; edge < sources.length; edge++) {
      slots[next[sources[edge]]++] = 2 * edge;
      slots[next[targets[edge]]++] = 2 * edge + 1;
    }
    return {offsets, heads, slots};
  }
}

/** The sum of the positive excesses. */
export function totalExcess(excess: Float64Array): number {
  let total = 0;
  for (let node = 0; node < excess.length; node++) total += Math.max(excess[node], 0);
  return total;
}
