/** What shared code asks a problem, so that it never needs to know which problem it has. */
import type {Attributes} from 'graphology-types';
import {normalise, type Options} from '../arguments/options.js';
import {OFFSET_OPTIONS, readSettings, SEARCH_OPTIONS} from '../arguments/settings.js';
import type {Listener, Sense, Settings} from '../arguments/settings.js';
import {Fault, type Labels} from '../errors.js';
import type {WeightList} from '../exact/weight-list.js';
import type {Certificate} from './certificate.js';
import type {Instance, Reading} from './instance.js';
import type {Signature} from './signature.js';
import type {Outcome} from './solver-output.js';

/** The caller's nodes, as far as options refer to them. `option` is named in errors. */
export interface Nodes {
  /** The index of a node that the caller gave by its key, or on arrays by its index. */
  find(option: string, node: unknown): number;
  /** A weight a node: from an attribute name or a getter, or on arrays from an array. */
  weights(option: string, source: unknown): WeightList;
}

export interface GraphNodes extends Nodes {
  /** Visits the nodes in order, with what an attribute name or a getter gives for each. */
  forEach(
    option: string,
    source: unknown,
    visit: (value: unknown, index: number, key: string, attributes: Attributes) => void,
  ): void;
}

/** A problem's own options in one entry. */
export interface OwnInput<I extends Instance, N extends Nodes = Nodes> {
  options: readonly string[];
  /** Adds what they say to an instance that has its edges. */
  read?(instance: I, options: Options, nodes: N, task: Task): void;
}

export interface OwnArrays<I extends Instance, O extends Outcome> extends OwnInput<I> {
  /** Takes the place of `order` and `readEdges`, for an input of another shape. */
  shape?: {fields: readonly string[]; read(task: Task, input: Options): Reading<number, I>};
  /** Takes the place of the problem's `present`. */
  present?(outcome: O, reading: Reading<number, I>, input: Options): object;
}

export interface Problem<I extends Instance = Instance, O extends Outcome = Outcome> {
  name: Certificate['problem'];

  /** Set where a usable undirected edge is an error, to its cause and advice. */
  needsDirection?: {cause: string; advice: string};
  /** Self-loops are left out unread. */
  ignoresLoops?: boolean;
  /** The instance of a graph lists the ends of its forbidden edges. */
  keepsForbidden?: boolean;
  /** An edge has one weight, 1 by default, and the denominator is a sum over nodes. */
  dividesByNodes?: boolean;
  onGraph?: OwnInput<I, GraphNodes>;
  onArrays?: OwnArrays<I, O>;
  /** Throws a fault about a whole instance that the problem cannot take. */
  checkInstance?(instance: I): void;

  /** The settings that it takes beside `algorithm`, `certificate` and those of the search. */
  settings: readonly ('critical' | 'requireFull' | 'offsets')[];
  /** The rest of a sentence on why it takes no offset, where a caller would expect it to. */
  whyNoOffsets?: string;
  /** Whether a sort solves the linear problem, which Megiddo's method needs. */
  sorts?: boolean;
  /** The values of `algorithm`, where there are more than `'auto'`, which comes first. */
  algorithms?: readonly string[];

  /** The names of the fields that `present` adds to a result. */
  adds?: readonly string[];
  present?<Key>(outcome: O, reading: Reading<Key, I>): object;
  /** The fields that its proof adds to a certificate. */
  certify?<Key>(proof: NonNullable<O['proof']>, labels: Labels<Key>): Partial<Certificate<Key>>;
}

/** What one public function optimises. */
export interface Task<S extends Signature = Signature> {
  name: string;
  problem: Problem;
  objective: Certificate['objective'];
  sense: Sense;
  /** Never set. It carries the function's types. */
  signature?: S;
}

/** What a solver is asked for. But for `onIteration`, it is plain data. */
export interface GraphGoal extends Pick<Task, 'objective' | 'sense'> {
  settings: Settings;
  onIteration?: Listener;
}

/** Returns `null` where there is nothing to choose. As a method, it may take its problem's own instance. */
export type Solver = {solve(instance: Instance, goal: GraphGoal): Outcome | null}['solve'];

/** Whether each edge has a numerator and a denominator, rather than one weight. */
export function hasTwoWeights({problem, objective}: Task): boolean {
  return objective === 'ratio' && !problem.dividesByNodes;
}

/** The settings that a task takes in every entry. */
export function settingNames({problem, objective}: Task): string[] {
  const offsets = objective === 'ratio' ? OFFSET_OPTIONS : [];
  return [
    'algorithm',
    'certificate',
    ...problem.settings.flatMap(name => (name === 'offsets' ? offsets : name)),
    ...(objective === 'weight' ? [] : SEARCH_OPTIONS),
  ];
}

/** The options as a literal. Each must be among those `known`. */
export function readOptions({problem}: Task, given: Options[], known: readonly string[]): Options {
  if (problem.whyNoOffsets) {
    const option = OFFSET_OPTIONS.find(name => given.some(each => each[name] !== undefined));
    if (option) throw new Fault('invalid-option', problem.whyNoOffsets, {option});
  }
  return normalise(given, known);
}

export function readGoal({problem, objective, sense}: Task, options: Options): GraphGoal {
  const settings = readSettings(options, problem.sorts, problem.algorithms);
  return {objective, sense, settings, onIteration: options.onIteration as Listener | undefined};
}
