import {Fault, show} from '../errors.js';
import {asOptions, invalidOption, normalise} from '../arguments/options.js';
import {FILE_DATA, isFileData} from './decode.js';

export const READ_FORMATS = [
  'csv',
  'tsv',
  'edgelist',
  'matrix',
  'json',
  'gexf',
  'graphml',
  'gml',
  'pajek',
  'mtx',
  'dimacs',
] as const;
export const DECIMAL_MARKS = ['.', ','] as const;

export type ReadFormat = (typeof READ_FORMATS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface ReadOptions {
  /** Its extension names the format, where the content does not. */
  fileName?: string;
  /** Overrides the content and the extension. */
  format?: ReadFormat;
  /** A `TextDecoder` label, for bytes with no byte-order mark. */
  encoding?: string;
  /** The header of the column that edges leave. */
  source?: string;
  /** The header of the column that edges enter. */
  target?: string;
  /** The names of an edge list's columns from the third on, where it has no header. */
  columns?: readonly string[];
  /** The decimal mark of a table whose numbers do not show it. */
  decimal?: DecimalMark;
  /** Keeps sources or rows apart from targets or columns, as `source:NAME` and `target:NAME`. */
  twoSided?: boolean;
  /** A table with an `id` column, whose other columns become node attributes. */
  nodes?: string | Uint8Array | ArrayBuffer;
  /** Keeps the first edge between two nodes, as an undirected edge, and drops self-loops. */
  simple?: boolean;
}

/** What a front knows about the use of a file. */
export interface Purpose {
  /** The problem pairs two sides, so a matrix is two-sided. */
  needsSides?: boolean;
}

export interface Reading extends ReadOptions, Purpose {
  /** Whether nothing but a table's shape tells its format. */
  isGuessed?: boolean;
}

type Check = [isValid: (value: unknown) => boolean, expected: string];

const TEXT: Check = [value => typeof value === 'string', 'a string'];

function oneOf(choices: readonly unknown[]): Check {
  return [value => choices.includes(value), choices.map(show).join(' or ')];
}

const CHECKS: Record<keyof ReadOptions, Check> = {
  fileName: TEXT,
  format: oneOf(READ_FORMATS),
  encoding: TEXT,
  source: TEXT,
  target: TEXT,
  columns: [value => Array.isArray(value) && value.every(TEXT[0]), 'an array of names'],
  decimal: oneOf(DECIMAL_MARKS),
  twoSided: oneOf([true, false]),
  nodes: [isFileData, FILE_DATA],
  simple: oneOf([true, false]),
};

export function checkOptions(given: unknown): ReadOptions {
  const checked = normalise([asOptions(given)], Object.keys(CHECKS));
  for (const [name, [isValid, expected]] of Object.entries(CHECKS)) {
    const value = checked[name];
    if (value !== undefined && !isValid(value)) throw invalidOption(name, value, expected);
  }
  const {columns = []} = checked as ReadOptions;
  if (new Set(['', '__proto__', ...columns]).size < columns.length + 2) {
    throw new Fault('invalid-option', 'must give each column a name of its own.', {
      option: 'columns',
    });
  }
  return checked;
}
