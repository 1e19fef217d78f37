import type {AbstractGraph} from 'graphology-types';
import {Fault, INDICES, reporting, show} from '../errors.js';
import {checkGraph} from '../graph/check-graph.js';
import {invalidOption} from '../arguments/options.js';
import {attributeNames, withPlainAttributes} from './attributes.js';
import {writeCsv} from './table/write.js';
import {writeJson} from './json/write.js';
import {writeGexf} from './xml/write-gexf.js';
import {writeGraphml} from './xml/write-graphml.js';

export type WriteFormat = 'gexf' | 'graphml' | 'json' | 'csv';

const WRITERS = {gexf: writeGexf, graphml: writeGraphml, json: writeJson, csv: writeCsv};

export function isWriteFormat(format: unknown): format is WriteFormat {
  return typeof format === 'string' && Object.hasOwn(WRITERS, format);
}

/** Refuses the names that `readGraph` would. */
function checkNames(graph: AbstractGraph, format: WriteFormat): void {
  const kinds = format === 'csv' ? (['edge'] as const) : (['node', 'edge'] as const);
  const names = kinds.flatMap(kind => attributeNames(graph, kind));
  if (format === 'json' || format === 'graphml') names.push(...Object.keys(graph.getAttributes()));
  const unreadable = (subject: string): Fault =>
    new Fault('invalid-graph', `${subject} could not be read back. Rename it.`);
  if (graph.hasNode('__proto__')) throw unreadable('the node "__proto__"');
  const odd = names.find(
    name =>
      name === '__proto__' || (format !== 'json' && (format === 'csv' ? name.trim() : name) === ''),
  );
  if (odd !== undefined) throw unreadable(`the attribute ${show(odd)}`);
}

/** The graph as the text of a file. CSV is an edge list, and so holds no node attributes. */
export function writeGraph(graph: AbstractGraph, format: WriteFormat): string {
  return reporting('writeGraph', INDICES, () => {
    checkGraph(graph);
    if (!isWriteFormat(format))
      throw invalidOption('format', format, '"gexf", "graphml", "json" or "csv"');
    checkNames(graph, format);
    return WRITERS[format](withPlainAttributes(graph));
  });
}
