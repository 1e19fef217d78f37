/** The parts that options and inputs are made of. Getters see the graph's own attribute types. */
import type {Attributes, EdgeMapper, EdgePredicate} from 'graphology-types';
import type {Iteration, Method} from '../arguments/settings.js';
import type {Weight} from '../exact/rational.js';

export interface SearchOptions<M extends Method = 'dinkelbach' | 'bisection'> {
  /** How to search for the optimum ratio. All methods give the same ratio. */
  method?: M;
  /** Called after each subproblem. What it throws ends the call. */
  onIteration?: (step: Iteration) => void;
}

export interface OffsetOptions {
  /** A constant added to the total of the numerators. */
  numeratorOffset?: Weight;
  /** A constant added to the total of the denominators. */
  denominatorOffset?: Weight;
}

export interface ProofOptions<Algorithm extends string = never> {
  algorithm?: 'auto' | Algorithm;
  /** Adds `certificate`, a proof of optimality for `verify`. */
  certificate?: boolean;
  /** Adds `criticalEdges`, every edge that lies in at least one optimal solution. */
  critical?: boolean;
}

/** Offers the attributes' names to an editor, and takes any other string too. */
export type Name<A> = (keyof A & string) | (string & Record<never, never>);

/** An attribute name, a getter that is called once an edge, or `null` for 1. */
export type EdgeWeightSource<N extends Attributes = Attributes, E extends Attributes = Attributes> =
  Name<E> | EdgeMapper<Weight, N, E> | null;

interface GraphOptions<N extends Attributes, E extends Attributes> {
  /** An edge that fails this is left out, and its weights are never read. */
  filterEdge?: EdgePredicate<N, E>;
  /** The boolean that `.assign` sets on every edge: `'optimal'` by default. */
  edgeAttribute?: string;
  /** The boolean that `.assign` sets on every node: `'optimal'` by default. */
  nodeAttribute?: string;
}

export interface TwoGetters<N extends Attributes, E extends Attributes> extends GraphOptions<N, E> {
  getEdgeNumerator: EdgeWeightSource<N, E>;
  getEdgeDenominator: EdgeWeightSource<N, E>;
}

export interface OneGetter<N extends Attributes, E extends Attributes> extends GraphOptions<N, E> {
  /** `'weight'` by default. */
  getEdgeWeight?: EdgeWeightSource<N, E>;
}

/** Edge e leads from node `sources[e]` to node `targets[e]`, both below `order`. */
export interface IndexedGraph {
  order: number;
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
}

/** `null` stands for 1 on every edge. */
export interface TwoArrays {
  numerators: ArrayLike<Weight> | null;
  denominators: ArrayLike<Weight> | null;
}

/** `null` stands for 1 on every edge. */
export interface OneArray {
  weights: ArrayLike<Weight> | null;
}

export interface ItemsInput<M extends Method = 'dinkelbach' | 'bisection'>
  extends OffsetOptions, SearchOptions<M> {
  numerators: ArrayLike<Weight>;
  /** `null` stands for 1 on every item. */
  denominators: ArrayLike<Weight> | null;
}
