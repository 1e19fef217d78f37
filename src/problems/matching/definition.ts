/** Matchings in any graph. */
import type {Attributes as A, NodeMapper} from 'graphology-types';
import type {Weight} from '../../exact/rational.js';
import type {OwnInput, Problem, Task} from '../../model/definition.js';
import {presentDualTables, type DualTables} from '../../model/nested-duals.js';
import type * as option from '../../model/option-types.js';
import {presentPairs, readMaxCardinality, readUnmatchedWeights} from '../../model/pairing.js';
import {PAIRING_OPTIONS, type PairingInstance, type PairingOptions} from '../../model/pairing.js';
import type {Pairing, RatioValue, WeightValue} from '../../model/result-types.js';
import type {Signature} from '../../model/signature.js';
import type {Outcome} from '../../model/solver-output.js';
import {mapIndices} from '../../structures/arrays.js';

interface Settings<ByNode> extends Omit<option.ProofOptions, 'critical'>, PairingOptions<ByNode> {
  /** Throws `infeasible` unless every node can be matched. */
  requireFull?: boolean;
}

type RatioSettings<ByNode> = Settings<ByNode> & option.OffsetOptions & option.SearchOptions;

export type MatchingOptions<N extends A = A, E extends A = A> = option.OneGetter<N, E> &
  Settings<NodeMapper<Weight, N>>;
export type RatioMatchingOptions<N extends A = A, E extends A = A> = option.TwoGetters<N, E> &
  RatioSettings<NodeMapper<Weight, N>>;

export type MatchingResult<Key = string> = WeightValue & Omit<Pairing<Key>, 'criticalEdges'>;
export type RatioMatchingResult<Key = string> = RatioValue & Omit<Pairing<Key>, 'criticalEdges'>;

export interface PlainMatching extends Signature {
  options: MatchingOptions<this['node'], this['edge']>;
  result: MatchingResult;
  input: option.IndexedGraph & option.OneArray;
  settings: Settings<ArrayLike<Weight>>;
  indexedResult: MatchingResult<number>;
}

export interface RatioMatching extends Signature {
  options: RatioMatchingOptions<this['node'], this['edge']>;
  result: RatioMatchingResult | null;
  input: option.IndexedGraph & option.TwoArrays;
  settings: RatioSettings<ArrayLike<Weight>>;
  indexedResult: RatioMatchingResult<number> | null;
}

export interface Proof extends DualTables {
  /** A Tutte–Berge set, where only the largest matchings count. */
  barrier?: Int32Array;
}

const pairing: OwnInput<PairingInstance> = {
  options: PAIRING_OPTIONS,
  read(instance, options, nodes, task) {
    instance.maxCardinality = readMaxCardinality(options, task !== maximum);
    instance.unmatchedWeights = readUnmatchedWeights(options, instance.order, nodes);
  },
};

const problem: Problem<PairingInstance, Outcome<Proof>> = {
  name: 'matching',
  ignoresLoops: true,
  onGraph: pairing,
  onArrays: pairing,
  settings: ['requireFull', 'offsets'],
  adds: ['pairs', 'unmatched'],
  present: presentPairs,
  certify: (proof, {node}) => ({
    ...presentDualTables(proof, node),
    ...(proof.barrier && {barrier: mapIndices(proof.barrier, node)}),
  }),
};

export const minimumRatio: Task<RatioMatching> = {
  name: 'minimumRatioMatching',
  problem,
  objective: 'ratio',
  sense: 'minimum',
};
export const maximumRatio: Task<RatioMatching> = {
  name: 'maximumRatioMatching',
  problem,
  objective: 'ratio',
  sense: 'maximum',
};
export const minimum: Task<PlainMatching> = {
  name: 'minimumWeightMatching',
  problem,
  objective: 'weight',
  sense: 'minimum',
};
export const maximum: Task<PlainMatching> = {
  name: 'maximumWeightMatching',
  problem,
  objective: 'weight',
  sense: 'maximum',
};

export const TASKS = [minimumRatio, maximumRatio, minimum, maximum];
