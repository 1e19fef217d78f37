/**
 * Kruskal's algorithm with filtering (Osipov, Sanders and Singler, 2009), in O(e log v).
 *
 * Each round sorts and joins only a batch of the lightest edges, and then discards the others that
 * have come to lie inside one tree. Most edges are never sorted.
 */
import {bytes, doubles, ints, withHeadroom} from '../../structures/allocate.js';
import {DisjointSets} from '../../structures/disjoint-sets.js';
import {Shuffler} from '../../structures/shuffler.js';
import {KeySorter} from '../../structures/sort.js';

const SAMPLE_SIZE = 255;

/**
 * The first batch has this many edges a node, enough to give a random graph a giant component, or
 * this share of all edges, which is cheap to sort and usually spans a dense graph.
 */
const EDGES_A_NODE = 1.5;
const SHARE_OF_EDGES = 0.015625;

/** So many edges' ends are fetched at once, in a loop without branches, whose cache misses overlap. */
const BLOCK = 512;

export class Kruskal {
  private readonly sets: DisjointSets;
  private readonly sorter = new KeySorter();
  /** The first batch, and after it the edges that are in no batch yet and still join two trees. */
  private readonly open: Int32Array;
  /** Any later batch. This and the next two grow to the size needed. */
  private later = ints(0);
  /** A batch's keys, and then its ends, copied close together before they are read out of order. */
  private compact = doubles(0);
  private places = ints(0);
  private readonly blockEnds: Int32Array;
  private readonly root: Int32Array;
  private forest = ints(0);
  private joined = 0;

  constructor(
    private readonly order: number,
    private readonly sources: Int32Array,
    private readonly targets: Int32Array,
  ) {
    this.sets = new DisjointSets(order);
    this.open = ints(sources.length);
    this.blockEnds = ints(2 * Math.min(BLOCK, sources.length));
    this.root = ints(order);
  }

  run(keys: Float64Array): Int32Array {
    this.sets.clear();
    this.forest = ints(this.order);
    this.joined = 0;
    let wanted = Math.max(EDGES_A_NODE * this.order, SHARE_OF_EDGES * keys.length) + 64;
    // Until the first discard, every edge is open.
    for (let open: Int32Array | undefined; open?.length !== 0; wanted *= 2) {
      const threshold = this.threshold(keys, open, wanted);
      this.join(keys, this.lightest(keys, open, threshold));
      if (this.joined === this.order - 1 || threshold === Infinity) break;
      open = this.discard(open);
    }
    return this.forest.subarray(0, this.joined);
  }

  /** A key that about `wanted` of the open edges do not exceed. */
  private threshold(keys: Float64Array, open: Int32Array | undefined, wanted: number): number {
    const {length} = open ?? keys;
    if (1.5 * wanted >= length) return Infinity;
    const shuffler = new Shuffler();
    const sample = doubles(Math.max(SAMPLE_SIZE, (16 * length) / wanted) | 0);
    for (let i = 0; i < sample.length; i++) {
      const place = shuffler.below(length);
      sample[i] = keys[open ? open[place] : place];
    }
    return sample.sort()[Math.floor((sample.length * wanted) / length)];
  }

  private lightest(
    keys: Float64Array,
    open: Int32Array | undefined,
    threshold: number,
  ): Int32Array {
    if (open && this.later.length < open.length) this.later = ints(withHeadroom(open.length));
    const batch = open ? this.later : this.open;
    let taken = 0;
    for (let i = 0, {length} = open ?? keys; i < length; i++) {
      const edge = open ? open[i] : i;
      batch[taken] = edge;
      taken += +(keys[edge] <= threshold);
    }
    return batch.subarray(0, taken);
  }

  private join(keys: Float64Array, batch: Int32Array): void {
    const {length} = batch;
    if (this.places.length < length) {
      this.places = ints(Math.min(withHeadroom(length), keys.length));
      this.compact = doubles(this.places.length);
    }
    const {sources, targets, compact, forest} = this;
    const places = this.places.subarray(0, length);
    for (let i = 0; i < length; i++) {
      places[i] = i;
      compact[i] = keys[batch[i]];
    }
    this.sorter.sort(places, compact);

    const ends = new Int32Array(compact.buffer, compact.byteOffset, 2 * length);
    for (let i = 0; i < length; i++) {
      ends[2 * i] = sources[batch[i]];
      ends[2 * i + 1] = targets[batch[i]];
    }
    const taken = this.unite(places, ends);

    // Taken in their first order, the joined edges are read from memory in order later on.
    let {joined} = this;
    for (let i = 0; i < length; i++) {
      forest[joined] = batch[i];
      joined += taken[i];
    }
    this.joined = joined;
  }

  /** Goes through a batch in the order of `places`, and marks the edges that join two trees. */
  private unite(places: Int32Array, ends: Int32Array): Uint8Array {
    const {sets, blockEnds} = this;
    const taken = bytes(places.length);
    let lacking = this.order - 1 - this.joined;
    for (let start = 0; start < places.length && lacking > 0; start += BLOCK) {
      const size = Math.min(BLOCK, places.length - start);
      for (let i = 0; i < size; i++) {
        blockEnds[2 * i] = ends[2 * places[start + i]];
        blockEnds[2 * i + 1] = ends[2 * places[start + i] + 1];
      }
      for (let i = 0; i < size; i++) {
        if (!sets.union(blockEnds[2 * i], blockEnds[2 * i + 1])) continue;
        taken[places[start + i]] = 1;
        lacking--;
      }
    }
    return taken;
  }

  /** The open edges that still join two trees, which none of the last batch does. */
  private discard(before: Int32Array | undefined): Int32Array {
    const {open, root, sets, sources, targets} = this;
    for (let node = 0; node < root.length; node++) root[node] = sets.find(node);
    let kept = 0;
    for (let i = 0, {length} = before ?? sources; i < length; i++) {
      const edge = before ? before[i] : i;
      open[kept] = edge;
      kept += +(root[sources[edge]] !== root[targets[edge]]);
    }
    return open.subarray(0, kept);
  }
}
