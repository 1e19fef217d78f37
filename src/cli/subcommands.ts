/** The command's table of problems. All else that it knows of them, it asks their definitions. */
import type {FractionalErrorCode} from '../errors.js';
import type {Solver, Task} from '../model/definition.js';
import * as arborescence from '../problems/arborescence/definition.js';
import {solveArborescence} from '../problems/arborescence/solve.js';
import * as assignment from '../problems/assignment/definition.js';
import {solveAssignment} from '../problems/assignment/solve.js';
import * as cycle from '../problems/cycle/definition.js';
import {solveCycle, solveNegativeCycle} from '../problems/cycle/solve.js';
import * as densest from '../problems/densest/definition.js';
import {solveDensest} from '../problems/densest/solve.js';
import * as matching from '../problems/matching/definition.js';
import {solveMatching} from '../problems/matching/solve.js';
import * as path from '../problems/path/definition.js';
import {solvePath} from '../problems/path/solve.js';
import * as tree from '../problems/tree/definition.js';
import {solveTree} from '../problems/tree/solve.js';

/** A flag that states the problem. Every subcommand whose functions take its option has it. */
export interface StatingFlag {
  flag: string;
  description: string;
  option: string;
  /** What its value names in the graph. A flag for `nodes` may be repeated. */
  names?: 'edge attribute' | 'node attribute' | 'node' | 'nodes';
  /** The option's value, for a flag that takes none and does not mean `true`. */
  sets?: string;
  conflicts?: string[];
}

/** What to do about an error, in terms of files and flags. */
export type Advice = Partial<Record<FractionalErrorCode, string>>;

export interface Row {
  subcommand: string;
  description: string;
  /** Set where a flag picks this row in place of its subcommand's first. */
  flag?: string;
  tasks: readonly Task[];
  solve: Solver;
  /** What a solution is called. The sense and objective come first, where there is a choice. */
  noun: string;
  /** What a graph without a solution lacks, if more than a usable edge. */
  lacks?: string;
  flags?: StatingFlag[];
  advice?: Advice;
}

const CYCLE_ADVICE: Advice = {
  'undirected-edge':
    'Give each edge a direction. With an edge for each way, the best cycle is nearly always one ' +
    'edge walked there and back.',
};

export const ROWS: Row[] = [
  {
    subcommand: 'tree',
    description: 'find the spanning tree of best ratio or weight',
    tasks: tree.TASKS,
    solve: solveTree,
    noun: 'spanning tree',
  },
  {
    subcommand: 'cycle',
    description: 'find the directed cycle of best ratio or mean weight',
    tasks: cycle.TASKS,
    solve: solveCycle,
    noun: 'cycle',
    lacks: 'cycle',
    advice: CYCLE_ADVICE,
  },
  {
    subcommand: 'cycle',
    flag: 'negative',
    description: 'find any cycle of negative weight',
    tasks: [cycle.negative],
    solve: solveNegativeCycle,
    noun: 'negative cycle',
    lacks: 'negative cycle',
    advice: CYCLE_ADVICE,
  },
  {
    subcommand: 'assignment',
    description: 'find the best way to pair the two sides of a bipartite graph',
    tasks: assignment.TASKS,
    solve: solveAssignment,
    noun: 'assignment',
    advice: {
      'not-bipartite':
        "If an edge list's sources and targets are the two sides, add --two-sided. To pair the " +
        'nodes of any graph, use the subcommand "matching".',
    },
    flags: [
      {
        flag: '--two-sided',
        description: "take an edge list's sources and targets as the two sides",
        option: 'getNodePartition',
        sets: 'side',
        conflicts: ['partition'],
      },
      {
        flag: '--partition <name>',
        description: "the node attribute that gives each node's side",
        option: 'getNodePartition',
        names: 'node attribute',
      },
    ],
  },
  {
    subcommand: 'matching',
    description: 'find the best way to pair the nodes of any graph',
    tasks: matching.TASKS,
    solve: solveMatching,
    noun: 'matching',
  },
  {
    subcommand: 'densest',
    description: 'find the nodes with the most edge weight for their own weight',
    tasks: densest.TASKS,
    solve: solveDensest,
    noun: 'densest subgraph',
    flags: [
      {
        flag: '--node-weight <name>',
        description: 'the node attribute below the line',
        option: 'getNodeWeight',
        names: 'node attribute',
      },
    ],
  },
  {
    subcommand: 'arborescence',
    description: 'find the directed tree of best ratio or weight',
    tasks: arborescence.TASKS,
    solve: solveArborescence,
    noun: 'arborescence',
    lacks: 'edge that an arborescence could use',
    advice: {
      'undirected-edge':
        'Give each edge a direction, or use the subcommand "tree", which needs none.',
    },
    flags: [
      {
        flag: '--root <node>',
        description: 'the node that the tree grows from (default: the best)',
        option: 'root',
        names: 'node',
      },
    ],
  },
  {
    subcommand: 'path',
    description: 'find the path of best ratio or weight in an acyclic graph',
    tasks: path.TASKS,
    solve: solvePath,
    noun: 'path',
    lacks: 'path between its ends',
    advice: {
      'undirected-edge': 'Give each edge one direction.',
      cyclic: 'Remove one of its edges, or avoid it with --from and --to.',
    },
    flags: [
      {
        flag: '--from <node>',
        description: 'where it may start; may be repeated (default: where no edge enters)',
        option: 'from',
        names: 'nodes',
      },
      {
        flag: '--to <node>',
        description: 'where it may end; may be repeated (default: where no edge leaves)',
        option: 'to',
        names: 'nodes',
      },
    ],
  },
];
