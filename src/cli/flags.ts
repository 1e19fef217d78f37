/** The flags, each defined once. A subcommand has those whose options its functions take. */
import {Option} from 'commander';
import {methodsFor, type Method} from '../arguments/settings.js';
import {graphOptions} from '../graph/read-graph.js';
import {DECIMAL_MARKS, READ_FORMATS, type ReadOptions} from '../io/options.js';
import {dashed} from '../io/warnings.js';
import {ROWS, type Row, type StatingFlag} from './subcommands.js';

/** As commander names them. Those of the rows are here too. */
export interface Flags
  extends Omit<ReadOptions, 'fileName' | 'nodes' | 'onWarning'>, Record<string, unknown> {
  numerator?: string;
  denominator?: string;
  weight?: string;
  maximize?: boolean;
  numeratorOffset?: string;
  denominatorOffset?: string;
  method?: Method;
  certificate?: boolean;
  critical?: boolean;
  json?: boolean;
  output?: string;
  nodes?: string;
}

const NEED_RATIO = ['numerator', 'denominator', 'numeratorOffset', 'denominatorOffset'];

export const STATING_FLAGS: StatingFlag[] = [
  {
    flag: '--numerator <name>',
    description: 'the edge attribute above the line',
    option: 'getEdgeNumerator',
    names: 'edge attribute',
  },
  {
    flag: '--denominator <name>',
    description: 'the edge attribute below the line',
    option: 'getEdgeDenominator',
    names: 'edge attribute',
  },
  {
    flag: '--weight <name>',
    description: 'the one edge attribute (default: weight, or else 1)',
    option: 'getEdgeWeight',
    names: 'edge attribute',
    conflicts: NEED_RATIO,
  },
  {
    flag: '--numerator-offset <number>',
    description: 'add this to the total above the line',
    option: 'numeratorOffset',
  },
  {
    flag: '--denominator-offset <number>',
    description: 'add this to the total below the line',
    option: 'denominatorOffset',
  },
  ...ROWS.flatMap(row => row.flags ?? []),
  {
    flag: '--unmatched-weight <number>',
    description: 'what each node that is left out adds to the total',
    option: 'unmatchedWeight',
  },
  {
    flag: '--max-cardinality',
    description: 'choose among the solutions with the most pairs',
    option: 'maxCardinality',
  },
  {
    flag: '--no-max-cardinality',
    description: 'choose among solutions with any number of pairs',
    option: 'maxCardinality',
  },
  {
    flag: '--require-full',
    description: 'no solution unless it is full: see the manual',
    option: 'requireFull',
  },
];

/** The property of `Flags` that a flag sets. */
export function nameOf({flag}: StatingFlag): string {
  return new Option(flag).attributeName();
}

/** The flag that stands for an option of the library. */
export function flagFor(option: string): string {
  const stating = STATING_FLAGS.find(flag => flag.option === option && !flag.sets);
  return stating?.flag.split(' ')[0] ?? dashed(option);
}

function takenBy(rows: Row[]): Set<string> {
  return new Set(rows.flatMap(row => row.tasks.flatMap(graphOptions)));
}

function statingOptions(rows: Row[]): Option[] {
  const taken = takenBy(rows);
  return STATING_FLAGS.filter(({option}) => taken.has(option)).map(stating => {
    const option = new Option(stating.flag, stating.description).conflicts(stating.conflicts ?? []);
    if (stating.names !== 'nodes') return option;
    return option.argParser(gather);
  });
}

/** The flag that picks a row conflicts with all that the row's functions would refuse. */
function rowOption(row: Row): Option {
  const taken = takenBy([row]);
  const refused = [
    ...STATING_FLAGS.filter(({option}) => !taken.has(option)).map(nameOf),
    ...['critical', 'method'].filter(option => !taken.has(option)),
    ...(row.tasks.length === 1 ? ['maximize'] : []),
  ];
  return new Option(`--${row.flag}`, row.description).conflicts(refused);
}

const json = (): Option => new Option('--json', 'print the result as JSON');

const gather = (value: string, before: string[] = []): string[] => [...before, value];
const count = (value: string): number | string => (/^\d+$/.test(value) ? Number(value) : value);

function inputOptions(): Option[] {
  return [
    new Option('--format <name>', "the file's format").choices(READ_FORMATS),
    new Option('--source <column>', 'the header or number of the column that edges leave'),
    new Option('--target <column>', 'the same for the column that they enter'),
    new Option(
      '--columns <names>',
      "an edge list's columns of values, such as cost,time",
    ).argParser(names => names.split(',').map(name => name.trim())),
    new Option(
      '--absent <cell>',
      "a matrix's cell for no edge, or none or auto (the default); may be repeated",
    ).argParser(gather),
    new Option('--label-rows <count>', 'how many rows come before the values').argParser(count),
    new Option('--label-columns <count>', "how many of a matrix's columns do").argParser(count),
    new Option(
      '--skip <label>',
      "a matrix's row or column that is no node; may be repeated",
    ).argParser(gather),
    new Option('--undirected', 'make every edge undirected'),
    new Option('--nodes <file>', 'a table of node attributes, with an id column'),
    new Option('--simple', 'keep one undirected edge between two nodes, and no self-loop'),
    new Option('--decimal <mark>', 'the decimal mark of a table').choices(DECIMAL_MARKS),
    new Option('--encoding <label>', 'the code page, such as windows-1250'),
  ];
}

function grouped(problem: (Option | false)[], output: (Option | false)[]): Option[] {
  const groups = {'Problem:': problem, 'Output:': output, 'Input:': inputOptions()};
  return Object.entries(groups).flatMap(([group, options]) =>
    options.flatMap(option => (option ? option.helpGroup(group) : [])),
  );
}

/** The flags of the subcommand that these rows share. */
export function solverOptions(rows: Row[]): Option[] {
  const [{tasks}] = rows;
  return grouped(
    [
      ...statingOptions(rows),
      tasks.length > 1 && new Option('--maximize', 'find the maximum, not the minimum'),
      ...rows.slice(1).map(rowOption),
      new Option('--method <name>', 'the search').choices(methodsFor(tasks[0].problem.sorts)),
    ],
    [
      json(),
      new Option('--certificate', 'add a proof of optimality, for verify'),
      takenBy(rows).has('critical') &&
        new Option('--critical', 'add the edges that lie in some optimal solution'),
      new Option(
        '--output <file>',
        'write a page (.html), or the marked graph (.gexf, .graphml, .json, .csv)',
      ),
    ],
  );
}

export function verifyOptions(): Option[] {
  const maximize = new Option('--maximize', 'require the result to be a maximum');
  return grouped(
    [...statingOptions(ROWS), maximize],
    [json(), new Option('--output <file>', 'write a page (.html) of the result')],
  );
}
