/** The explorer's table of problems. All else that it knows of them, it asks their definitions. */
import type {Task} from '../model/definition.js';
import {readMaxCardinality} from '../model/pairing.js';
import * as arborescence from '../problems/arborescence/definition.js';
import * as assignment from '../problems/assignment/definition.js';
import * as cycle from '../problems/cycle/definition.js';
import * as densest from '../problems/densest/definition.js';
import * as matching from '../problems/matching/definition.js';
import * as path from '../problems/path/definition.js';
import * as tree from '../problems/tree/definition.js';
import type {Settings} from './fields.js';
import type {Solution} from './protocol.js';
import {count} from './words.js';

/** What a description is made from. There is no solution until the answer is in. */
interface Context {
  /** What the file calls a node. */
  node: string;
  settings: Settings;
  solution?: Solution;
  labelsOf(nodes: number[]): string;
}

interface Description {
  /** For the title. */
  noun: string;
  /** The same in plain words, for the question. */
  subject: string;
  remark?: string;
}

export interface Row {
  label: string;
  tasks: readonly Task[];
  /** The function that finds any solution of negative weight, if there is one. */
  negative?: Task;
  /** The values that the library gives to options that are not set. */
  defaults?(task: Task, settings: Settings): Settings;
  describe(context: Context): Description;
  /** What a graph without a solution lacks, if more than a usable edge. */
  lacks?: string;
  /** The nodes that a solution starts from or ends at, and what they are called. */
  landmarks?: {label: string; of(solution: Solution): number[]};
}

function naming(
  nodes: number[] | undefined,
  state: string,
  {node, labelsOf}: Context,
): string | undefined {
  return nodes?.length ? `${count(nodes.length, node)} ${state}: ${labelsOf(nodes)}` : undefined;
}

function describeTree({node, solution}: Context): Description {
  const parts = solution?.components ?? 1;
  if (parts <= 1) {
    const reach = solution ? 'across all' : 'of';
    return {noun: 'spanning tree', subject: `loop-free network ${reach} ${node}s`};
  }
  return {
    noun: 'spanning forest',
    subject: `forest of ${count(parts, 'tree')}`,
    remark: `The graph is in ${count(parts, 'separate part')}, and each has its own tree.`,
  };
}

function describePairs(noun: string, members: string, context: Context): Description {
  const {settings, solution} = context;
  const size = settings.requireFull ? 'full ' : settings.maxCardinality ? 'largest ' : '';
  const remark = naming(solution?.unmatched, 'unmatched', context);
  return {noun, subject: `${size}pairing of ${members}`, remark};
}

function describeArborescence(context: Context): Description {
  const {roots = [], unreached} = context.solution ?? {};
  const remark = naming(unreached, 'out of reach', context);
  if (roots.length <= 1) {
    const start = roots.length === 1 ? ` from ${context.labelsOf(roots)}` : '';
    return {noun: 'arborescence', subject: `directed tree${start}`, remark};
  }
  return {
    noun: 'branching',
    subject: `forest of ${count(roots.length, 'directed tree')}`,
    remark: `No ${context.node} reaches all the others. The roots: ${context.labelsOf(roots)}`,
  };
}

const endsOfPath = ({nodes}: Solution): number[] => [nodes[0], nodes[nodes.length - 1]];

function describePath({solution, labelsOf}: Context): Description {
  if (!solution) return {noun: 'path', subject: 'route'};
  const [start, end] = endsOfPath(solution).map(node => labelsOf([node]));
  return {noun: 'path', subject: 'route', remark: `It runs from ${start} to ${end}.`};
}

export const ROWS: Row[] = [
  {label: 'Tree', tasks: tree.TASKS, describe: describeTree},
  {
    label: 'Arborescence',
    tasks: arborescence.TASKS,
    describe: describeArborescence,
    lacks: 'edge that an arborescence could use',
    landmarks: {label: 'root', of: ({roots = []}) => roots},
  },
  {
    label: 'Path',
    tasks: path.TASKS,
    describe: describePath,
    lacks: 'path between these ends',
    landmarks: {label: 'ends', of: endsOfPath},
  },
  {
    label: 'Cycle',
    tasks: cycle.TASKS,
    negative: cycle.negative,
    describe: () => ({noun: 'cycle', subject: 'round trip'}),
    lacks: 'such cycle',
  },
  {
    label: 'Assignment',
    tasks: assignment.TASKS,
    defaults: (_, {unmatchedWeight}) => ({maxCardinality: readMaxCardinality({unmatchedWeight})}),
    describe: context =>
      describePairs(
        'assignment',
        context.settings.split ? 'sources and targets' : 'the two sides',
        context,
      ),
  },
  {
    label: 'Matching',
    tasks: matching.TASKS,
    defaults: (task, {unmatchedWeight}) => ({
      maxCardinality: readMaxCardinality({unmatchedWeight}, task !== matching.maximum),
    }),
    describe: context => describePairs('matching', `${context.node}s`, context),
  },
  {
    label: 'Densest',
    tasks: densest.TASKS,
    describe: context => ({
      noun: 'densest subgraph',
      subject: `group of ${context.node}s`,
      remark: naming(context.solution?.nodes, 'in it', context),
    }),
  },
];
