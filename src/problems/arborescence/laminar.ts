/** The sets that were contracted, and what follows from them: the branching, and the proof. */
import type {Weights} from '../../exact/weights.js';
import {bytes, ints} from '../../structures/allocate.js';

/** No node, arc or set. */
export const NONE = -1;

/** Nested sets: first each node alone, and then each contracted set after those that it holds. */
export interface Laminar {
  /** The least set that holds each set, or NONE. */
  parents: Int32Array;
  /** The arc that each set took, or NONE if none enters it. */
  arcs: Int32Array;
  /** The node that this arc enters, or else the set's best root. */
  entries: Int32Array;
}

/**
 * The arcs of a cheapest branching among the largest. From the outside in, a set keeps its arc
 * unless the entry of a set around it lies inside it.
 */
export function expand({parents, arcs, entries}: Laminar): Int32Array {
  const entered = bytes(parents.length);
  const kept = ints(parents.length);
  let count = 0;
  for (let set = parents.length - 1; set >= 0; set--) {
    if (entered[set] === 1) continue;
    if (arcs[set] !== NONE) kept[count++] = arcs[set];
    for (let inner = entries[set]; inner !== set; inner = parents[inner]) entered[inner] = 1;
  }
  return kept.subarray(0, count);
}

/** A set's dual is the weight of its arc, less the duals of the smaller sets that the arc enters. */
export function dualsOf({parents, arcs, entries}: Laminar, weights: Weights): bigint[] {
  const duals = new Array<bigint>(parents.length).fill(0n);
  // With path halving: `below[s]` adds up the duals from set s to just inside set `up[s]`.
  const below = duals.slice();
  const up = parents.slice();
  for (let set = 0; set < parents.length; set++) {
    if (arcs[set] === NONE) continue;
    let dual = weights.integer(arcs[set]);
    for (let inner = entries[set]; inner !== set; inner = up[inner]) {
      const outer = up[inner];
      if (outer !== set) {
        below[inner] += below[outer];
        up[inner] = up[outer];
      }
      dual -= below[inner];
    }
    duals[set] = below[set] = dual;
  }
  return duals;
}
