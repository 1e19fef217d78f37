/** Matchings in a bipartite graph. */
import type {Attributes as A, NodeMapper} from 'graphology-types';
import {Fault, show, showAll} from '../../errors.js';
import type {Weight} from '../../exact/rational.js';
import type {GraphNodes, Problem, Task} from '../../model/definition.js';
import type * as option from '../../model/option-types.js';
import {
  PAIRING_OPTIONS,
  presentPairs,
  readMaxCardinality,
  readUnmatchedWeights,
} from '../../model/pairing.js';
import type {PairingInstance, PairingOptions} from '../../model/pairing.js';
import {presentTables} from '../../model/present-result.js';
import type {Pairing, RatioValue, WeightValue} from '../../model/result-types.js';
import type {Signature} from '../../model/signature.js';
import type {Outcome, Scaled} from '../../model/solver-output.js';
import {mapIndices} from '../../structures/arrays.js';
import {presentBySide, readPairing, readTwoSides} from './definition-arrays.js';
import type {
  IndexedBipartiteGraph,
  IndexedMatching,
  Matrices,
  WeightsBySide,
} from './definition-arrays.js';

interface Settings extends option.ProofOptions<'hungarian' | 'scaling'> {
  /** Throws `infeasible` unless the smaller side can be matched whole. */
  requireFull?: boolean;
}

type RatioSettings = Settings & option.OffsetOptions & option.SearchOptions;

interface ByNode<N extends A> extends PairingOptions<NodeMapper<Weight, N>> {
  /** Each node's side, as one of two values. The first node's side comes first in each pair. */
  getNodePartition?: option.Name<N> | NodeMapper<unknown, N>;
}

export type AssignmentOptions<N extends A = A, E extends A = A> = option.OneGetter<N, E> &
  ByNode<N> &
  Settings;
export type RatioAssignmentOptions<N extends A = A, E extends A = A> = option.TwoGetters<N, E> &
  ByNode<N> &
  RatioSettings;

export type AssignmentResult = WeightValue & Pairing;
export type RatioAssignmentResult = RatioValue & Pairing;

export interface PlainAssignment extends Signature {
  options: AssignmentOptions<this['node'], this['edge']>;
  result: AssignmentResult;
  input: (IndexedBipartiteGraph & option.OneArray) | Matrices<'weights'>;
  settings: Settings & PairingOptions<WeightsBySide>;
  indexedResult: WeightValue & IndexedMatching;
}

export interface RatioAssignment extends Signature {
  options: RatioAssignmentOptions<this['node'], this['edge']>;
  result: RatioAssignmentResult | null;
  input: (IndexedBipartiteGraph & option.TwoArrays) | Matrices<'numerators' | 'denominators'>;
  settings: RatioSettings & PairingOptions<WeightsBySide>;
  indexedResult: (RatioValue & IndexedMatching) | null;
}

export interface Size {
  rows: number;
  columns: number;
}

export interface AssignmentInstance extends PairingInstance {
  /** 0 or 1 for each node, where the caller has said. */
  sides?: Uint8Array;
  /** Set where the edges are all the cells of a matrix, in row-major order. Their ends are not listed. */
  matrix?: Size;
}

export interface SidedInstance extends AssignmentInstance {
  sides: Uint8Array;
  /** Nodes share a group where their sides are known relative to each other. Absent means all do. */
  groups?: Int32Array;
}

export interface Proof {
  potentials?: Scaled;
  denominatorPotentials?: Scaled;
  /** Set under `maxCardinality`. */
  cover?: Int32Array;
}

/** Side 0 is the first node's. */
function readSides(source: unknown, order: number, nodes: GraphNodes): Uint8Array {
  const option = 'getNodePartition';
  const sides = new Uint8Array(order);
  const values: unknown[] = [];
  const examples: string[] = [];
  nodes.forEach(option, source, (value, index, node) => {
    if (value === undefined || value === null || Number.isNaN(value)) {
      const subject = typeof source === 'string' ? `the attribute ${show(source)}` : 'its value';
      const found = value === undefined ? 'missing' : show(value);
      const message = `must give each node a side, but ${subject} is ${found}.`;
      throw new Fault('invalid-option', message, {nodes: [node], option});
    }
    if (!values.includes(value)) {
      values.push(value);
      examples.push(node);
    }
    if (values.length > 2) {
      const message = `must give two sides, but gives ${showAll(values)}.`;
      throw new Fault('not-bipartite', message, {nodes: examples, option});
    }
    sides[index] = values.indexOf(value);
  });
  return sides;
}

type Definition = Problem<AssignmentInstance, Outcome<Proof>>;

const forGraphs: Partial<Definition> = {
  keepsForbidden: true,
  present: presentPairs,
  onGraph: {
    options: /* @__PURE__ */ PAIRING_OPTIONS.concat('getNodePartition'),
    read(instance, options, nodes) {
      const {getNodePartition: source = null} = options;
      if (source !== null) instance.sides = readSides(source, instance.order, nodes);
      instance.maxCardinality = readMaxCardinality(options);
      instance.unmatchedWeights = readUnmatchedWeights(options, instance.order, nodes);
    },
  },
};

const forArrays: Definition = {
  name: 'assignment',
  onArrays: {
    options: PAIRING_OPTIONS,
    read: readPairing,
    shape: {fields: ['rows', 'columns'], read: readTwoSides},
    present: presentBySide,
  },
  settings: ['critical', 'requireFull', 'offsets'],
  algorithms: ['auto', 'hungarian', 'scaling'],
  adds: ['pairs', 'unmatched'],
  certify: ({cover, ...tables}, {node}) => ({
    ...presentTables(tables, node),
    ...(cover && {cover: mapIndices(cover, node)}),
  }),
};

// These four leave the reading of graphs out of a bundle for arrays.
export const minimumRatioOnArrays: Task<RatioAssignment> = {
  name: 'minimumRatioAssignment',
  problem: forArrays,
  objective: 'ratio',
  sense: 'minimum',
};
export const maximumRatioOnArrays: Task<RatioAssignment> = {
  name: 'maximumRatioAssignment',
  problem: forArrays,
  objective: 'ratio',
  sense: 'maximum',
};
export const minimumOnArrays: Task<PlainAssignment> = {
  name: 'minimumWeightAssignment',
  problem: forArrays,
  objective: 'weight',
  sense: 'minimum',
};
export const maximumOnArrays: Task<PlainAssignment> = {
  name: 'maximumWeightAssignment',
  problem: forArrays,
  objective: 'weight',
  sense: 'maximum',
};

function anywhere<S extends Signature>(task: Task<S>): Task<S> {
  return {...task, problem: {...forArrays, ...forGraphs}};
}

export const minimumRatio = /* @__PURE__ */ anywhere(minimumRatioOnArrays);
export const maximumRatio = /* @__PURE__ */ anywhere(maximumRatioOnArrays);
export const minimum = /* @__PURE__ */ anywhere(minimumOnArrays);
export const maximum = /* @__PURE__ */ anywhere(maximumOnArrays);

export const TASKS = [minimumRatio, maximumRatio, minimum, maximum];
