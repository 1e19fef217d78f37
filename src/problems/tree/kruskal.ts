/**
 * Kruskal's algorithm with filtering (Osipov, Sanders and Singler, 2009), in O(e log v).
 *
 * Each round sorts and joins only a batch of the lightest edges, and then discards the others that
 * have come to lie inside one tree. Most edges are never sorted.
 */
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {DisjointSets} from '../../structures/disjoint-sets.js';
import {Shuffler} from '../../structures/shuffler.js';
import {KeySorter} from '../../structures/sort.js';

const SAMPLE_SIZE = 255;

/**
 * The first batch has this many edges a node, enough to give a random graph a giant component, or
 * this share of all edges, which is cheap to sort and usually spans a dense graph.
 */
const EDGES_A_NODE = 1.5;
const SHARE_OF_EDGES = 1 / 64;

export class Kruskal {
  private readonly sets: DisjointSets;
  private readonly sorter = new KeySorter();
  /** The batch, and the edges that are in none yet and still join two trees. */
  private readonly batch: Int32Array;
  private readonly open: Int32Array;
  /** A batch's keys and ends, copied close together before they are read out of order. */
  private readonly batchKeys: Float64Array;
  private readonly batchEnds: Int32Array;
  private readonly places: Int32Array;
  private readonly root: Int32Array;
  private readonly forest: Int32Array;
  private joined = 0;

  constructor(
    private readonly order: number,
    private readonly sources: Int32Array,
    private readonly targets: Int32Array,
  ) {
    const size = sources.length;
    this.sets = new DisjointSets(order);
    this.batch = ints(size);
    this.open = ints(size);
    this.batchKeys = doubles(size);
    this.batchEnds = ints(2 * size);
    this.places = ints(size);
    this.root = ints(order);
    this.forest = ints(order);
  }

  run(keys: Float64Array): Int32Array {
    this.sets.clear();
    this.joined = 0;
    let wanted = Math.max(EDGES_A_NODE * this.order, SHARE_OF_EDGES * keys.length) + 64;
    // Until the first discard, every edge is open.
    for (let open: Int32Array | undefined; open?.length !== 0; wanted *= 2) {
      const threshold = this.threshold(keys, open, wanted);
      this.join(keys, this.lightest(keys, open, threshold));
      if (this.joined === this.order - 1 || threshold === Infinity) break;
      open = this.discard(open);
    }
    return this.forest.slice(0, this.joined);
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
    const {batch} = this;
    let taken = 0;
    for (let i = 0, {length} = open ?? keys; i < length; i++) {
      const edge = open ? open[i] : i;
      batch[taken] = edge;
      taken += +(keys[edge] <= threshold);
    }
    return batch.subarray(0, taken);
  }

  private join(keys: Float64Array, batch: Int32Array): void {
    const {sets, sources, targets, batchKeys, batchEnds, forest} = this;
    const {length} = batch;
    const places = this.places.subarray(0, length);
    for (let i = 0; i < length; i++) {
      places[i] = i;
      batchKeys[i] = keys[batch[i]];
      batchEnds[2 * i] = sources[batch[i]];
      batchEnds[2 * i + 1] = targets[batch[i]];
    }
    this.sorter.sort(places, batchKeys);

    // A loop without branches overlaps its cache misses, which the joining loop cannot.
    const sortedEnds = new Int32Array(batchKeys.buffer, batchKeys.byteOffset, 2 * length);
    for (let i = 0; i < length; i++) {
      sortedEnds[2 * i] = batchEnds[2 * places[i]];
      sortedEnds[2 * i + 1] = batchEnds[2 * places[i] + 1];
    }

    // Taken in their first order, the joined edges are read from memory in order later on.
    const taken = bytes(length);
    for (let i = 0, lacking = this.order - 1 - this.joined; i < length && lacking > 0; i++) {
      if (!sets.union(sortedEnds[2 * i], sortedEnds[2 * i + 1])) continue;
      taken[places[i]] = 1;
      lacking--;
    }
    let {joined} = this;
    for (let i = 0; i < length; i++) {
      forest[joined] = batch[i];
      joined += taken[i];
    }
    this.joined = joined;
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
