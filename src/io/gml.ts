/** Reads Himsolt's Graph Modelling Language: keys and values, where a value may be a list of more. */
import type {Attributes} from 'graphology-types';
import {show} from '../errors.js';
import {checkName, Draft, type Unnamed} from './draft.js';
import {decodeEntities} from './entities.js';
import {broken, unexpected} from './faults.js';
import {checkDepth, checkLimit} from './limits.js';
import {exactValue} from './numbers.js';
import {countOf} from './text.js';
import {addValue, aliasWeight, renamePairKeys} from './values.js';

const KEY = /^[a-z_][\w.-]*$/i;
const MOST_PAIRS_BEFORE_GRAPH = 20;

/** NetworkX writes this before the item of a list of one. */
const LIST_START = '_networkx_list_start';

class Tokens {
  /** The line that the last token starts on. */
  line = 1;
  private breaks = 0;
  private count = 0;
  private readonly pattern = /\n|#[^\n]*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;

  constructor(private readonly text: string) {}

  /** A bracket, a word or a string with its quotes. At the end of the file, "". */
  next(): string {
    for (let match; (match = this.pattern.exec(this.text));) {
      const [token] = match;
      if (token === '\n') this.breaks++;
      else if (token[0] !== '#') {
        checkLimit('values', ++this.count / 2);
        this.line = this.breaks + 1;
        if (token[0] === '"') this.breaks += countOf(token, '\n');
        return token;
      }
    }
    this.pattern.lastIndex = this.text.length;
    return '';
  }
}

export function looksLikeGml(text: string): boolean {
  const tokens = new Tokens(text);
  for (let pair = 0; pair < MOST_PAIRS_BEFORE_GRAPH; pair++) {
    const [key, value] = [tokens.next(), tokens.next()];
    if (!KEY.test(key) || value === '[') return key === 'graph';
  }
  return false;
}

function scalarOf(token: string, key: string, line: number): string | number {
  if (token === '' || token === ']') throw broken(`the key ${show(key)} has no value.`, line);
  if (token[0] !== '"') return exactValue(token);
  if (token.length < 2 || !token.endsWith('"')) throw broken('a string does not end.', line);
  return decodeEntities(token.slice(1, -1));
}

/** Takes over a list inside another, and says whether it did. */
type Taker = (key: string, line: number) => boolean;

/** Reads pairs up to the closing bracket, or at depth 0 to the end. The depth has a small limit. */
function readList(tokens: Tokens, depth: number, take?: Taker): Attributes {
  const opened = tokens.line;
  checkDepth('GML', depth, opened);
  const list: Attributes = {};
  for (let key = tokens.next(); key !== (depth > 0 ? ']' : ''); key = tokens.next()) {
    const {line} = tokens;
    if (key === '') throw broken('the list that starts here has no closing bracket.', opened);
    if (!KEY.test(key)) throw unexpected('a key', key, line);
    checkName(key, line);
    const token = tokens.next();
    if (token === '[' && take?.(key, line)) continue;
    const isMarked = list[key] === LIST_START;
    const value = token === '[' ? readList(tokens, depth + 1) : scalarOf(token, key, line);
    if (isMarked) list[key] = [value];
    else addValue(list, key, value);
  }
  return list;
}

function nameOf(value: unknown, owner: string, key: string, line: number): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  throw broken(`${owner} must have one ${key}.`, line);
}

function isUndirected(directed: unknown, line: number): boolean {
  if (directed === 0 || directed === 'false') return true;
  if (directed === 1 || directed === 'true') return false;
  throw broken(`directed is ${show(directed)}, but must be 0 or 1.`, line);
}

function addNode(
  draft: Draft,
  {id, ...attributes}: Attributes,
  line: number,
  unnamed: Unnamed[],
): void {
  for (const axis of ['x', 'y']) {
    const position: unknown = attributes.graphics?.[axis];
    if (typeof position === 'number') attributes[axis] ??= position;
  }
  if (id === undefined) unnamed.push({name: attributes.label, attributes, line});
  else draft.addNode(nameOf(id, 'a node', 'id', line), attributes, line);
}

function addEdge(draft: Draft, list: Attributes, line: number): void {
  const {id, source, target, directed, ...attributes} = list;
  draft.addEdge({
    key: id === undefined ? undefined : nameOf(id, 'an edge', 'id', line),
    source: nameOf(source, 'an edge', 'source', line),
    target: nameOf(target, 'an edge', 'target', line),
    undirected: directed === undefined ? undefined : isUndirected(directed, line),
    attributes,
    line,
  });
}

function readGraphList(tokens: Tokens, graphLine: number): Draft {
  const draft = new Draft();
  const unnamed: Unnamed[] = [];
  const {
    directed = 0,
    multigraph,
    ...attributes
  } = readList(tokens, 1, (key, line) => {
    if (key !== 'node' && key !== 'edge') return false;
    if (key === 'node') addNode(draft, readList(tokens, 2), line, unnamed);
    else addEdge(draft, readList(tokens, 2), line);
    return true;
  });
  draft.addUnnamed(unnamed);
  if (multigraph) renamePairKeys(draft);
  draft.attributes = attributes;
  const byDefault = isUndirected(directed, graphLine);
  for (const edge of draft.edges) edge.undirected ??= byDefault;
  draft.declareEnds();
  aliasWeight(draft);
  return draft;
}

export function readGml(text: string): Draft {
  const tokens = new Tokens(text);
  let draft: Draft | undefined;
  readList(tokens, 0, (key, line) => {
    if (key === 'node' || key === 'edge') throw broken(`this ${key} is outside the graph.`, line);
    if (key !== 'graph') return false;
    if (draft) throw broken('a second graph starts here. Keep one a file.', line);
    draft = readGraphList(tokens, line);
    return true;
  });
  if (!draft) throw broken('GML must hold a list that starts with "graph [".', 1);
  return draft;
}
