/** A graph problem on indices and typed arrays: what every reader makes and every solver takes. */
import {Fault, type Labels} from '../errors.js';
import type {WeightList} from '../exact/weight-list.js';

/**
 * What every instance has, and a problem's fields add to. It is plain data, so that a worker can
 * receive it, and holds the usable edges only. The arrays may be the caller's, or serve later calls:
 * never write to them.
 */
export interface Ends {
  order: number;
  size: number;
  sources: Int32Array;
  targets: Int32Array;
  /** 1 at each undirected edge, where the problem asks and there are any. */
  undirected?: Uint8Array;
  /** On a graph, the two ends of each edge that an infinite weight left out. */
  forbidden?: number[];
}

/** The instance of a problem with one weight, or two. */
export interface Instance extends Ends {
  /** Each edge's numerator, or its only weight. */
  numerators: WeightList;
  /** Absent means all 1. */
  denominators?: WeightList;
  /** Only solutions with all of these count. −1 stands for one that is not usable. */
  requiredEdges?: Int32Array;
}

/** An instance with the way back to the caller's names. */
export interface Reading<Key, I extends Ends = Ends> {
  instance: I;
  labels: Labels<Key>;
  /** The names in errors, where they differ from those in certificates. */
  errorLabels?: Labels<Key>;
  /** The position among the caller's edges of each usable one, unless all are usable. */
  kept?: Int32Array;
  /** On arrays that count rows and columns apart, how many of the nodes are rows. */
  rows?: number;
}

/** With more nodes than this, a round of the exact pass might gain no precision. */
const MOST_NODES = 100_000_000;

export function checkOrder(order: number): void {
  if (order > MOST_NODES) {
    throw new Fault('limit-exceeded', `there are ${order} nodes, and the limit is ${MOST_NODES}.`);
  }
}
