/**
 * The exact pass for cycles: precision scaling with the ordinary kernel.
 *
 * Potentials from a run on rounded costs leave every exact reduced cost above minus a few units.
 * A round reruns the kernel on those reduced costs, in a unit at least 2^10 times finer (2^30 on
 * all but huge graphs), and adds the potentials that it finds. Costs are rounded up, so any negative
 * cycle is a real one. Once the unit is 1, nothing is rounded and the answer is exact.
 */
import {exponentAbove} from '../../exact/doubles.js';
import {RELATIVE_ERROR, SURE_BITS, type Potentials} from '../../exact/potentials.js';
import {ceiling, type Weights} from '../../exact/weights.js';
import {directed, type Adjacency} from '../../structures/adjacency.js';
import {doubles, ints} from '../../structures/allocate.js';
import {gatherIndices} from '../../structures/arrays.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {BellmanFord} from './bellman-ford.js';
import {forEachCycle} from './policy.js';

/** With costs above −2^bits, no simple path overflows the kernel, even from a warm start. */
export function pathBits(order: number): number {
  return 50 - exponentAbove(order);
}

export class CycleRefinement {
  private readonly reduced: Float64Array;

  /** `live` holds the arcs that may lie on a negative cycle, each of them on some cycle of such arcs. */
  constructor(
    private readonly graph: Adjacency,
    private readonly tails: Int32Array,
    private readonly weights: Weights,
    readonly potentials: Potentials,
    private live: Int32Array,
  ) {
    this.reduced = doubles(tails.length);
  }

  /** A cycle of negative exact weight, or `null`. Only arcs that could be on one are kept. */
  findCycle(): Int32Array | null {
    const {graph, tails, reduced} = this;
    for (let measured = false; ; measured = true) {
      const policy = this.asPolicy();
      if (policy) return this.negativeCycleOf(policy);
      const cycle = measured ? this.round() : null;
      if (cycle) return cycle;

      const deficit = this.measure();
      if (deficit === 0) return null;
      // A cycle's weight is the sum of its reduced costs. The 2 covers their errors.
      const near = this.live.filter(arc => reduced[arc] <= 2 * deficit);
      this.live = edgesOnCycles(graph.order, tails, graph.heads, near);
    }
  }

  /** Where there is no negative cycle, makes the potentials feasible on every arc. */
  complete(): void {
    while (this.measure() > 0) {
      if (this.round()) throw new Error('graphology-fractional: the optimum has a negative cycle.');
    }
  }

  /** The arcs of reduced cost zero, after `complete`. */
  tightArcs(): Int32Array {
    return this.live.filter(arc => this.reduced[arc] === 0);
  }

  /** Updates the reduced costs, and returns the total size of the negative ones. */
  private measure(): number {
    const {live, reduced, potentials, tails} = this;
    const {heads} = this.graph;
    let deficit = 0;
    for (let i = 0; i < live.length; i++) {
      const arc = live[i];
      reduced[arc] = potentials.reducedCost(arc, tails[arc], heads[arc]);
      if (reduced[arc] < 0) deficit -= reduced[arc];
    }
    return deficit;
  }

  private round(): Int32Array | null {
    const {graph, reduced, potentials} = this;
    const core = directed(graph.order, this.tails, graph.heads, this.live);
    const worst = core.edges.reduce((least, arc) => Math.min(least, reduced[arc]), 0);
    if (worst === 0) return null;
    const factor = potentials.zoom(worst, Math.min(SURE_BITS, pathBits(graph.order)));

    const cost = doubles(core.edges.length);
    for (let i = 0; i < cost.length; i++) {
      const estimate = reduced[core.edges[i]];
      const upper = estimate + 2 * RELATIVE_ERROR * Math.abs(estimate);
      // In the last unit the true cost is an integer, so its bound may be rounded down.
      cost[i] =
        potentials.unit === 0 ? ceiling(Math.floor(upper * factor), 1) : ceiling(upper, factor);
    }
    const kernel = new BellmanFord(core, gatherIndices(this.tails, core.edges));
    const cycle = kernel.run(cost);
    if (cycle) return gatherIndices(core.edges, cycle);
    potentials.addAll(kernel.potential);
    return null;
  }

  /** The live arcs by their tails, if they are disjoint cycles, as they are when nothing ties. */
  private asPolicy(): Int32Array | null {
    const policy = ints(this.graph.order).fill(-1);
    for (const arc of this.live) {
      if (policy[this.tails[arc]] >= 0) return null;
      policy[this.tails[arc]] = arc;
    }
    return policy;
  }

  private negativeCycleOf(policy: Int32Array): Int32Array | null {
    let best: Int32Array | null = null;
    let least = 0n;
    forEachCycle(policy, this.graph.heads, arcs => {
      const weight = this.weights.sum(arcs);
      if (weight < least) [best, least] = [arcs, weight];
    });
    return best;
  }
}
