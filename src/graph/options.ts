/** The options of the graph functions. Getters see the graph's own attribute types. */
import type {Attributes, EdgeMapper, EdgePredicate, NodeMapper} from 'graphology-types';
import type {Weight} from '../exact/rational.js';
import type * as shared from '../types.js';

/** Offers the attributes' names to an editor, and takes any other string too. */
type Name<A> = (keyof A & string) | (string & Record<never, never>);

/** An attribute name, a getter that is called once an edge, or `null` for 1. */
export type EdgeWeightSource<N extends Attributes = Attributes, E extends Attributes = Attributes> =
  Name<E> | EdgeMapper<Weight, N, E> | null;

interface Common<N extends Attributes, E extends Attributes> {
  /** An edge that fails this is left out, and its weights are never read. */
  filterEdge?: EdgePredicate<N, E>;
  /** The boolean that `.assign` sets on every edge: `'optimal'` by default. */
  edgeAttribute?: string;
  /** The boolean that `.assign` sets on every node: `'optimal'` by default. */
  nodeAttribute?: string;
}

interface TwoWeights<N extends Attributes, E extends Attributes> extends Common<N, E> {
  getEdgeNumerator: EdgeWeightSource<N, E>;
  getEdgeDenominator: EdgeWeightSource<N, E>;
}

interface OneWeight<N extends Attributes, E extends Attributes> extends Common<N, E> {
  /** `'weight'` by default. */
  getEdgeWeight?: EdgeWeightSource<N, E>;
}

interface Partition<N extends Attributes> {
  /** Each node's side, as one of two values. The first node's side comes first in each pair. */
  getNodePartition?: Name<N> | NodeMapper<unknown, N>;
}

interface NodeWeight<N extends Attributes> {
  /** 1 by default. */
  getNodeWeight?: Name<N> | NodeMapper<Weight, N> | null;
}

type A = Attributes;

export type RatioTreeOptions<N extends A = A, E extends A = A> = TwoWeights<N, E> &
  shared.RatioTreeSettings;
export type TreeOptions<N extends A = A, E extends A = A> = OneWeight<N, E> & shared.TreeSettings;
export type RatioCycleOptions<N extends A = A, E extends A = A> = TwoWeights<N, E> &
  shared.CycleSettings;
export type MeanCycleOptions<N extends A = A, E extends A = A> = OneWeight<N, E> &
  shared.CycleSettings;
export type NegativeCycleOptions<N extends A = A, E extends A = A> = OneWeight<N, E> &
  shared.NegativeCycleSettings;
export type RatioAssignmentOptions<N extends A = A, E extends A = A> = TwoWeights<N, E> &
  Partition<N> &
  shared.RatioAssignmentSettings;
export type AssignmentOptions<N extends A = A, E extends A = A> = OneWeight<N, E> &
  Partition<N> &
  shared.AssignmentSettings;
export type DensestOptions<N extends A = A, E extends A = A> = OneWeight<N, E> &
  NodeWeight<N> &
  shared.DensestSettings;

/** The options of each kind of function. */
export interface OptionsByKind<N extends A, E extends A> {
  ratioTree: RatioTreeOptions<N, E>;
  tree: TreeOptions<N, E>;
  ratioCycle: RatioCycleOptions<N, E>;
  meanCycle: MeanCycleOptions<N, E>;
  negativeCycle: NegativeCycleOptions<N, E>;
  ratioAssignment: RatioAssignmentOptions<N, E>;
  assignment: AssignmentOptions<N, E>;
  densest: DensestOptions<N, E>;
}

export interface ResultByKind {
  ratioTree: shared.RatioTreeResult | null;
  tree: shared.TreeResult;
  ratioCycle: shared.RatioResult | null;
  meanCycle: shared.RatioResult | null;
  negativeCycle: shared.WeightResult | null;
  ratioAssignment: shared.RatioAssignmentResult | null;
  assignment: shared.AssignmentResult;
  densest: shared.RatioResult | null;
}

export type Kind = keyof ResultByKind;

/** The options are required where there are two weights to name. */
export type OptionsArgument<K extends Kind, Options> = K extends `ratio${string}`
  ? [options: Options]
  : [options?: Options];
