/** The sizes that keep a file's graph inside a JavaScript heap. docs/files.md states them. */
import {Fault} from '../errors.js';

export const LIMITS = {
  bytes: 256 * 2 ** 20,
  nodes: 2_000_000,
  edges: 2_000_000,
  /** CSV cells, JSON values, and the values that XML defaults fill in. */
  values: 20_000_000,
  /** CSV columns, and the declarations of GEXF and GraphML. */
  attributes: 1_000,
};

/** XML is held whole. A part is a tag or an attribute: about 900 bytes read, and 250 written. */
export const XML_LIMITS = {
  partsRead: 1_500_000,
  partsWritten: 6_000_000,
  depth: 100,
  attributesOfTag: 100,
};

export function checkLimit(unit: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[unit]) return;
  const limit = LIMITS[unit].toLocaleString('en-US');
  throw new Fault('limit-exceeded', `the file has more than ${limit} ${unit}, the limit.`);
}
