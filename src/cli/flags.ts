/** The flags. Those that state a problem follow from its fields and its words. */
import {Option} from 'commander';
import {DECIMAL_MARKS, READ_FORMATS, type ReadOptions} from '../io/options.js';
import {WORDS} from '../problems/table.js';
import {attributeKind, flagOf, hasSides, offersOf, SOLVING, type Offer} from '../words/options.js';
import type {Words} from '../words/words.js';
import {questionFlags} from './questions.js';

/** As commander names them. Those of the problems' options are here too. */
export interface Flags
  extends Omit<ReadOptions, 'fileName' | 'nodes' | 'onWarning'>, Record<string, unknown> {
  numerator?: string;
  denominator?: string;
  weight?: string;
  maximize?: boolean;
  certificate?: boolean;
  json?: boolean;
  output?: string;
  top?: number;
  tradeOff?: boolean;
  sensitivity?: boolean;
  nodes?: string;
  exclude?: string[];
}

/** Each option of these problems once, in the first one's words. */
export function offersFor(problems: Words[]): Offer[] {
  const all = problems.flatMap(words => words.tasks.flatMap(task => offersOf(words, task)));
  return all.filter(({option}, index) => all.findIndex(other => other.option === option) === index);
}

export const OFFERS = offersFor(WORDS);

/** The flag that stands for an option of the library. */
export function flagFor(option: string): string {
  return flagOf(OFFERS.find(offer => offer.option === option) ?? {option});
}

/** The property of `Flags` that an option's flag sets. */
export function nameOf({option}: Offer): string {
  return new Option(flagFor(option)).attributeName();
}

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

function flagsOf(offer: Offer): Option[] {
  const {field, help, helpForNo} = offer;
  const flag = flagFor(offer.option);
  switch (field.kind) {
    case 'flag':
      return [
        new Option(flag, help),
        ...(helpForNo ? [new Option(`--no${flag.slice(1)}`, helpForNo)] : []),
      ];
    case 'choice':
      return [new Option(`${flag} <name>`, help).choices(field.choices)];
    case 'node':
      return [new Option(`${flag} <node>`, help)];
    case 'nodes':
      return [new Option(`${flag} <node>`, `${help}; may be repeated`).argParser(gather)];
    default: {
      const option = new Option(`${flag} <${attributeKind(field) ? 'name' : 'number'}>`, help);
      const isWeight = offer.option === 'getEdgeWeight';
      return [
        isWeight
          ? option.conflicts(['numerator', 'denominator', 'numeratorOffset', 'denominatorOffset'])
          : option,
      ];
    }
  }
}

function problemFlags(problems: Words[], offers = offersFor(problems)): Option[] {
  const sides = new Option(
    '--two-sided',
    "take an edge list's sources and targets as the two sides",
  );
  const isSided = problems.some(({tasks}) => tasks.some(hasSides));
  const isOwn = ({option}: Offer): boolean => problems.some(({options = {}}) => option in options);
  return [
    ...offers.filter(isOwn).flatMap(flagsOf),
    ...(isSided ? [sides.conflicts('partition')] : []),
    ...offers.filter(offer => !isOwn(offer)).flatMap(flagsOf),
    new Option('--exclude <edge>', 'leave out the edge with this key; may be repeated').argParser(
      gather,
    ),
  ];
}

/** The flag that picks one of a subcommand's problems conflicts with all that its functions would refuse. */
function pickingFlag(words: Words): Option {
  const taken = offersFor([words]).map(nameOf);
  const refused = OFFERS.map(nameOf).filter(name => !taken.includes(name));
  return new Option(`--${words.flag}`, words.summary).conflicts([
    ...refused,
    ...(words.tasks.length === 1 ? ['maximize'] : []),
  ]);
}

const json = (): Option => new Option('--json', 'print the result as JSON');

function grouped(problem: Option[], output: Option[]): Option[] {
  const groups = {'Problem:': problem, 'Output:': output, 'Input:': inputOptions()};
  return Object.entries(groups).flatMap(([group, options]) =>
    options.map(option => option.helpGroup(group)),
  );
}

/** The flags of the subcommand that these problems share. */
export function solverOptions(problems: Words[]): Option[] {
  const hasTwins = problems.some(({tasks}) => tasks.length > 1);
  return grouped(
    [
      ...problems.filter(({flag}) => flag).map(pickingFlag),
      ...problemFlags(problems),
      ...(hasTwins ? [new Option('--maximize', 'find the maximum, not the minimum')] : []),
    ],
    [
      ...questionFlags(problems),
      json(),
      new Option('--certificate', 'add a proof of optimality, for verify'),
      new Option(
        '--output <file>',
        'write a page (.html), or the marked graph (.gexf, .graphml, .json, .csv)',
      ),
    ],
  );
}

export function verifyOptions(): Option[] {
  const stating = OFFERS.filter(({option}) => !SOLVING.includes(option));
  return grouped(
    [
      ...problemFlags(WORDS, stating),
      new Option('--maximize', 'require the result to be a maximum'),
    ],
    [json(), new Option('--output <file>', 'write a page (.html) of the result')],
  );
}
