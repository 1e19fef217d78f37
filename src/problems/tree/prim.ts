/** Prim's algorithm on a heap, in O(e log v), restarted in each component. */
import {undirected, type Adjacency} from '../../structures/adjacency.js';
import {ints} from '../../structures/allocate.js';
import {IndexedHeap} from '../../structures/indexed-heap.js';

const UNSEEN = -1;
const IN_TREE = -2;

export class Prim {
  private readonly graph: Adjacency;
  private readonly heap: IndexedHeap;
  /** For a node in the heap, its lightest edge to the tree. */
  private readonly link: Int32Array;

  constructor(order: number, sources: Int32Array, targets: Int32Array) {
    this.graph = undirected(order, sources, targets);
    this.heap = new IndexedHeap(order);
    this.link = ints(order);
  }

  run(keys: Float64Array): Int32Array {
    const {heap, link} = this;
    const forest = ints(link.length);
    let joined = 0;
    link.fill(UNSEEN);
    for (let root = 0; root < link.length; root++) {
      if (link[root] === UNSEEN) this.enter(root, keys);
      while (heap.size > 0) {
        const node = heap.pop();
        forest[joined++] = link[node];
        this.enter(node, keys);
      }
    }
    return forest.subarray(0, joined);
  }

  private enter(node: number, keys: Float64Array): void {
    const {heap, link} = this;
    const {offsets, heads, edges} = this.graph;
    link[node] = IN_TREE;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const head = heads[arc];
      if (link[head] === IN_TREE) continue;
      const key = keys[edges[arc]];
      if (link[head] !== UNSEEN && key >= keys[link[head]]) continue;
      heap.set(head, key);
      link[head] = edges[arc];
    }
  }
}
