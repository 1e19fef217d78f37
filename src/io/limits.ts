/** The sizes that keep a file's graph inside a JavaScript heap. docs/files.md states them. */
import {Fault} from '../errors.js';

export const LIMITS = {
  bytes: 256 * 2 ** 20,
  nodes: 2_000_000,
  edges: 2_000_000,
  /** CSV cells, JSON values, and the values that XML defaults fill in. */
  values: 20_000_000,
  columns: 1_000,
};

/** An XML document is held whole, at several hundred bytes for each tag and each attribute. */
export const MOST_XML_PARTS = 3_000_000;
export const MOST_XML_DEPTH = 100;

export function checkLimit(unit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[unit]) return;
  const limit = LIMITS[unit].toLocaleString('en-US');
  throw new Fault('limit-exceeded', `the file has more than ${limit} ${unit}, the limit.`);
}
