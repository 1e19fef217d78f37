/**
 * The exact pass for cycles: potentials in BigInt along the kernel's shortest-path forest.
 *
 * A run on rounded costs shows that only nearly tight arcs can matter. Potentials that make its
 * forest exactly tight leave none of them negative, unless something ties past the precision of
 * doubles. Then the kernel runs again, on the leading bits of their reduced costs. Those are rounded
 * up, so any negative cycle is a real one. Each round's unit is at least 2^22 times finer than the
 * last, and a unit of 1 rounds nothing.
 */
import {timesPowerOfTwo} from '../../exact/doubles.js';
import {bitLength} from '../../exact/integers.js';
import type {Weights} from '../../exact/weights.js';
import {directed} from '../../structures/adjacency.js';
import {doubles} from '../../structures/allocate.js';
import {gatherIndices, indicesWhere, marks} from '../../structures/arrays.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {BellmanFord, PATH_BITS} from './bellman-ford.js';

export interface Duals {
  /** By node, with weight + π(tail) − π(head) ≥ 0 on every arc. */
  potentials(): bigint[];
  /** The arcs on which that is 0. */
  tightArcs(): Int32Array;
}

export class ExactPass {
  private readonly potentials: bigint[];
  /** The arcs whose reduced costs may end at zero or below, in order. */
  private live: Int32Array;
  /** No simple path of live arcs has a reduced cost below −reach. */
  private reach: bigint;

  /** The kernel's last run, on the weights rounded up to units of 2^unit, found no cycle. */
  constructor(
    private readonly kernel: BellmanFord,
    private readonly weights: Weights,
    private readonly unit: number,
    scratch: Float64Array,
  ) {
    // No simple path is below −deficit under the kernel's potentials. So the exact forest lowers
    // them by at most that, and leaves no path below twice that. Later rounds add next to nothing.
    const deficit = this.boundReducedCosts(scratch);
    this.live = indicesWhere(scratch.length, arc => scratch[arc] <= 4 * deficit);
    this.reach = BigInt(4 * deficit) << BigInt(unit);
    this.potentials = new Array<bigint>(kernel.graph.order).fill(0n);
  }

  /** A cycle of negative exact weight, or `null`. Only arcs on cycles of live arcs need settling. */
  findCycle(): Int32Array | null {
    const {graph, tails, potential} = this.kernel;
    const unit = BigInt(this.unit);
    this.live = edgesOnCycles(graph.order, tails, graph.heads, this.live);
    for (const arc of this.live)
      this.potentials[tails[arc]] = BigInt(potential[tails[arc]]) << unit;
    return this.settle();
  }

  /** Where there is no negative cycle, potentials that are feasible on every arc. */
  duals(): Duals {
    if (this.settle()) throw new Error('graphology-fractional: the optimum has a negative cycle.');
    return {
      potentials: () => this.potentials,
      tightArcs: () => this.live.filter(arc => this.reducedCost(arc) === 0n),
    };
  }

  /** Bounds each reduced cost from below, in units, and returns the total size of the negative bounds. */
  private boundReducedCosts(bounds: Float64Array): number {
    const {weights} = this;
    const {graph, tails, potential} = this.kernel;
    const factor = timesPowerOfTwo(1, weights.shift - this.unit);
    let deficit = 0;
    weights.estimate(bounds);
    for (let arc = 0; arc < bounds.length; arc++) {
      // The 1 covers a product that underflows.
      const least = Math.floor((bounds[arc] - weights.error(arc, bounds[arc])) * factor) - 1;
      bounds[arc] = least + (potential[tails[arc]] - potential[graph.heads[arc]]);
      if (bounds[arc] < 0) deficit -= bounds[arc];
    }
    return deficit;
  }

  /** Makes every live arc's reduced cost at least 0, or returns a negative cycle. */
  private settle(): Int32Array | null {
    const {graph, tails} = this.kernel;
    const isLive = marks(tails.length, this.live);
    let forest: Int32Array = this.kernel.treeArcs().filter(arc => isLive[arc] === 1);
    for (;;) {
      for (const arc of forest) {
        this.potentials[graph.heads[arc]] = this.potentials[tails[arc]] + this.weights.integer(arc);
      }
      const isTight = marks(tails.length, forest);
      const reduced = Array.from(this.live, arc => (isTight[arc] ? 0n : this.reducedCost(arc)));
      const deficit = reduced.reduce((total, cost) => (cost < 0n ? total - cost : total), 0n);
      if (deficit === 0n) return null;

      const size = bitLength(deficit < this.reach ? deficit : this.reach);
      const unit = BigInt(Math.max(0, size - PATH_BITS));
      const cost = doubles(reduced.length).map((_, i) => -Number(-reduced[i] >> unit));
      const liveTails = gatherIndices(tails, this.live);
      const core = directed(graph.order, liveTails, gatherIndices(graph.heads, this.live));
      const kernel = new BellmanFord(core, liveTails);
      const cycle = kernel.run(cost);
      if (cycle) return gatherIndices(this.live, cycle);
      forest = gatherIndices(this.live, kernel.treeArcs());
      // Each arc of a path was rounded by under a unit, as was each arc of the forest above its ends.
      this.reach = BigInt(2 * graph.order) << unit;
    }
  }

  private reducedCost(arc: number): bigint {
    const {potentials, weights} = this;
    const {graph, tails} = this.kernel;
    return weights.integer(arc) + potentials[tails[arc]] - potentials[graph.heads[arc]];
  }
}
