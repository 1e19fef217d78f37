/** The flags, each defined once, with the subcommands that take it. */
import {Option} from 'commander';
import {DECIMAL_MARKS, READ_FORMATS, type ReadOptions} from '../io/options.js';
import type {Method} from '../types.js';

export type Problem = 'tree' | 'cycle' | 'assignment' | 'densest';
export type Subcommand = Problem | 'verify';

export interface Flags extends Omit<ReadOptions, 'fileName'> {
  numerator?: string;
  denominator?: string;
  weight?: string;
  nodeWeight?: string;
  maximize?: boolean;
  negative?: boolean;
  numeratorOffset?: string;
  denominatorOffset?: string;
  partition?: string;
  requireFull?: boolean;
  method?: Method;
  certificate?: boolean;
  critical?: boolean;
  json?: boolean;
  output?: string;
}

const SOLVERS: Subcommand[] = ['tree', 'cycle', 'assignment', 'densest'];
const ALL: Subcommand[] = [...SOLVERS, 'verify'];
const RATIOS: Subcommand[] = ['tree', 'cycle', 'assignment', 'verify'];
const OFFSETS: Subcommand[] = ['tree', 'assignment', 'verify'];
const SIDES: Subcommand[] = ['assignment', 'verify'];

type Row = [flag: string, description: string, takenBy: Subcommand[], choices?: readonly string[]];

const GROUPS: Record<string, Row[]> = {
  'Problem:': [
    ['--numerator <name>', 'the edge attribute above the line', RATIOS],
    ['--denominator <name>', 'the edge attribute below the line', RATIOS],
    ['--weight <name>', 'the one edge attribute (default: weight, or else 1)', ALL],
    ['--node-weight <name>', 'the node attribute below the line', ['densest', 'verify']],
    ['--maximize', 'find the maximum, not the minimum', ['tree', 'cycle', 'assignment']],
    ['--maximize', 'require the result to be a maximum', ['verify']],
    ['--negative', 'find any cycle of negative weight', ['cycle']],
    ['--numerator-offset <number>', 'add this to the total above the line', OFFSETS],
    ['--denominator-offset <number>', 'add this to the total below the line', OFFSETS],
    ['--two-sided', "take an edge list's sources and targets as the two sides", SIDES],
    ['--partition <name>', "the node attribute that gives each node's side", SIDES],
    ['--require-full', 'the smaller side must be matched whole', SIDES],
    ['--method <name>', 'the search', ['tree'], ['dinkelbach', 'bisection', 'megiddo']],
    ['--method <name>', 'the search', SOLVERS.slice(1), ['dinkelbach', 'bisection']],
  ],
  'Output:': [
    ['--json', 'print the result as JSON', ALL],
    ['--certificate', 'add a proof of optimality, for verify', SOLVERS],
    ['--critical', 'add the edges that lie in some optimal solution', SOLVERS],
    ['--output <file>', 'write the marked graph as .gexf, .json or .csv', SOLVERS],
  ],
  'Input:': [
    ['--format <name>', "the file's format", ALL, READ_FORMATS],
    ['--source <header>', 'the CSV column that edges leave', ALL],
    ['--target <header>', 'the CSV column that edges enter', ALL],
    ['--decimal <mark>', 'the decimal mark of a CSV file', ALL, DECIMAL_MARKS],
    ['--encoding <label>', 'the code page, such as windows-1250', ALL],
  ],
};

const NEED_RATIO = ['numerator', 'denominator', 'numeratorOffset', 'denominatorOffset'];
const CONFLICTS: Record<string, string[]> = {
  weight: NEED_RATIO,
  negative: [...NEED_RATIO, 'maximize', 'critical', 'method'],
  twoSided: ['partition'],
};

export function optionsOf(subcommand: Subcommand): Option[] {
  return Object.entries(GROUPS).flatMap(([group, rows]) =>
    rows
      .filter(([, , takenBy]) => takenBy.includes(subcommand))
      .map(([flag, description, , choices]) => {
        const option = new Option(flag, description).helpGroup(group);
        option.conflicts(CONFLICTS[option.attributeName()] ?? []);
        return choices ? option.choices(choices) : option;
      }),
  );
}

/** The flag that stands for an option of the library. */
export function flagFor(option: string): string {
  if (option === 'getNodePartition') return '--partition';
  return `--${option.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`;
}
