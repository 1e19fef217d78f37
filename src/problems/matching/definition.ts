/** Matchings in any graph. */
import type {Attributes as A, NodeMapper} from 'graphology-types';
import type {Weight} from '../../exact/rational.js';
import {
  OFFSETS,
  ONE_ALGORITHM,
  REQUIRE_FULL,
  SEARCH,
  REQUIRED_EDGES,
  WEIGHTS,
} from '../../model/fields.js';
import {presentNestedDuals, type Duals} from '../../model/nested-duals.js';
import type {
  OffsetOptions,
  OneGetter,
  RequiredEdgesOption,
  SearchOptions,
  SolverOptions,
  TwoGetters,
} from '../../model/option-types.js';
import type {Outcome} from '../../model/outcome.js';
import {
  PAIRING,
  presentPairs,
  wantsMostPairs,
  type PairingInstance,
  type PairingOptions,
} from '../../model/pairing.js';
import type {Problem, Task} from '../../model/problem.js';
import type {Pairing, RatioValue, WeightValue} from '../../model/result-types.js';
import {mapIndices} from '../../structures/arrays.js';

export interface MatchingSettings<ByNode = ArrayLike<Weight>, Key = number>
  extends SolverOptions, PairingOptions<ByNode>, RequiredEdgesOption<Key> {
  /** Throws `infeasible` unless every node can be matched. */
  requireFull?: boolean;
}

export interface RatioMatchingSettings<ByNode = ArrayLike<Weight>, Key = number>
  extends MatchingSettings<ByNode, Key>, OffsetOptions, SearchOptions {}

export type MatchingOptions<N extends A = A, E extends A = A> = OneGetter<N, E> &
  MatchingSettings<NodeMapper<Weight, N>, string | number>;
export type RatioMatchingOptions<N extends A = A, E extends A = A> = TwoGetters<N, E> &
  RatioMatchingSettings<NodeMapper<Weight, N>, string | number>;

export type MatchingResult<Key = string> = WeightValue & Omit<Pairing<Key>, 'criticalEdges'>;
export type RatioMatchingResult<Key = string> = RatioValue & Omit<Pairing<Key>, 'criticalEdges'>;

export interface MatchingOutcome extends Outcome<Duals> {
  /** A Tutte–Berge set, where only the largest matchings count. */
  barrier?: Int32Array;
}

/** As in NetworkX, the heaviest matching has any size by default. */
export function mayBeSmaller({sense, objective}: Task): boolean {
  return sense === 'maximum' && objective === 'weight';
}

export const MATCHING: Problem<PairingInstance, MatchingOutcome> = {
  name: 'matching',
  functions: {
    minimumRatioMatching: ['minimum', 'ratio'],
    maximumRatioMatching: ['maximum', 'ratio'],
    minimumWeightMatching: ['minimum', 'weight'],
    maximumWeightMatching: ['maximum', 'weight'],
  },
  fields: [WEIGHTS, REQUIRED_EDGES, PAIRING],
  settings: [OFFSETS, SEARCH, ONE_ALGORITHM, REQUIRE_FULL],
  ignoresLoops: true,
  complete: (instance, options, task) =>
    void (instance.maxCardinality = wantsMostPairs(options, !mayBeSmaller(task))),
  adds: {pairs: 'other', unmatched: 'nodes'},
  present: presentPairs,
  certify: (outcome, labels) => ({
    ...presentNestedDuals(outcome, labels),
    ...(outcome.barrier && {barrier: mapIndices(outcome.barrier, labels.node)}),
  }),
};
