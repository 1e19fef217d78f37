import type {AbstractGraph} from 'graphology-types';
import {INDICES, reporting} from '../errors.js';
import {checkGraph} from '../graph/check-graph.js';
import {invalidOption} from '../arguments/options.js';
import {withPlainAttributes} from './attributes.js';
import {writeCsv} from './table/write.js';
import {writeJson} from './json/write.js';
import {writeGexf} from './xml/write-gexf.js';
import {writeGraphml} from './xml/write-graphml.js';

export type WriteFormat = 'gexf' | 'graphml' | 'json' | 'csv';

const WRITERS = {gexf: writeGexf, graphml: writeGraphml, json: writeJson, csv: writeCsv};

export function isWriteFormat(format: unknown): format is WriteFormat {
  return typeof format === 'string' && Object.hasOwn(WRITERS, format);
}

/** The graph as the text of a file. CSV is an edge list, and so holds no node attributes. */
export function writeGraph(graph: AbstractGraph, format: WriteFormat): string {
  return reporting('writeGraph', INDICES, () => {
    checkGraph(graph);
    if (!isWriteFormat(format))
      throw invalidOption('format', format, '"gexf", "graphml", "json" or "csv"');
    return WRITERS[format](withPlainAttributes(graph));
  });
}
