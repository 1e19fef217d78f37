import {asOptions, invalidOption, refuseUnknown} from '../arguments/options.js';

export const READ_FORMATS = ['csv', 'tsv', 'json', 'gexf', 'graphml', 'dimacs'] as const;
export const DECIMAL_MARKS = ['.', ','] as const;

export type ReadFormat = (typeof READ_FORMATS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export interface ReadOptions {
  /** Its extension names the format. Without a known one, the content does. */
  fileName?: string;
  /** Overrides the extension. */
  format?: ReadFormat;
  /** A `TextDecoder` label, for bytes with no byte-order mark. */
  encoding?: string;
  /** The header of the CSV column that edges leave. */
  source?: string;
  /** The header of the CSV column that edges enter. */
  target?: string;
  /** The decimal mark of a CSV file whose numbers do not show it. */
  decimal?: DecimalMark;
  /** Keeps an edge list's sources apart from its targets, as `source:NAME` and `target:NAME`. */
  twoSided?: boolean;
}

const TEXTS = ['fileName', 'encoding', 'source', 'target'];
const CHOICES: Record<string, readonly unknown[]> = {
  format: READ_FORMATS,
  decimal: DECIMAL_MARKS,
  twoSided: [true, false],
};

export function checkOptions(given: unknown): ReadOptions {
  const options = asOptions(given);
  refuseUnknown(options, [...TEXTS, ...Object.keys(CHOICES)]);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (TEXTS.includes(name)) {
      if (typeof value !== 'string') throw invalidOption(name, value, 'a string');
    } else if (!CHOICES[name].includes(value)) {
      const choices = CHOICES[name].map(choice => JSON.stringify(choice));
      throw invalidOption(name, value, choices.join(' or '));
    }
  }
  return options;
}
