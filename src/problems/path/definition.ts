/** Paths with at least one edge, through a graph without cycles. */
import type {Attributes as A} from 'graphology-types';
import type {Nodes, OwnInput, Problem, Task} from '../../model/definition.js';
import type {Instance} from '../../model/instance.js';
import type * as option from '../../model/option-types.js';
import {presentTables} from '../../model/present-result.js';
import type {RatioResult, WeightResult} from '../../model/result-types.js';
import type {Signature} from '../../model/signature.js';
import type {Outcome, Scaled} from '../../model/solver-output.js';
import {directed} from '../../structures/adjacency.js';
import {indicesWhere, marks} from '../../structures/arrays.js';
import {reachable} from '../../structures/reachable.js';

interface Settings<Ends> extends option.ProofOptions {
  /** Where the path may start. By default, at any node that no usable edge enters. */
  from?: Ends | null;
  /** Where the path may end. By default, at any node that no usable edge leaves. */
  to?: Ends | null;
}

type RatioSettings<Ends> = Settings<Ends> & option.OffsetOptions & option.SearchOptions;

type Keys = string | number | readonly (string | number)[];
type Indices = number | ArrayLike<number>;

export type PathOptions<N extends A = A, E extends A = A> = option.OneGetter<N, E> & Settings<Keys>;
export type RatioPathOptions<N extends A = A, E extends A = A> = option.TwoGetters<N, E> &
  RatioSettings<Keys>;

export interface PlainPath extends Signature {
  options: PathOptions<this['node'], this['edge']>;
  result: WeightResult | null;
  input: option.IndexedGraph & option.OneArray;
  settings: Settings<Indices>;
  indexedResult: WeightResult<number> | null;
}

export interface RatioPath extends Signature {
  options: RatioPathOptions<this['node'], this['edge']>;
  result: RatioResult | null;
  input: option.IndexedGraph & option.TwoArrays;
  settings: RatioSettings<Indices>;
  indexedResult: RatioResult<number> | null;
}

/** `from` and `to` are set where the caller gave them. */
export interface PathInstance extends Instance {
  from?: Int32Array;
  to?: Int32Array;
}

export interface Proof {
  potentials: Scaled;
  denominatorPotentials?: Scaled;
}

export interface Ends {
  starts: Int32Array;
  ends: Int32Array;
}

/** Where a path may start and end. */
export function endsOf({order, sources, targets, from, to}: PathInstance): Ends {
  const allBut = (nodes: Int32Array): Int32Array => {
    const listed = marks(order, nodes);
    return indicesWhere(order, node => listed[node] === 0);
  };
  return {starts: from ?? allBut(targets), ends: to ?? allBut(sources)};
}

/** The edges that a walk from a start to an end can use. */
export function edgesBetween(
  {order, sources, targets}: Instance,
  {starts, ends}: Ends,
): Int32Array {
  const after = reachable(directed(order, sources, targets), starts);
  const before = reachable(directed(order, targets, sources), ends);
  return indicesWhere(sources.length, e => after[sources[e]] === 1 && before[targets[e]] === 1);
}

function readNodes(name: string, given: unknown, nodes: Nodes): Int32Array | undefined {
  if (given === undefined || given === null) return undefined;
  const isList = typeof given === 'object' && 'length' in given;
  const list = isList ? (given as ArrayLike<unknown>) : [given];
  return Int32Array.from(list, node => nodes.find(name, node));
}

const endOptions: OwnInput<PathInstance> = {
  options: ['from', 'to'],
  read(instance, {from, to}, nodes) {
    instance.from = readNodes('from', from, nodes);
    instance.to = readNodes('to', to, nodes);
  },
};

const problem: Problem<PathInstance, Outcome<Proof>> = {
  name: 'path',
  needsDirection: {
    cause: 'paths need directed edges that form no cycle.',
    advice: 'Leave undirected edges out with filterEdge, or give each one direction.',
  },
  onGraph: endOptions,
  onArrays: endOptions,
  settings: ['critical', 'offsets'],
  certify: (proof, {node}) => presentTables(proof, node),
};

export const minimumRatio: Task<RatioPath> = {
  name: 'minimumRatioPath',
  problem,
  objective: 'ratio',
  sense: 'minimum',
};
export const maximumRatio: Task<RatioPath> = {
  name: 'maximumRatioPath',
  problem,
  objective: 'ratio',
  sense: 'maximum',
};
export const minimum: Task<PlainPath> = {
  name: 'minimumWeightPath',
  problem,
  objective: 'weight',
  sense: 'minimum',
};
export const maximum: Task<PlainPath> = {
  name: 'maximumWeightPath',
  problem,
  objective: 'weight',
  sense: 'maximum',
};

export const TASKS = [minimumRatio, maximumRatio, minimum, maximum];
