/** The sizes that keep a file's graph inside a JavaScript heap. docs/files.md states them. */
import {Fault} from '../errors.js';
import {broken} from './faults.js';

export const LIMITS = {
  /** Just below the longest string that V8 can hold. */
  bytes: 500 * 2 ** 20,
  nodes: 2_000_000,
  edges: 2_000_000,
  /** A table's cells, and the values of the other formats, with those that defaults fill in. */
  values: 40_000_000,
  /** A table's columns, and the declarations of GEXF and GraphML. */
  attributes: 100_000,
};

const DEEPEST = 100;

export function checkLimit(unit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[unit]) return;
  const limit = LIMITS[unit].toLocaleString('en-US');
  throw new Fault('limit-exceeded', `the file has more than ${limit} ${unit}, the limit.`);
}

export function checkDepth(language: string, depth: number, line: number): void {
  if (depth > DEEPEST) throw broken(`the ${language} is nested more than ${DEEPEST} deep.`, line);
}
