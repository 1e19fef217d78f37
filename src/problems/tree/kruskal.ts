/**
 * Kruskal's algorithm with filtering (Osipov, Sanders and Singler, 2009), in O(e log v).
 *
 * Each round sorts and joins only a batch of the lightest edges, and then discards the others that
 * have come to lie inside one tree. Most edges are never sorted.
 */
import {DisjointSets} from '../../structures/disjoint-sets.js';
import {Shuffler} from '../../structures/shuffler.js';
import {KeySorter} from '../../structures/sort.js';

const SAMPLE_SIZE = 255;

/** The first batch, in edges a node: enough to give a random graph a giant component. */
const FIRST_BATCH = 1.25;

export class Kruskal {
  private readonly sets: DisjointSets;
  private readonly sorter = new KeySorter();
  /** The edges not yet settled. A batch is split off into `batch`. */
  private readonly open: Int32Array;
  private readonly batch: Int32Array;
  private readonly root: Int32Array;

  constructor(
    private readonly order: number,
    private readonly sources: Int32Array,
    private readonly targets: Int32Array,
  ) {
    this.sets = new DisjointSets(order);
    this.open = new Int32Array(sources.length);
    this.batch = new Int32Array(sources.length);
    this.root = new Int32Array(order);
  }

  run(keys: Float64Array): Int32Array {
    const {order, open, sets} = this;
    const forest = new Int32Array(Math.min(order, open.length));
    let joined = 0;
    let left = open.length;
    for (let edge = 0; edge < left; edge++) open[edge] = edge;
    sets.clear();

    for (let wanted = FIRST_BATCH * order + 64; left > 0; wanted *= 2) {
      const taken = this.split(keys, left, this.threshold(keys, left, wanted));
      const batch = this.batch.subarray(0, taken);
      this.sorter.sort(batch, keys);
      joined = this.join(batch, forest, joined);
      left = joined === order - 1 || taken === left ? 0 : this.discard(left - taken);
    }
    return forest.subarray(0, joined);
  }

  /** A key that about `wanted` of the open edges do not exceed. */
  private threshold(keys: Float64Array, left: number, wanted: number): number {
    if (1.5 * wanted >= left) return Infinity;
    const shuffler = new Shuffler();
    const sample = new Float64Array(Math.min(left, Math.max(SAMPLE_SIZE, (8 * left) / wanted)) | 0);
    for (let i = 0; i < sample.length; i++) sample[i] = keys[this.open[shuffler.below(left)]];
    return sample.sort()[Math.floor((sample.length * wanted) / left)];
  }

  private split(keys: Float64Array, left: number, threshold: number): number {
    const {open, batch} = this;
    let taken = 0;
    for (let i = 0; i < left; i++) {
      const edge = open[i];
      batch[taken] = open[i - taken] = edge;
      taken += +(keys[edge] <= threshold);
    }
    return taken;
  }

  private join(batch: Int32Array, forest: Int32Array, joined: number): number {
    const {sets, sources, targets, order} = this;
    for (let i = 0; i < batch.length && joined < order - 1; i++) {
      if (sets.union(sources[batch[i]], targets[batch[i]])) forest[joined++] = batch[i];
    }
    return joined;
  }

  /** Keeps the open edges that still join two trees, and returns their count. */
  private discard(left: number): number {
    const {open, root, sets, sources, targets} = this;
    for (let node = 0; node < root.length; node++) root[node] = sets.find(node);
    let kept = 0;
    for (let i = 0; i < left; i++) {
      const edge = open[i];
      open[kept] = edge;
      kept += +(root[sources[edge]] !== root[targets[edge]]);
    }
    return kept;
  }
}
