/** Reads `p NAME NODES ARCS`, then `a SOURCE TARGET WEIGHT [TRANSIT]` for each arc. */
import type {Attributes} from 'graphology-types';
import {Draft} from './draft.js';
import {broken, unexpected} from './faults.js';
import {checkLimit} from './limits.js';
import {nodeNumber, weightOf} from './numbers.js';
import type {ReadOptions} from './options.js';
import {filledLines, take, type Line} from './text.js';

const COMMENT = /^c/i;
const PROBLEM = /^p\s+\S+\s+(\d+)\s+(\d+)$/i;
const ARC = /^a\s+(\d+)\s+(\d+)\s+(\S+)(?:\s+(\S+))?$/i;

/** The second line tells it from an edge list whose first node is called p. */
export function looksLikeDimacs(text: string): boolean {
  const [first = '', second = 'a 1'] = take(filledLines(text, COMMENT), 2).map(
    each => each.content,
  );
  return PROBLEM.test(first) && /^[a-z]\s+\d/i.test(second);
}

export function readDimacs(text: string, {twoSided = false}: ReadOptions): Draft {
  const lines = filledLines(text, COMMENT);
  const first: Partial<Line> = lines.next().value ?? {};
  const problem = PROBLEM.exec(first.content ?? '');
  if (!problem) throw unexpected('"p NAME NODES ARCS"', first.content ?? '', first.line);
  const [order, size] = problem.slice(1).map(Number);
  checkLimit('nodes', order);
  checkLimit('edges', size);

  const draft = new Draft();
  draft.twoSided = twoSided;
  for (let node = 1; node <= order && !twoSided; node++) draft.addNode(String(node), {});
  for (const {content, line} of lines) {
    const arc = ARC.exec(content);
    if (!arc) throw unexpected('"a SOURCE TARGET WEIGHT TRANSIT"', content, line);
    const attributes: Attributes = {weight: weightOf(arc[3], line)};
    if (arc[4] !== undefined) attributes.transit = weightOf(arc[4], line);
    const source = draft.endFor('source', nodeNumber(arc[1], order, line), line);
    const target = draft.endFor('target', nodeNumber(arc[2], order, line), line);
    draft.addEdge({source, target, attributes, line});
  }
  if (draft.edges.length !== size) {
    throw broken(`${size} arcs are announced, but the file has ${draft.edges.length}.`, first.line);
  }
  return draft;
}
