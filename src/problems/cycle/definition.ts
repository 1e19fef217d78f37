/** Simple directed cycles: the best by ratio or by mean, and any of negative weight. */
import type {Attributes as A} from 'graphology-types';
import type {Field} from '../../model/field.js';
import {CRITICAL, ONE_ALGORITHM, SEARCH, WEIGHTS} from '../../model/fields.js';
import type {Instance} from '../../model/instance.js';
import type {
  CriticalOption,
  OneGetter,
  SearchOptions,
  SolverOptions,
  TwoGetters,
} from '../../model/option-types.js';
import type {Outcome, Scaled} from '../../model/outcome.js';
import {presentPotentials} from '../../model/present-result.js';
import type {Problem} from '../../model/problem.js';

export interface CycleSettings extends SolverOptions, CriticalOption, SearchOptions {}

export type RatioCycleOptions<N extends A = A, E extends A = A> = TwoGetters<N, E> & CycleSettings;
export type MeanCycleOptions<N extends A = A, E extends A = A> = OneGetter<N, E> & CycleSettings;
export type NegativeCycleOptions<N extends A = A, E extends A = A> = OneGetter<N, E> &
  SolverOptions;

const DIRECTED: Field<Instance> = {
  kind: 'directions',
  key: 'undirected',
  refusal: {
    cause: 'cycles need directed edges.',
    advice:
      'Leave undirected edges out with filterEdge. toDirected from graphology-operators turns each ' +
      'into two, but the best cycle is then nearly always one edge walked there and back.',
  },
};

const NP_HARD = 'does not apply to cycles, where it makes the problem NP-hard. Remove it.';
const NO_OFFSETS = {numeratorOffset: NP_HARD, denominatorOffset: NP_HARD};

export const CYCLE: Problem<Instance, Outcome<Scaled>> = {
  name: 'cycle',
  functions: {
    minimumRatioCycle: ['minimum', 'ratio'],
    maximumRatioCycle: ['maximum', 'ratio'],
    minimumMeanCycle: ['minimum', 'mean'],
    maximumMeanCycle: ['maximum', 'mean'],
  },
  fields: [WEIGHTS, DIRECTED],
  settings: [SEARCH, ONE_ALGORITHM, CRITICAL],
  refuses: NO_OFFSETS,
  hasRanges: true,
  certify: presentPotentials,
};

/** A negative cycle is its own proof. */
export const NEGATIVE_CYCLE: Problem<Instance> = {
  name: 'negative-cycle',
  functions: {findNegativeCycle: ['minimum', 'weight']},
  fields: [WEIGHTS, DIRECTED],
  settings: [ONE_ALGORITHM],
  refuses: NO_OFFSETS,
};
