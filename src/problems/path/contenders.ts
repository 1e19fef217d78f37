/**
 * Which arcs and starts doubles cannot rule out. The oracle's pass is made again on intervals that
 * hold the exact distances, so a small distance keeps a small error whatever else the graph holds.
 */
import {PLAIN_ERROR, type Weights} from '../../exact/weights.js';
import {doubles} from '../../structures/allocate.js';
import type {Network} from './network.js';

export class Contenders {
  /** The starts at which a cheapest path may begin. */
  readonly starts: Int32Array;
  /** Node v has a lower bound at 2v and an upper one at 2v + 1, both Infinity if it has no path. */
  private readonly rest: Float64Array;
  private readonly left: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly weights: Weights,
    private readonly estimates: Float64Array,
  ) {
    const {sorted, starts} = network;
    const rest = (this.rest = doubles(2 * sorted.length));
    this.left = doubles(2 * sorted.length);
    for (let i = sorted.length - 1; i >= 0; i--) this.enclose(sorted[i]);
    const high = starts.reduce((least, node) => Math.min(least, rest[2 * node + 1]), Infinity);
    this.starts = starts.filter(node => rest[2 * node] <= high);
  }

  /** Whether a cheapest path from `tail` may begin with this arc. */
  has(arc: number, tail: number): boolean {
    const low = this.left[2 * this.network.graph.heads[arc]];
    if (low === Infinity) return false;
    const estimate = this.estimates[arc];
    return below(estimate + low, this.weights.error(arc, estimate)) <= this.rest[2 * tail + 1];
  }

  private enclose(node: number): void {
    const {weights, estimates, rest, left} = this;
    const {offsets, heads} = this.network.graph;
    let low = Infinity;
    let high = Infinity;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const at = 2 * heads[arc];
      if (left[at] === Infinity) continue;
      const estimate = estimates[arc];
      const error = weights.error(arc, estimate);
      const least = below(estimate + left[at], error);
      if (least >= high) continue;
      low = Math.min(low, least);
      high = Math.min(high, above(estimate + left[at + 1], error));
    }
    const stop = this.network.isEnd[node] === 1 ? 0 : Infinity;
    rest[2 * node] = low;
    rest[2 * node + 1] = high;
    left[2 * node] = Math.min(low, stop);
    left[2 * node + 1] = Math.min(high, stop);
  }
}

/** PLAIN_ERROR is eight roundings' worth: it covers that of the sum, and those made here. */
function below(sum: number, error: number): number {
  return sum - (error + PLAIN_ERROR * Math.abs(sum));
}

function above(sum: number, error: number): number {
  return sum + (error + PLAIN_ERROR * Math.abs(sum));
}
