/** A graph problem on indices and typed arrays: what every reader makes and every solver takes. */
import {Fault, type Labels} from '../errors.js';
import type {WeightList} from '../exact/weight-list.js';

/**
 * Plain data, so that a worker can receive it. It holds the usable edges only, and a problem may
 * add fields of its own. The arrays may be the caller's, or serve later calls: never write to them.
 */
export interface Instance {
  order: number;
  sources: Int32Array;
  targets: Int32Array;
  /** Each edge's numerator, or its only weight. */
  numerators: WeightList;
  /** Each edge's denominator, or each node's under `dividesByNodes`. Absent means all 1. */
  denominators?: WeightList;
  /** Under `keepsForbidden`, the two ends of each edge that an infinite weight left out. */
  forbidden?: number[];
}

/** An instance with the way back to the caller's names. */
export interface Reading<Key, I extends Instance = Instance> {
  instance: I;
  labels: Labels<Key>;
  /** The names in errors, where they differ from those in certificates. */
  errorLabels?: Labels<Key>;
}

/** With more nodes than this, a round of the exact pass might gain no precision. */
const MOST_NODES = 100_000_000;

export function checkOrder(order: number): void {
  if (order > MOST_NODES) {
    throw new Fault('limit-exceeded', `there are ${order} nodes, and the limit is ${MOST_NODES}.`);
  }
}
