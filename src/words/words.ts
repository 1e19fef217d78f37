/** What the command and the page say about a problem. No library bundle holds any of it. */
import type {FractionalErrorCode} from '../errors.js';
import type {Task} from '../model/problem.js';
import {count} from './text.js';

/** The value of a control in the page, and of the option that it stands for. */
export type Value = string | readonly string[] | boolean | null | undefined;
export type Settings = Record<string, Value>;

/** The words for one option. One that has none gets no flag and no control. */
export interface OptionWords {
  /** For `--help`. */
  help: string;
  /** The flag's name, where it is not the option's in dashes, less `get` and `edge`. */
  flag?: string;
  /** For a flag that can also be turned off. */
  helpForNo?: string;
  /** For the page. */
  label: string;
  /** What it means when its control is left empty. */
  placeholder?: string;
  /** Its control is out of sight until it is set, asked for or blamed. */
  isRare?: boolean;
  /** Whether a matrix's cells are its values, unless another attribute is named. */
  isCell?: boolean;
  /** Whether the graph's own attribute of that name is its default. */
  isInGraph?: boolean;
  /** The name that the page keeps its value under, where other problems mean something else by the option. */
  setting?: string;
}

/** A solution in the page, with nodes by their indices. */
export interface Shown {
  nodes: number[];
  /** The fields that the problem adds, of the kinds `count` and `nodes`. */
  counts: Partial<Record<string, number>>;
  lists: Partial<Record<string, number[]>>;
  /** The unmatched nodes of each side, by its name, where the sides are known. */
  sides?: Map<string, number[]>;
}

/** What a description is made from. There is no solution until the answer is in. */
export interface Context {
  /** What the file calls a node. */
  node: string;
  settings: Settings;
  solution?: Shown;
  labelsOf(nodes: number[]): string;
}

export interface Description {
  /** For the title, where it is not the problem's own. */
  noun?: string;
  /** The same in plain words, for the question. */
  subject: string;
  remark?: string;
}

export interface Words {
  tasks: Task[];
  /** Problems that share a subcommand also share a tab of the page. A `flag` picks any but the first, as does a question that it suffices for. */
  subcommand: string;
  flag?: string;
  /** For `--help`. */
  summary: string;
  /** Flags that solve something on the `input`, or else on a few roads from a to d with a cost and a time. */
  example?: {flags: string; input?: string};
  /** What a solution is called. The sense and objective come first, where there is a choice. */
  noun: string;
  /** What its one weight is called, if not that. */
  weight?: string;
  /** What a graph without a solution lacks, if more than a usable edge. */
  lacks?: string;
  /** What to do about an error, in terms of files and flags. */
  advice?: Partial<Record<FractionalErrorCode, string>>;
  /** For some errors, the subcommand that takes such a graph. */
  instead?: Partial<Record<FractionalErrorCode, string>>;
  /** Its own options, and shared ones that it has other words for. */
  options?: Record<string, OptionWords>;
  /** Whether a list of tasks is a file for it. */
  takesTasks?: boolean;
  /** Whether a solution is known by its nodes, and not by its edges. */
  isOfNodes?: boolean;

  /** The way to judge a solution, where the objective does not say. */
  measure?: string;
  /** The values that the library gives to options that are not set. */
  defaults?(task: Task, settings: Settings): Settings;
  describe(context: Context): Description;
  /** The nodes that a solution starts from or ends at, and what they are called. */
  landmarks?: {label: string; of(solution: Shown): number[]};
}

/** A remark on some nodes, if there are any. */
export function naming(
  nodes: number[] | undefined,
  state: string,
  {node, labelsOf}: Context,
): string | undefined {
  return nodes?.length ? `${count(nodes.length, node)} ${state}: ${labelsOf(nodes)}` : undefined;
}

export function describePairs(members: string, context: Context): Description {
  const {settings, solution} = context;
  const size = settings.requireFull ? 'full ' : settings.maxCardinality ? 'largest ' : '';
  return {
    subject: `${size}pairing of ${members}`,
    remark: solution?.sides
      ? Array.from(solution.sides, ([side, nodes]) =>
          naming(nodes, `unmatched on the ${side} side`, context),
        ).join('. ')
      : naming(solution?.lists.unmatched, 'unmatched', context),
  };
}

export const ENDS: Words['landmarks'] = {
  label: 'ends',
  of: ({nodes}) => [...nodes.slice(0, 1), ...nodes.slice(-1)],
};

export function describeWay({solution, labelsOf}: Context): Description {
  const [start, end] = solution?.nodes.length
    ? [solution.nodes[0], solution.nodes[solution.nodes.length - 1]].map(node => labelsOf([node]))
    : [];
  return {subject: 'route', remark: start && `It runs from ${start} to ${end}.`};
}
