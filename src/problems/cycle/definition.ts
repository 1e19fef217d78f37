/** Simple directed cycles: the best by ratio or by mean, and any of negative weight. */
import type {Attributes as A} from 'graphology-types';
import type {Problem, Task} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import type * as option from '../../model/option-types.js';
import {presentTables} from '../../model/present-result.js';
import type {RatioResult, WeightResult} from '../../model/result-types.js';
import type {Signature} from '../../model/signature.js';
import type {Outcome, Scaled} from '../../model/solver-output.js';

type Settings = option.ProofOptions & option.SearchOptions;
type NegativeSettings = Omit<option.ProofOptions, 'critical'>;

export type RatioCycleOptions<N extends A = A, E extends A = A> = option.TwoGetters<N, E> &
  Settings;
export type MeanCycleOptions<N extends A = A, E extends A = A> = option.OneGetter<N, E> & Settings;
export type NegativeCycleOptions<N extends A = A, E extends A = A> = option.OneGetter<N, E> &
  NegativeSettings;

export interface RatioCycle extends Signature {
  options: RatioCycleOptions<this['node'], this['edge']>;
  result: RatioResult | null;
  input: option.IndexedGraph & option.TwoArrays;
  settings: Settings;
  indexedResult: RatioResult<number> | null;
}

export interface MeanCycle extends Signature {
  options: MeanCycleOptions<this['node'], this['edge']>;
  result: RatioResult | null;
  input: option.IndexedGraph & option.OneArray;
  settings: Settings;
  indexedResult: RatioResult<number> | null;
}

export interface NegativeCycle extends Signature {
  options: NegativeCycleOptions<this['node'], this['edge']>;
  result: WeightResult | null;
  input: option.IndexedGraph & option.OneArray;
  settings: NegativeSettings;
  indexedResult: WeightResult<number> | null;
}

export interface Proof {
  potentials?: Scaled;
  denominatorPotentials?: Scaled;
}

const needsDirection = {
  cause: 'cycles need directed edges.',
  advice:
    'Leave undirected edges out with filterEdge. toDirected from graphology-operators turns each ' +
    'into two, but the best cycle is then nearly always one edge walked there and back.',
};
const whyNoOffsets = 'does not apply to cycles, where it makes the problem NP-hard. Remove it.';

const problem: Problem<Instance, Outcome<Proof>> = {
  name: 'cycle',
  needsDirection,
  settings: ['critical'],
  whyNoOffsets,
  certify: (proof, {node}) => presentTables(proof, node),
};

export const minimumRatio: Task<RatioCycle> = {
  name: 'minimumRatioCycle',
  problem,
  objective: 'ratio',
  sense: 'minimum',
};
export const maximumRatio: Task<RatioCycle> = {
  name: 'maximumRatioCycle',
  problem,
  objective: 'ratio',
  sense: 'maximum',
};
export const minimumMean: Task<MeanCycle> = {
  name: 'minimumMeanCycle',
  problem,
  objective: 'mean',
  sense: 'minimum',
};
export const maximumMean: Task<MeanCycle> = {
  name: 'maximumMeanCycle',
  problem,
  objective: 'mean',
  sense: 'maximum',
};

export const TASKS = [minimumRatio, maximumRatio, minimumMean, maximumMean];

export const negative: Task<NegativeCycle> = {
  name: 'findNegativeCycle',
  problem: {name: 'negative-cycle', needsDirection, settings: [], whyNoOffsets},
  objective: 'weight',
  sense: 'minimum',
};
