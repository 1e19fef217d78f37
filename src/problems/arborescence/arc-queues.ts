/**
 * Finds the cheapest arc that enters a node from outside its set. An arc that is once inside stays
 * so. Short lists of arcs are scanned each time, and a long one becomes a binary heap when it is
 * asked for a second arc.
 */
import type {Adjacency} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {NONE} from './laminar.js';
import type {Keys} from './keys.js';

const LONGEST_SCAN = 16;

export class ArcQueues {
  /** A node's heap takes the place that its arcs have in the graph. */
  private readonly heaps: Int32Array;
  /** How many arcs each node's heap has, or NONE before it is built. */
  private readonly sizes: Int32Array;

  constructor(
    private readonly entering: Adjacency,
    private readonly labels: Int32Array,
    private readonly keys: Keys,
  ) {
    this.heaps = ints(entering.heads.length);
    this.sizes = ints(entering.order);
  }

  clear(): void {
    this.sizes.fill(NONE);
  }

  /** While the node is alone in its set, so that all of its arcs come from outside. */
  first(node: number): number {
    const {offsets} = this.entering;
    const end = offsets[node + 1];
    let best = offsets[node];
    for (let arc = best + 1; arc < end; arc++) if (this.keys.isLighter(arc, best)) best = arc;
    return best < end ? best : NONE;
  }

  /** In time linear in the node's arcs. */
  private scan(node: number): number {
    const {labels, keys} = this;
    const {offsets, heads: tails} = this.entering;
    const label = labels[node];
    let best = NONE;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (labels[tails[arc]] !== label && (best === NONE || keys.isLighter(arc, best))) best = arc;
    }
    return best;
  }

  /** In O(log e) for each arc that has come to lie inside. */
  next(node: number): number {
    const {labels, heaps, sizes} = this;
    const {offsets, heads: tails} = this.entering;
    const start = offsets[node];
    if (offsets[node + 1] - start <= LONGEST_SCAN) return this.scan(node);

    let size = sizes[node] === NONE ? this.build(node) : sizes[node];
    while (size > 0 && labels[tails[heaps[start]]] === labels[node]) {
      size--;
      this.sink(start, size, 0, heaps[start + size]);
    }
    sizes[node] = size;
    return size === 0 ? NONE : heaps[start];
  }

  private build(node: number): number {
    const {labels, heaps} = this;
    const {offsets, heads: tails} = this.entering;
    const start = offsets[node];
    let size = 0;
    for (let arc = start; arc < offsets[node + 1]; arc++) {
      if (labels[tails[arc]] !== labels[node]) heaps[start + size++] = arc;
    }
    for (let place = (size >> 1) - 1; place >= 0; place--) {
      this.sink(start, size, place, heaps[start + place]);
    }
    return size;
  }

  private sink(start: number, size: number, place: number, arc: number): void {
    const {heaps, keys} = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      const at = start + child;
      if (child + 1 < size && keys.isLighter(heaps[at + 1], heaps[at])) child++;
      if (!keys.isLighter(heaps[start + child], arc)) break;
      heaps[start + place] = heaps[start + child];
      place = child;
    }
    heaps[start + place] = arc;
  }
}
