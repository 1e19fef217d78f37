import type {AbstractGraph} from 'graphology-types';
import Papa from 'papaparse';
import {Fault, show} from '../../errors.js';
import {attributeNames, cellText} from '../attributes.js';
import {guard, isRiskyValue} from './guard.js';
import {isMissingMark} from './missing.js';

/**
 * A reader that guesses the delimiter would split a bare cell at a semicolon or a tab. A bare NA may
 * be read as a missing name.
 */
function formatRow(cells: string[]): string {
  const binary = cells.find(cell => cell.includes('\0'));
  if (binary)
    throw new Fault('invalid-graph', `CSV cannot hold the NUL in ${show(binary)}. Write JSON.`);
  const quotes = cells.map(
    cell => /[;\t]/.test(cell) || cell.endsWith('\x1a') || isMissingMark(cell),
  );
  return Papa.unparse([cells], {quotes});
}

/** An attribute that has the name of one of our own columns gets "edge" in front. */
function headersOf(names: string[], own: string[]): string[] {
  const taken = new Set([...names, ...own]);
  return names.map(name => {
    if (!own.includes(name)) return name;
    let header = name;
    while (taken.has(header)) header = `edge ${header}`;
    return header;
  });
}

function nodeCell(node: string): string {
  if (node !== '' && node === node.trim()) return guard(node);
  const message = `CSV cells are trimmed, so they cannot hold the node ${show(node)}.`;
  throw new Fault('invalid-graph', `${message} Write GEXF or JSON.`);
}

/** The reader takes a name in two Unicode forms for one node. */
function checkForms(graph: AbstractGraph): void {
  const composed = new Set<string>();
  graph.forEachNode(node => {
    if (!/\P{ASCII}/u.test(node) || composed.size < composed.add(node.normalize()).size) return;
    const message = `CSV cannot tell apart two Unicode forms of the node ${show(node)}.`;
    throw new Fault('invalid-graph', `${message} Write GEXF or JSON.`);
  });
}

export function writeCsv(graph: AbstractGraph): string {
  checkForms(graph);
  const names = attributeNames(graph, 'edge');
  if (new Set(names.map(name => name.trim().replace(/\s+/g, ' '))).size < names.length) {
    throw new Fault(
      'invalid-graph',
      'CSV cannot tell apart attributes that differ only in spaces. Write GEXF or JSON.',
    );
  }
  const typed = graph.undirectedSize > 0;
  const own = typed ? ['source', 'target', 'type'] : ['source', 'target'];
  const rows = [formatRow([...own, ...headersOf(names, own).map(header => guard(header))])];
  graph.forEachEdge((_edge, attributes, source, target, _from, _to, undirected) => {
    const cells = [nodeCell(source), nodeCell(target)];
    if (typed) cells.push(undirected ? 'undirected' : 'directed');
    for (const name of names) {
      const value: unknown = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
      const text = cellText(value === undefined && name === 'weight' ? 1 : value);
      cells.push(guard(text, isRiskyValue));
    }
    rows.push(formatRow(cells));
  });
  return `${rows.join('\n')}\n`;
}
