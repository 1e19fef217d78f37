/** The results and options that the graph functions, the indexed ones and the worker share. */
import type {Rational, Weight} from './exact/rational.js';

/** The best solution so far, after a subproblem. */
export interface Iteration {
  iteration: number;
  ratio: Rational;
  value: number;
}

export type Method = 'dinkelbach' | 'bisection' | 'megiddo';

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

export type TreeSettings = ProofOptions<'prim' | 'kruskal'>;
export type RatioTreeSettings = TreeSettings & OffsetOptions & SearchOptions<Method>;
export type CycleSettings = ProofOptions & SearchOptions;
export type NegativeCycleSettings = Omit<ProofOptions, 'critical'>;
export type DensestSettings = ProofOptions & SearchOptions;

export interface AssignmentSettings extends ProofOptions<'hungarian' | 'scaling'> {
  /** Throws `infeasible` unless the smaller side can be matched whole. */
  requireFull?: boolean;
}

export type RatioAssignmentSettings = AssignmentSettings & OffsetOptions & SearchOptions;

/** Exact numbers by node or edge: each is its integer divided by `scale`. */
export interface ScaledValues<Key> {
  scale: string;
  values: [Key, string][];
}

/** A proof of optimality, as plain JSON. docs/certificates.md gives the format. */
export interface Certificate<Key = string> {
  version: 1;
  problem: 'tree' | 'cycle' | 'negative-cycle' | 'assignment' | 'densest';
  objective: 'ratio' | 'mean' | 'weight';
  sense: 'minimum' | 'maximum';
  potentials?: ScaledValues<Key>;
  denominatorPotentials?: ScaledValues<Key>;
  cover?: Key[];
  shares?: ScaledValues<Key>;
}

export interface RatioValue {
  ratio: Rational;
  /** The double nearest to `ratio`. */
  value: number;
  /** The two sums, offsets included, in the caller's units. */
  totals: {numerator: Rational; denominator: Rational};
  /** How many linear subproblems were solved. */
  iterations: number;
}

export interface WeightValue {
  weight: Rational;
  /** The double nearest to `weight`. */
  value: number;
  iterations: number;
}

export interface Subgraph<Key = string> {
  edges: Key[];
  nodes: Key[];
  criticalEdges?: Key[];
  certificate?: Certificate<Key>;
}

export interface Forest<Key = string> extends Subgraph<Key> {
  /** How many trees the forest has. An isolated node is one. */
  components: number;
}

export interface Matching extends Subgraph {
  /** `pairs[i]` holds the ends of `edges[i]`. */
  pairs: [string, string][];
  unmatched: string[];
}

export type RatioResult<Key = string> = RatioValue & Subgraph<Key>;
export type WeightResult<Key = string> = WeightValue & Subgraph<Key>;
export type RatioTreeResult<Key = string> = RatioValue & Forest<Key>;
export type TreeResult<Key = string> = WeightValue & Forest<Key>;
export type RatioAssignmentResult = RatioValue & Matching;
export type AssignmentResult = WeightValue & Matching;

export interface Verdict {
  valid: boolean;
  /** Why not, naming the edge or node at fault. */
  reason?: string;
}
