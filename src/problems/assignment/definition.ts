/** Matchings in a bipartite graph. */
import type {Attributes as A, NodeMapper} from 'graphology-types';
import type {Weight} from '../../exact/rational.js';
import {
  CRITICAL,
  OFFSETS,
  REQUIRE_FULL,
  SEARCH,
  REQUIRED_EDGES,
  WEIGHTS,
} from '../../model/fields.js';
import type {
  CriticalOption,
  Name,
  OffsetOptions,
  OneGetter,
  RequiredEdgesOption,
  SearchOptions,
  SolverOptions,
  TwoGetters,
} from '../../model/option-types.js';
import type {Outcome, Scaled} from '../../model/outcome.js';
import {
  PAIRING,
  presentPairs,
  wantsMostPairs,
  type PairingInstance,
  type PairingOptions,
} from '../../model/pairing.js';
import {presentPotentials} from '../../model/present-result.js';
import type {Problem} from '../../model/problem.js';
import type {Pairing, RatioValue, WeightValue} from '../../model/result-types.js';
import {mapIndices} from '../../structures/arrays.js';
import {presentBySide, readTwoSides, type WeightsBySide} from './definition-arrays.js';
import type {Size} from './definition-matrix.js';

export interface AssignmentSettings<ByNode = WeightsBySide, Key = number>
  extends
    SolverOptions<'hungarian' | 'scaling'>,
    CriticalOption,
    PairingOptions<ByNode>,
    RequiredEdgesOption<Key> {
  /** Throws `infeasible` unless the smaller side can be matched whole. */
  requireFull?: boolean;
}

export interface RatioAssignmentSettings<ByNode = WeightsBySide, Key = number>
  extends AssignmentSettings<ByNode, Key>, OffsetOptions, SearchOptions {}

export interface SideOptions<N extends A> {
  /** Each node's side, as one of two values. The first node's side comes first in each pair. */
  getNodePartition?: Name<N> | NodeMapper<unknown, N>;
}

export type AssignmentOptions<N extends A = A, E extends A = A> = OneGetter<N, E> &
  SideOptions<N> &
  AssignmentSettings<NodeMapper<Weight, N>, string | number>;
export type RatioAssignmentOptions<N extends A = A, E extends A = A> = TwoGetters<N, E> &
  SideOptions<N> &
  RatioAssignmentSettings<NodeMapper<Weight, N>, string | number>;

export type AssignmentResult = WeightValue & Pairing;
export type RatioAssignmentResult = RatioValue & Pairing;

export interface AssignmentInstance extends PairingInstance {
  /** 0 or 1 for each node, where the caller has said. */
  sides?: Uint8Array;
  /** Set where the edges are all the cells of a matrix, in row-major order. Their ends are not listed. */
  matrix?: Size;
}

export interface AssignmentOutcome extends Outcome<Scaled> {
  /** A smallest vertex cover, where only the largest matchings count. */
  cover?: Int32Array;
}

export const ASSIGNMENT: Problem<AssignmentInstance, AssignmentOutcome> = {
  name: 'assignment',
  functions: {
    minimumRatioAssignment: ['minimum', 'ratio'],
    maximumRatioAssignment: ['maximum', 'ratio'],
    minimumWeightAssignment: ['minimum', 'weight'],
    maximumWeightAssignment: ['maximum', 'weight'],
  },
  fields: [
    WEIGHTS,
    REQUIRED_EDGES,
    {kind: 'sides', key: 'sides', option: 'getNodePartition', array: null},
    PAIRING,
  ],
  settings: [
    OFFSETS,
    SEARCH,
    {
      kind: 'choice',
      key: 'algorithm',
      option: 'algorithm',
      choices: ['auto', 'hungarian', 'scaling'],
    },
    REQUIRE_FULL,
    CRITICAL,
  ],
  complete: (instance, options) => void (instance.maxCardinality = wantsMostPairs(options)),
  arrays: {sizes: ['rows', 'columns'], read: readTwoSides, present: presentBySide},
  adds: {pairs: 'other', unmatched: 'nodes'},
  present: presentPairs,
  certify: (outcome, labels) => ({
    ...presentPotentials(outcome, labels),
    ...(outcome.cover && {cover: mapIndices(outcome.cover, labels.node)}),
  }),
};
