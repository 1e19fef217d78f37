/** Peeling: removing nodes that bring too little edge weight, and then those that this exposes. */
import {bytes, doubles, ints} from '../../structures/allocate.js';
import {identity} from '../../structures/arrays.js';
import type {Region} from './region.js';

class Peeling {
  /** 1 until a node is doomed. */
  readonly kept: Uint8Array;
  /** The doomed nodes in order, and the edge weight that left with each. */
  readonly removed: Int32Array;
  readonly degree: Float64Array;
  private readonly gone: Uint8Array;
  private count = 0;

  constructor(
    private readonly region: Region,
    private readonly edgeWeight: Float64Array,
    private readonly nodeWeight: Float64Array,
  ) {
    const {sources, targets, nodes} = region;
    this.kept = bytes(nodes.length).fill(1);
    this.gone = bytes(nodes.length);
    this.removed = ints(nodes.length);
    this.degree = doubles(nodes.length);
    for (let edge = 0; edge < sources.length; edge++) {
      this.degree[sources[edge]] += edgeWeight[edge];
      if (sources[edge] !== targets[edge]) this.degree[targets[edge]] += edgeWeight[edge];
    }
  }

  /** Peels until each node has a degree of at least `level` times its weight. */
  peel(candidates: Int32Array, level: number): void {
    const {kept, gone, removed, degree, edgeWeight, nodeWeight} = this;
    let next = this.count;
    for (let i = 0; i < candidates.length; i++) {
      if (degree[candidates[i]] < level * nodeWeight[candidates[i]]) this.doom(candidates[i]);
    }
    if (next === this.count) return;

    const {offsets, heads, edges} = this.region.graph;
    for (; next < this.count; next++) {
      const node = removed[next];
      gone[node] = 1;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const head = heads[arc];
        if (gone[head] === 1) continue;
        degree[head] -= edgeWeight[edges[arc]];
        if (kept[head] === 1 && degree[head] < level * nodeWeight[head]) this.doom(head);
      }
    }
  }

  private doom(node: number): void {
    this.kept[node] = 0;
    this.removed[this.count++] = node;
  }
}

/** Marks the core: a node whose edges bring less than it costs is in no most profitable set. */
export function core(region: Region, gain: Float64Array, price: Float64Array): Uint8Array {
  const peeling = new Peeling(region, gain, price);
  peeling.peel(identity(price.length), 1);
  return peeling.kept;
}

/** Each round of the greedy peeling raises its level by this factor, in place of keeping a heap. */
const GROWTH = 1.1;

/** Enough rounds to go from the whole graph's density to any degree in it, on ordinary weights. */
const MOST_ROUNDS = 250;

/** Marks the densest of the sets that greedy peeling (Charikar, 2000) passes through. */
export function greedyPeel(
  region: Region,
  edgeWeight: Float64Array,
  nodeWeight: Float64Array,
): Uint8Array {
  const peeling = new Peeling(region, edgeWeight, nodeWeight);
  const {kept, removed, degree} = peeling;
  const total = (weights: Float64Array): number => weights.reduce((sum, weight) => sum + weight, 0);
  let level = total(edgeWeight) / total(nodeWeight);
  let left = identity(kept.length);
  for (let round = 0; left.length > 0 && round < MOST_ROUNDS; round++) {
    peeling.peel(left, level);
    left = left.filter(node => kept[node] === 1);
    level *= GROWTH;
  }
  if (left.length > 0) return kept;

  let bestStart = 0;
  let bestDensity = -Infinity;
  for (let i = removed.length - 1, edges = 0, nodes = 0; i >= 0; i--) {
    edges += degree[removed[i]];
    nodes += nodeWeight[removed[i]];
    if (edges / nodes < bestDensity) continue;
    bestDensity = edges / nodes;
    bestStart = i;
  }
  for (let i = bestStart; i < removed.length; i++) kept[removed[i]] = 1;
  return kept;
}
