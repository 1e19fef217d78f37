/** graphology's serialisation format, as `graph.export()` gives it. */
import Graph from 'graphology';
import type {AbstractGraph, Attributes, GraphOptions} from 'graphology-types';
import {Fault, show} from '../errors.js';
import {addDeclaredEdges, addNode, checkName, type EdgeRecord, type GraphFile} from './builder.js';
import {broken, causeOf} from './faults.js';
import {checkLimit} from './limits.js';
import {exactValue, restoreInfinities} from './numbers.js';
import {countOf, lineAt} from './text.js';

type Fields = Record<string, unknown>;

/** V8 gives a position, or quotes the text from ten characters before the fault. Otherwise -1. */
function faultOffset(text: string, message: string): number {
  const quoted = /^Unexpected token '(.)', (\.\.\.)?"(.*)"/s.exec(message);
  if (quoted) return quoted[2] ? text.indexOf(quoted[3]) + 10 : text.indexOf(quoted[1]);
  if (message.includes('end of')) return text.trimEnd().length;
  return Number(/position (\d+)/.exec(message)?.[1] ?? -1);
}

export function parseJson(text: string): unknown {
  checkLimit('values', countOf(text, ',[{'));
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = faultOffset(text, (error as Error).message);
    const line = offset < 0 ? undefined : lineAt(text, offset);
    throw broken(`this is not valid JSON: ${causeOf(error)}`, line);
  }
}

/** Puts quotes around each number of valid JSON that a double would round. */
function quoteLongNumbers(text: string): string {
  // A number with at most 15 digits and a two-digit exponent survives.
  if (!/\d[\d.]{15}|\d[eE][+-]?\d{3}/.test(text)) return text;
  let inString = false;
  return text.replace(/\\.|"|-?\d[\d.eE+-]{4,}/g, token => {
    if (token === '"') inString = !inString;
    else if (!inString && typeof exactValue(token) === 'string') return `"${token}"`;
    return token;
  });
}

function wrong(path: string, value: unknown, expected: string): Fault {
  const hint = 'graphology JSON is what graph.export() gives.';
  return broken(`${path} is ${show(value)}, but must be ${expected}. ${hint}`);
}

function objectAt(path: string, value: unknown): Fields {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Fields;
  throw wrong(path, value, 'an object');
}

function listAt(path: string, value: unknown): Fields[] {
  if (!Array.isArray(value)) throw wrong(path, value, 'an array');
  return value.map((item, index) => objectAt(`${path}[${index}]`, item));
}

function keyAt(path: string, value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw wrong(path, value, 'a string or a number');
}

function attributesAt(path: string, value: unknown): Attributes {
  const attributes = objectAt(path, value ?? {});
  for (const name in attributes) checkName(name);
  return attributes;
}

function toEdge(edge: Fields, path: string, byDefault: boolean): EdgeRecord {
  const undirected = edge.undirected ?? byDefault;
  if (typeof undirected !== 'boolean') throw wrong(`${path}.undirected`, undirected, 'a boolean');
  return {
    key: (edge.key ?? null) === null ? undefined : keyAt(`${path}.key`, edge.key),
    source: keyAt(`${path}.source`, edge.source),
    target: keyAt(`${path}.target`, edge.target),
    undirected,
    attributes: attributesAt(`${path}.attributes`, edge.attributes),
  };
}

function build(data: Fields): GraphFile {
  const options = objectAt('options', data.options ?? {}) as GraphOptions;
  const graph = new Graph({multi: true, ...options});
  const file: GraphFile = {graph, edgeLines: [], nodeLines: []};
  graph.replaceAttributes(attributesAt('attributes', data.attributes));
  listAt('nodes', data.nodes).forEach(({key, attributes}, index) => {
    const path = `nodes[${index}]`;
    addNode(file, keyAt(`${path}.key`, key), attributesAt(`${path}.attributes`, attributes));
  });
  const edges = listAt('edges', data.edges).map((edge, index) =>
    toEdge(edge, `edges[${index}]`, graph.type === 'undirected'),
  );
  addDeclaredEdges(file, edges);
  restoreInfinities(graph);
  return file;
}

function parseExactly(text: string): unknown {
  const data = parseJson(text);
  const quoted = quoteLongNumbers(text);
  return quoted === text ? data : JSON.parse(quoted);
}

export function readJson(text: string): GraphFile {
  const data = objectAt('the file', parseExactly(text));
  try {
    return build(data);
  } catch (error) {
    // graphology refuses bad options, and edges that the options forbid.
    throw error instanceof Fault ? error : broken(causeOf(error));
  }
}

function withoutLoss(_key: string, value: unknown): unknown {
  if (value instanceof Set || value instanceof Map) return [...value];
  const isUnwritable =
    typeof value === 'number' ? !Number.isFinite(value) : typeof value === 'bigint';
  return isUnwritable ? String(value) : value;
}

export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value, withoutLoss);
  } catch (error) {
    throw new Fault('invalid-graph', `an attribute cannot be written as JSON: ${causeOf(error)}`);
  }
}

export function writeJson(graph: AbstractGraph): string {
  return `${toJson(graph.export())}\n`;
}
