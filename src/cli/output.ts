/** Writes the graph with its solution marked, and says what the file could not keep. */
import type {AbstractGraph} from 'graphology-types';
import {showAll} from '../errors.js';
import {attributeNames, forEachAttributes} from '../io/attributes.js';
import {extensionOf} from '../io/text.js';
import {isWriteFormat, writeGraph, type WriteFormat} from '../io/write.js';
import {fitsMetadata} from '../io/xml/write-gexf.js';
import type {Subgraph} from '../model/result-types.js';
import {explaining} from './explain.js';
import {writeWhole} from './files.js';
import {Failure} from './status.js';
import {showProgress, warn} from './terminal.js';

export function outputFormat(path: string): WriteFormat {
  const extension = extensionOf(path);
  if (isWriteFormat(extension)) return extension;
  throw new Failure(`--output is ${path}, but must end in .gexf, .json or .csv.`);
}

function leftOut(graph: AbstractGraph, format: WriteFormat): string[] {
  if (format === 'json') return [];
  const isCsv = format === 'csv';
  const lost = {
    'the graph attributes': Object.entries(graph.getAttributes())
      .filter(entry => isCsv || !fitsMetadata(...entry))
      .map(([name]) => name),
    'the node attributes': isCsv ? attributeNames(graph, 'node') : [],
    'the isolated nodes': isCsv ? graph.filterNodes(node => graph.degree(node) === 0) : [],
    'the edge keys': isCsv ? graph.edges().filter((key, index) => key !== String(index)) : [],
  };
  return Object.entries(lost)
    .filter(([, names]) => names.length > 0)
    .map(([what, names]) => `leaves out ${what} ${showAll(names)}`);
}

/** Sets the marks. Booleans there are an earlier run's, and anything else is worth a warning. */
function mark(graph: AbstractGraph, {edges, nodes, criticalEdges}: Subgraph): string[] {
  const marks = [
    ['edge', 'optimal', edges],
    ['node', 'optimal', nodes],
    ['edge', 'critical', criticalEdges],
  ] as const;
  return marks.flatMap(([kind, name, keys]) => {
    if (!keys) return [];
    const chosen = new Set(keys);
    let replaces = false;
    forEachAttributes(graph, kind, (key, attributes) => {
      replaces ||= attributes[name] !== undefined && typeof attributes[name] !== 'boolean';
      attributes[name] = chosen.has(key);
    });
    return replaces ? [`replaces the ${kind} attribute "${name}"`] : [];
  });
}

export async function writeMarked(
  path: string,
  graph: AbstractGraph,
  result: Subgraph,
): Promise<void> {
  showProgress(`Writing ${path}`);
  const format = outputFormat(path);
  const losses = [...leftOut(graph, format), ...mark(graph, result)];
  const text = explaining(path, () => writeGraph(graph, format));
  // Without a byte-order mark, Excel reads CSV in the local code page.
  const needsMark = format === 'csv' && /\P{ASCII}/u.test(text);
  await writeWhole(path, needsMark ? `\ufeff${text}` : text);
  for (const loss of losses) warn(`${path} ${loss}.`);
}
