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
import {estimateAll} from '../../exact/estimates.js';
import {bitLength} from '../../exact/integers.js';
import type {Weights} from '../../exact/weights.js';
import {directed} from '../../structures/adjacency.js';
import {doubles} from '../../structures/allocate.js';
import {gather, gatherIndices, indicesWhere, mapIndices, marks} from '../../structures/arrays.js';
import {edgesOnCycles} from '../../structures/strong-components.js';
import {BellmanFord, PATH_BITS} from './bellman-ford.js';

export interface Duals {
  /** By node, with weight + π(tail) − π(head) ≥ 0 on every arc. */
  potentials: bigint[];
  /** The arcs on which that is 0. */
  tight(): Int32Array;
}

/** Bounds each reduced cost from below, in units. Returns the total size of the negative bounds. */
function boundReducedCosts(
  {graph, tails, potential}: BellmanFord,
  weights: Weights,
  unit: number,
  bounds: Float64Array,
): number {
  const factor = timesPowerOfTwo(1, weights.shift - unit);
  let deficit = 0;
  estimateAll(weights, bounds);
  for (let arc = 0; arc < bounds.length; arc++) {
    // The 1 covers a product that underflows.
    const least = Math.floor((bounds[arc] - weights.error(arc, bounds[arc])) * factor) - 1;
    bounds[arc] = least + (potential[tails[arc]] - potential[graph.heads[arc]]);
    if (bounds[arc] < 0) deficit -= bounds[arc];
  }
  return deficit;
}

/**
 * Follows a run that found no cycle, on the weights rounded up to units of 2^unit. Returns the arcs
 * of a cycle whose exact weight is negative, or else duals. To look for a cycle it is enough to
 * settle the arcs `onCycles` of nearly tight ones, and the duals then hold for those alone.
 */
export function exactPass(
  kernel: BellmanFord,
  weights: Weights,
  unit: number,
  scratch: Float64Array,
  onCycles: boolean,
): Duals | {cycle: Int32Array} {
  const {tails, potential} = kernel;
  const {order, heads} = kernel.graph;
  const potentials = new Array<bigint>(order).fill(0n);

  // Under the kernel's potentials no simple path is below minus the deficit. So the exact forest lowers
  // them by at most that, and leaves no path below twice that. Later rounds add next to nothing.
  const margin = 4 * boundReducedCosts(kernel, weights, unit, scratch);
  let live = indicesWhere(tails.length, arc => scratch[arc] <= margin);
  let shift = BigInt(unit);
  if (onCycles) {
    live = edgesOnCycles(order, tails, heads, live);
    for (const arc of live) potentials[tails[arc]] = BigInt(potential[tails[arc]]) << shift;
  }
  const isLive = marks(tails.length, live);
  let forest: Int32Array = kernel.treeArcs().filter(arc => isLive[arc]);

  // No simple path of live arcs has a reduced cost below −reach.
  for (let reach = BigInt(margin) << shift; ; reach = BigInt(2 * order) << shift) {
    for (const arc of forest)
      potentials[heads[arc]] = potentials[tails[arc]] + weights.integer(arc);
    const inForest = marks(tails.length, forest);
    const reduced = mapIndices(live, arc =>
      inForest[arc] ? 0n : weights.integer(arc) + potentials[tails[arc]] - potentials[heads[arc]],
    );
    const deficit = reduced.reduce((total, cost) => (cost < 0n ? total - cost : total), 0n);
    if (deficit === 0n) return {potentials, tight: () => live.filter((_, i) => reduced[i] === 0n)};

    // This rounds each arc of a path by under a unit, as it does each arc of the forest above its ends.
    shift = BigInt(Math.max(0, bitLength(deficit < reach ? deficit : reach) - PATH_BITS));
    const cost = doubles(live.length).map((_, i) => -Number(-reduced[i] >> shift));
    // The live arcs are in order, so they keep their places.
    const from = gatherIndices(tails, live);
    const finer = new BellmanFord(directed(order, from, gatherIndices(heads, live)), from);
    const cycle = finer.run(cost, weights.b === 0n ? undefined : gather(weights.d.values, live));
    if (cycle) return {cycle: gatherIndices(live, cycle)};
    forest = gatherIndices(live, finer.treeArcs());
  }
}
