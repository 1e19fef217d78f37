/** Words the library's errors for someone who typed flags and can open the file. */
import {Fault, FractionalError, show} from '../errors.js';
import type {GraphFile} from '../io/builder.js';
import {EXIT, Failure} from './status.js';

/** The library's terms, and the command's. */
const WORDING: Record<string, string> = {
  'the source option': '--source',
  'the target option': '--target',
  'the decimal option': '--decimal',
  'the twoSided option': '--two-sided',
  'encoding is': '--encoding is',
  getNodePartition: '--partition',
  numeratorOffset: '--numerator-offset',
  denominatorOffset: '--denominator-offset',
  requireFull: '--require-full',
  'leave edges out with filterEdge': 'remove an edge',
  'use filterEdge': 'remove the edge',
  'is undefined,': 'is missing,',
  'certificate: true': '--certificate',
  'a finite number, a bigint, a Rational, or a string such as': 'a finite number such as',
};

/** Quoted text comes from the file. It matches first, and so stays as it is. */
const TERMS = new RegExp(`"(?:[^"\\\\]|\\\\.)*"|${Object.keys(WORDING).join('|')}`, 'g');

export function reword(message: string): string {
  const text = message.replace(/^graphology-fractional\/\w+: /, '');
  return text.replace(TERMS, term => WORDING[term] ?? term);
}

/** An edge's key may be only its position, so one that is at fault is named by its ends. */
function locate({edges, nodes, message}: FractionalError, file: GraphFile): string {
  const {graph, edgeLines, nodeLines} = file;
  const text = reword(message);
  const at = (line?: number): string => (line ? `line ${line}: ` : '');
  if (!edges?.length) {
    return nodes?.length === 1
      ? at(nodeLines[graph.nodes().indexOf(String(nodes[0]))]) + text
      : text;
  }
  const keys = graph.edges();
  const shown = edges.slice(0, 8).map(edge => {
    const line = edgeLines[keys.indexOf(String(edge))];
    const ends = graph.extremities(edge).map(show).join(' to ');
    return {line, ends};
  });
  const cause = text.replace(/ See edges? ".*$/s, '');
  if (edges.length === 1) return `${at(shown[0].line)}${cause} See the edge ${shown[0].ends}.`;
  const list = shown.map(({line, ends}) => (line ? `${ends} (line ${line})` : ends)).join(', ');
  const rest = edges.length - shown.length;
  return `${cause} See the edges ${list}${rest > 0 ? ` and ${rest} more` : ''}.`;
}

function describe(error: FractionalError, file?: GraphFile): string {
  if (!file) return reword(error.message);
  if (error.code === 'undirected-edge') {
    const message = 'cycles need directed edges. Give each direction an edge of its own.';
    return locate(new FractionalError(error.code, message, {edges: error.edges}), file);
  }
  const hint = " If an edge list's sources and targets are the two sides, add --two-sided.";
  return locate(error, file) + (error.code === 'not-bipartite' ? hint : '');
}

/** Runs `work`, and turns an error about the named file into a failure of the command. */
export function explaining<T>(name: string, work: () => T, file?: GraphFile): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) throw new Failure(`${name}: ${reword(error.message)}`);
    if (!(error instanceof FractionalError)) throw error;
    const status = error.code === 'infeasible' ? EXIT.noSolution : EXIT.badInput;
    throw new Failure(`${name}: ${describe(error, file)}`, status);
  }
}
