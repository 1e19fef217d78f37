/** Inputs and results of the functions on arrays. */
import type {Weight} from '../exact/rational.js';
import type * as shared from '../types.js';

/** Edge e leads from node `sources[e]` to node `targets[e]`, both below `order`. */
export interface IndexedGraph {
  order: number;
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
}

/**
 * Edge e joins row `sources[e]` to column `targets[e]`, each side counted from 0. Without the two,
 * the weights are a dense matrix in row-major order.
 */
export interface IndexedBipartiteGraph {
  rows: number;
  columns: number;
  sources?: ArrayLike<number>;
  targets?: ArrayLike<number>;
}

/** `null` stands for 1 on every edge. */
export interface TwoWeights {
  numerators: ArrayLike<Weight> | null;
  denominators: ArrayLike<Weight> | null;
}

/** `null` stands for 1 on every edge. */
export interface OneWeight {
  weights: ArrayLike<Weight> | null;
}

/** Both are 1 by default. */
export interface DensityWeights extends Partial<OneWeight> {
  nodeWeights?: ArrayLike<Weight> | null;
}

export interface BySide {
  rows: number[];
  columns: number[];
}

export interface IndexedMatching extends Omit<shared.Subgraph<number>, 'nodes'> {
  /** The row and the column of each of the `edges`, by increasing row. */
  pairs: [number, number][];
  nodes: BySide;
  unmatched: BySide;
}

/** The input, the options and the result of each kind of function. */
export interface Signatures {
  ratioTree: [
    IndexedGraph & TwoWeights,
    shared.RatioTreeSettings,
    shared.RatioTreeResult<number> | null,
  ];
  tree: [IndexedGraph & OneWeight, shared.TreeSettings, shared.TreeResult<number>];
  ratioCycle: [IndexedGraph & TwoWeights, shared.CycleSettings, shared.RatioResult<number> | null];
  meanCycle: [IndexedGraph & OneWeight, shared.CycleSettings, shared.RatioResult<number> | null];
  negativeCycle: [
    IndexedGraph & OneWeight,
    shared.NegativeCycleSettings,
    shared.WeightResult<number> | null,
  ];
  ratioAssignment: [
    IndexedBipartiteGraph & TwoWeights,
    shared.RatioAssignmentSettings,
    (shared.RatioValue & IndexedMatching) | null,
  ];
  assignment: [
    IndexedBipartiteGraph & OneWeight,
    shared.AssignmentSettings,
    shared.WeightValue & IndexedMatching,
  ];
  densest: [
    IndexedGraph & DensityWeights,
    shared.DensestSettings,
    shared.RatioResult<number> | null,
  ];
}
