/**
 * Tarjan's form (1977) of Chu, Liu and Edmonds' algorithm, in O(e log v).
 *
 * Each set of nodes takes the cheapest arc that enters it. Those arcs are followed backwards, and
 * where they close a cycle, its sets become one. A set keeps its nodes in a mergeable heap, keyed by
 * their cheapest arcs. The smaller sets of a cycle take the largest one's label and its scale of
 * keys, so a node changes them at most log v times.
 */
import type {Adjacency} from '../../structures/adjacency.js';
import {bytes, ints} from '../../structures/allocate.js';
import {ArcQueues} from './arc-queues.js';
import {NONE, type Laminar} from './laminar.js';
import type {Keys} from './keys.js';
import {PairingHeaps} from './pairing-heaps.js';

const UNSEEN = 0;
const ON_PATH = 1;
const SETTLED = 2;

export class Contraction {
  private readonly queues: ArcQueues;
  private readonly heaps: PairingHeaps;
  /** By node: the node that stands for its set, and the next one in a ring of the set's nodes. */
  private readonly label: Int32Array;
  private readonly nextMember: Int32Array;
  /** By node: the arc that its key is for, and that arc's tail. */
  private readonly arc: Int32Array;
  private readonly tail: Int32Array;
  /** By label: the set's size, heap, number in the laminar, and state. */
  private readonly size: Int32Array;
  private readonly heap: Int32Array;
  private readonly set: Int32Array;
  private readonly state: Uint8Array;
  /** Labels. Each set's arc comes from the next one. */
  private readonly path: Int32Array;
  private readonly laminar: Laminar;
  private count = 0;

  /** `entering` lists the arcs that enter each node, so that its `heads` are their tails. */
  constructor(
    private readonly entering: Adjacency,
    private readonly keys: Keys,
  ) {
    const {order} = entering;
    this.label = ints(order);
    this.nextMember = ints(order);
    this.arc = ints(order);
    this.tail = ints(order);
    this.size = ints(order);
    this.heap = ints(order);
    this.set = ints(order);
    this.state = bytes(order);
    this.path = ints(order);
    this.queues = new ArcQueues(entering, this.label, keys);
    this.heaps = new PairingHeaps(order, keys);
    this.laminar = {parents: ints(2 * order), arcs: ints(2 * order), entries: ints(2 * order)};
  }

  /** The keys must have been reset. The next run overwrites the laminar. */
  run(): Laminar {
    const {label, state} = this;
    this.clear();
    for (let node = 0; node < label.length; node++) this.open(node);
    for (let node = 0; node < label.length; node++) {
      if (state[label[node]] === UNSEEN) this.walkBack(node);
    }
    const {parents, arcs, entries} = this.laminar;
    return {
      parents: parents.subarray(0, this.count),
      arcs: arcs.subarray(0, this.count),
      entries: entries.subarray(0, this.count),
    };
  }

  /** Makes each node a set of its own. */
  private clear(): void {
    const {label} = this;
    for (let node = 0; node < label.length; node++) label[node] = node;
    for (const own of [this.nextMember, this.heap, this.set, this.laminar.entries]) own.set(label);
    this.queues.clear();
    this.heaps.clear();
    this.size.fill(1);
    this.laminar.parents.fill(NONE);
    this.count = label.length;
  }

  private open(node: number): void {
    const arc = (this.laminar.arcs[node] = this.queues.first(node));
    this.offer(node, arc);
    this.state[node] = arc === NONE ? SETTLED : UNSEEN;
  }

  private offer(node: number, arc: number): void {
    this.arc[node] = arc;
    if (arc !== NONE) this.tail[node] = this.entering.heads[arc];
    this.keys.set(node, arc);
  }

  /** Follows cheapest arcs backwards, as far as a settled set or one that nothing enters. */
  private walkBack(start: number): void {
    const {label, tail, state, path} = this;
    let length = 0;
    for (let current = start; state[current] !== SETTLED;) {
      let entry = current;
      if (state[current] === ON_PATH) {
        const end = length;
        length = path.lastIndexOf(current, end - 1);
        current = this.merge(length, end);
        entry = this.choose(current);
      }
      state[current] = ON_PATH;
      path[length++] = current;
      if (entry === NONE) break;
      current = label[tail[entry]];
    }
    while (length > 0) state[path[--length]] = SETTLED;
  }

  /** Takes the cheapest arc that enters a set. Returns its node, now on top of the heap, or NONE. */
  private choose(current: number): number {
    const {label, tail, heap, laminar} = this;
    let top = heap[current];
    while (top !== NONE && label[tail[top]] === current) top = this.advance(top);
    laminar.arcs[this.set[current]] = top === NONE ? NONE : this.arc[top];
    laminar.entries[this.set[current]] = top === NONE ? this.bestRoot(current) : top;
    return (heap[current] = top);
  }

  /** Moves a heap's top node on to its next arc from outside its set. Returns the heap. */
  private advance(top: number): number {
    const rest = this.heaps.pop(top);
    const arc = this.queues.next(top);
    this.offer(top, arc);
    return arc === NONE ? rest : this.heaps.meld(rest, top);
  }

  /** Joins the sets from path[start] up to path[end], and returns the new label. */
  private merge(start: number, end: number): number {
    const {path, size, heap, set} = this;
    let largest = path[start];
    for (let i = start; i < end; i++) if (size[path[i]] > size[largest]) largest = path[i];
    for (let i = start; i < end; i++) if (path[i] !== largest) this.absorb(largest, path[i]);

    let joined = NONE;
    for (let i = end - 1; i >= start; i--) {
      this.laminar.parents[set[path[i]]] = this.count;
      joined = this.heaps.meld(joined, this.advance(heap[path[i]]));
    }
    heap[largest] = joined;
    set[largest] = this.count++;
    return largest;
  }

  /** The arcs that both sets took have a reduced weight of 0, so their keys are made equal. */
  private absorb(large: number, small: number): void {
    const {label, nextMember, keys} = this;
    keys.aim(this.heap[small], this.heap[large]);
    for (let node = small; label[node] !== large; node = nextMember[node]) {
      label[node] = large;
      keys.shift(node);
    }
    const next = nextMember[large];
    nextMember[large] = nextMember[small];
    nextMember[small] = next;
    this.size[large] += this.size[small];
  }

  /** Where no arcs are left, keys are what equal arcs from an imagined root would have. */
  private bestRoot(current: number): number {
    const {nextMember} = this;
    let best = current;
    for (let node = nextMember[current]; node !== current; node = nextMember[node]) {
      if (this.keys.precedes(node, best)) best = node;
    }
    return best;
  }
}
