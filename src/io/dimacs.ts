/** Reads `p NAME NODES ARCS`, then `a SOURCE TARGET WEIGHT [TRANSIT]` for each arc. */
import type {Attributes} from 'graphology-types';
import {show} from '../errors.js';
import {addEdge, addNode, emptyFile, nodeFor, type GraphFile} from './builder.js';
import {broken} from './faults.js';
import {checkLimit} from './limits.js';
import {exactValue, isNumeric} from './numbers.js';
import type {ReadOptions} from './options.js';
import {filledLines} from './text.js';

const PROBLEM = /^p\s+\S+\s+(\d+)\s+(\d+)$/i;
const ARC = /^a\s+(\d+)\s+(\d+)\s+(\S+)(?:\s+(\S+))?$/i;

function* records(text: string): Generator<[string, number]> {
  for (const [content, line] of filledLines(text)) {
    if (!/^c/i.test(content)) yield [content, line];
  }
}

export function looksLikeDimacs(text: string): boolean {
  const [first] = records(text);
  return first !== undefined && PROBLEM.test(first[0]);
}

function weightOf(text: string, line: number): number | string {
  if (!isNumeric(text)) throw broken(`${show(text)} is not a number.`, line);
  return exactValue(text);
}

export function readDimacs(text: string, {twoSided}: ReadOptions): GraphFile {
  const lines = records(text);
  const [first, firstLine] = (lines.next().value ?? ['']) as [string, number?];
  const problem = PROBLEM.exec(first);
  if (!problem) throw broken(`expected "p NAME NODES ARCS", but found ${show(first)}.`, firstLine);
  const [order, size] = problem.slice(1).map(Number);
  checkLimit('nodes', order);
  checkLimit('edges', size);

  const file = emptyFile('directed');
  for (let node = 1; node <= order && !twoSided; node++) addNode(file, String(node), {});
  const end = (digits: string, side: 'source' | 'target', line: number): string => {
    const node = Number(digits);
    if (node < 1 || node > order) {
      throw broken(`the node ${show(digits)} is not between 1 and ${order}.`, line);
    }
    return nodeFor(file, String(node), twoSided ? side : undefined, line);
  };

  for (const [content, line] of lines) {
    const arc = ARC.exec(content);
    if (!arc) {
      throw broken(`expected "a SOURCE TARGET WEIGHT TRANSIT", but found ${show(content)}.`, line);
    }
    const attributes: Attributes = {weight: weightOf(arc[3], line)};
    if (arc[4] !== undefined) attributes.transit = weightOf(arc[4], line);
    const [source, target] = [end(arc[1], 'source', line), end(arc[2], 'target', line)];
    addEdge(file, {source, target, attributes, line});
  }
  if (file.graph.size !== size) {
    throw broken(`${size} arcs are announced, but the file has ${file.graph.size}.`, firstLine);
  }
  return file;
}
