/**
 * The exact pass: the kernel in BigInt, from the blossoms and duals that doubles found, on the edges
 * that were nearly tight. Any other edge joins them if its exact slack is negative. A lower bound in
 * doubles spares most edges that test.
 */
import {scaledDouble, timesPowerOfTwo} from '../../exact/doubles.js';
import {PLAIN_ERROR, type Weights} from '../../exact/weights.js';
import {doubles} from '../../structures/allocate.js';
import {mapIndices} from '../../structures/arrays.js';
import type {Blossoms} from './blossoms.js';
import {solveInBigInts} from './arithmetic.js';
import {BITS_A_STEP, NEAR, type Rounded} from './rounded.js';
import {Shortlist} from './shortlist.js';

const SCALING_STEPS = 3;

/** More than an underflow can take from a dual. */
const UNDERFLOW = 1e-300;

/**
 * A slack is a sum of four terms. With u = 2^−53, converting one loses 2u of its size, moving it
 * loses u, and the three additions lose 3u of all their sizes. PLAIN_ERROR is 8u.
 */
function margin(term: number): number {
  return PLAIN_ERROR * Math.abs(term) + UNDERFLOW;
}

function costsFromBelow(weights: Weights, estimates: Float64Array, size: number): Float64Array {
  const costs = doubles(size);
  for (let edge = 0; edge < size; edge++) {
    const least = 2 * (estimates[edge] - weights.error(edge, estimates[edge]));
    costs[edge] = least - margin(least);
  }
  return costs;
}

/** Potentials from above, and cumulative duals from below. */
function boundDuals(blossoms: Blossoms, dual: bigint[], shift: number, out: Float64Array): void {
  for (let node = 0; node < blossoms.order; node++) {
    const potential = scaledDouble(dual[node], -shift);
    out[node] = potential + margin(potential);
  }
  for (const blossom of blossoms.nested()) {
    const cumulative = scaledDouble(dual[blossom], -shift);
    out[blossom] = Math.max(0, cumulative - margin(cumulative));
  }
}

/** Makes the matching in `rounded.blossoms` cheapest, and returns its duals for twice the weights. */
export function refine(weights: Weights, rounded: Rounded): bigint[] {
  const {blossoms} = rounded;
  const {order, sources, targets} = blossoms.ends;
  const exact = new Array<bigint>(sources.length);
  const costOf = (edge: number): bigint => (exact[edge] ??= 2n * weights.integer(edge));
  const exitCost = new Array<bigint>(order).fill(0n);
  for (let item = sources.length; item < weights.length; item++) {
    exitCost[item - sources.length] = 2n * weights.integer(item);
  }

  const unit = BigInt(rounded.unit);
  const factor = timesPowerOfTwo(1, rounded.unit - weights.shift);
  const dual = new Array<bigint>(blossoms.capacity).fill(0n);
  for (let node = 0; node < order; node++) dual[node] = BigInt(rounded.dual[node]) << unit;
  const isViolated = (edge: number): boolean => {
    const [u, v] = [sources[edge], targets[edge]];
    const cumulative = blossoms.group[u] === blossoms.group[v] ? dual[blossoms.common(u, v)] : 0n;
    return costOf(edge) + 2n * cumulative < dual[u] + dual[v];
  };

  const lowCosts = costsFromBelow(weights, rounded.estimates, sources.length);
  const bounds = rounded.dual.map(value => value * factor);
  const list = new Shortlist(blossoms);
  list.addStructure();
  // The list must hold a matching of the full size, which `confirm` may have taken apart.
  if (rounded.largest) list.addAll(rounded.items.filter(item => item < sources.length));
  list.addTightest(lowCosts, bounds, NEAR * factor);
  const size = rounded.largest?.length;
  const solve = (hiddenBits: number): void => {
    const graph = list.graph();
    const hidden = BigInt(Math.max(hiddenBits, 0));
    const cut = (amount: bigint): bigint => (hidden === 0n ? amount : (amount >> hidden) << hidden);
    const cost = new Array<bigint>(sources.length);
    const arcCost = mapIndices(graph.edges, edge => (cost[edge] ??= cut(costOf(edge))));
    solveInBigInts({graph, cost, arcCost, exitCost: exitCost.map(cut), size}, {blossoms, dual});
  };
  // Where the duals crawled in doubles, they would on the rest of a double's bits too.
  for (let step = 1; rounded.isScaling && step <= SCALING_STEPS; step++)
    solve(rounded.unit + 1 - step * BITS_A_STEP);
  do {
    solve(0);
    boundDuals(blossoms, dual, weights.shift, bounds);
  } while (list.addTightest(lowCosts, bounds, 0, isViolated));
  return dual;
}
