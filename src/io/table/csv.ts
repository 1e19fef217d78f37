/** Reads a table of edges under a header that names their ends. */
import {Draft} from '../draft.js';
import {setting} from '../faults.js';
import {isDecimal} from '../numbers.js';
import type {ReadOptions} from '../options.js';
import {fold} from '../text.js';
import {readTable, type Column} from './columns.js';
import {addEdges} from './edges.js';
import {columnOf, findHeader, type Header} from './header.js';
import {filledWidth, splitRow} from './rows.js';
import {lowerName} from './values.js';

const END_NAMES = [
  ['source', 'target'],
  ['from', 'to'],
  ['origin', 'destination'],
];

function findEnds(names: string[], options: ReadOptions): number[] | undefined {
  for (const [from, to] of END_NAMES) {
    const ends = [options.source ?? from, options.target ?? to].map(name => columnOf(names, name));
    if (!ends.includes(-1) && ends[0] !== ends[1]) return ends;
  }
  return undefined;
}

function endsBelow({below, delimiter, keys}: Header): string[] {
  return below.flatMap(({content}) => {
    const cells = splitRow(content, delimiter);
    return keys.map(key => cells[key] ?? '');
  });
}

function endsRecur(header: Header): boolean {
  const nodes = endsBelow(header);
  return header.keys.some(key => nodes.includes(header.names[key]));
}

/** Whether a row that has the names given for the ends is an edge between them, and no header. */
function isEdge(header: Header): boolean {
  const {names, keys} = header;
  // pandas numbers the columns that have no name.
  if (names.filter(Boolean).every((name, index) => name === String(index))) return false;
  const ends = [...keys.map(key => names[key]), ...endsBelow(header).slice(0, 2)];
  return ends.every(isDecimal) || (names.some(isDecimal) && endsRecur(header));
}

function namesEnds({source, target, format}: ReadOptions): boolean {
  return source !== undefined && target !== undefined && format === undefined;
}

export function findEdgeHeader(text: string, options: ReadOptions): Header | undefined {
  const accepts = (header: Header): boolean => !namesEnds(options) || !isEdge(header);
  return findHeader(text, names => findEnds(names, options), accepts);
}

/** Says where a row that could be an edge was taken for a title or for the header. */
function noteSkipped(draft: Draft, header: Header, options: ReadOptions): void {
  const {names, keys, delimiter, line} = header;
  const title = header.above.find(({content}) => {
    const cells = splitRow(content, delimiter);
    return filledWidth(cells) === filledWidth(names) && keys.every(key => cells[key]);
  });
  if (title) {
    draft.note('rows', `line ${title.line} is above the header on line ${line}, and was skipped.`);
  }
  if (namesEnds(options) && (names.some(isDecimal) || endsRecur(header))) {
    const message = `line ${line} was taken for the header, and not for an edge.`;
    draft.note('rows', message, setting('format', 'edgelist'));
  }
}

/** Gephi's edge tables give each edge's direction in a column named Type. */
function isDirection({name, cells}: Column): boolean {
  return fold(name) === 'type' && cells.every(cell => /^(?:un)?directed$/i.test(String(cell)));
}

/** The text must have such a header. */
export function readCsv(text: string, options: ReadOptions): Draft {
  const header = findEdgeHeader(text, options) as Header;
  const draft = new Draft();
  draft.twoSided = options.twoSided === true;
  noteSkipped(draft, header, options);
  const {columns: all, lines} = readTable(text, header, 'edges', draft);
  const [source, target] = header.keys.map(key => all[key]);
  const others = all.filter(each => each.name && each !== source && each !== target);
  const direction = others.find(isDirection);
  const undirected = direction?.cells.map(cell => /^u/i.test(String(cell)));
  const columns = others.filter(column => column !== direction);
  lowerName(columns, 'weight');
  const table = {source, target, columns, lines, undirected, delimiter: header.delimiter};
  addEdges(draft, text, table, options.decimal);
  return draft;
}
