/**
 * Answers a subproblem with a cheapest path, by one pass against the topological order, in O(e).
 *
 * A node's `rest` is the least weight of a path with at least one arc from it to an end. What a path
 * has `left` on reaching the node is the same, or at an end 0 if that is less.
 */
import {estimateAll} from '../../exact/estimates.js';
import type {Weights} from '../../exact/weights.js';
import type {Items, Oracle, Proposal} from '../../search/oracle.js';
import {doubles, ints} from '../../structures/allocate.js';
import {Distances} from './distances.js';
import {trace, type Network} from './network.js';

/** Items are arcs, in the path's order. */
export class PathOracle implements Oracle {
  private readonly estimates: Float64Array;
  private readonly rest: Float64Array;
  private readonly left: Float64Array;
  private readonly next: Int32Array;

  constructor(readonly network: Network) {
    const {order, heads} = network.graph;
    this.estimates = doubles(heads.length);
    this.rest = doubles(order);
    this.left = doubles(order);
    this.next = ints(order);
  }

  propose(weights: Weights): Proposal {
    const {network, rest, left} = this;
    estimateAll(weights, this.estimates);
    const largest = this.sweep();
    let start = 0;
    let least = Infinity;
    for (const node of network.starts) if (rest[node] < least) least = rest[(start = node)];
    if (least === Infinity) return {items: null, proven: true};
    return {
      items: trace(network.graph, this.next, start, node => left[node] === rest[node]),
      proven: weights.integral && largest + weights.largest <= Number.MAX_SAFE_INTEGER,
    };
  }

  prove(weights: Weights): Items {
    return this.distances(weights).path();
  }

  /** Exact distances for the last subproblem, which must have had a path. */
  distances(weights: Weights, everywhere = false): Distances {
    return new Distances(this.network, weights, this.estimates, everywhere);
  }

  /** Returns the largest size of a finite `rest`. */
  private sweep(): number {
    const {estimates, rest, left, next} = this;
    const {graph, sorted, isEnd} = this.network;
    const {offsets, heads} = graph;
    let largest = 0;
    for (let i = sorted.length - 1; i >= 0; i--) {
      const node = sorted[i];
      let least = Infinity;
      let best = 0;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const total = estimates[arc] + left[heads[arc]];
        if (total < least) {
          least = total;
          best = arc;
        }
      }
      next[node] = best;
      rest[node] = least;
      left[node] = isEnd[node] === 1 && least > 0 ? 0 : least;
      if (least !== Infinity && Math.abs(least) > largest) largest = Math.abs(least);
    }
    return largest;
  }
}
