/** A graph problem on indices and typed arrays: what every reader makes and every solver takes. */
import {Fault, type Labels} from '../errors.js';
import type {WeightList} from '../exact/weight-list.js';
import type {Task} from './tasks.js';

/** Plain data, so that a worker can receive it. It holds the usable edges only. */
export interface Instance {
  order: number;
  sources: Int32Array;
  targets: Int32Array;
  /** Each edge's numerator, or its only weight. */
  numerators: WeightList;
  /** Each edge's denominator, or for the densest subgraph each node's. Absent means all 1. */
  denominators?: WeightList;
  /** For assignment, 0 or 1 for each node, where the caller has said. */
  sides?: Uint8Array;
  /** For assignment, set where the edges are all the cells of a matrix, in row-major order. */
  matrix?: {rows: number; columns: number};
  /** For assignment, the two ends of each edge that an infinite weight left out. */
  forbidden?: number[];
}

/** An instance with the way back to the caller's names. */
export interface Reading<Key> {
  instance: Instance;
  labels: Labels<Key>;
}

/** With more nodes than this, a round of the exact pass might gain no precision. */
const MOST_NODES = 100_000_000;

export function checkOrder(order: number): void {
  if (order > MOST_NODES) {
    throw new Fault('limit-exceeded', `there are ${order} nodes, and the limit is ${MOST_NODES}.`);
  }
}

/** The numerator that leaves an edge or an item out. */
export function forbiddenValue(sense: Task['sense']): number {
  return sense === 'minimum' ? Infinity : -Infinity;
}

/** A density needs edge weights of at least zero and node weights above zero. */
export function checkDensityWeights({numerators, denominators}: Instance): void {
  const edge = numerators.numbers.findIndex(weight => weight < 0);
  if (edge >= 0) {
    throw new Fault('invalid-weight', 'edge weights must not be negative.', {edges: [edge]});
  }
  const node = denominators?.numbers.findIndex(weight => weight <= 0) ?? -1;
  if (node >= 0) {
    throw new Fault('invalid-weight', 'node weights must be positive.', {nodes: [node]});
  }
}
