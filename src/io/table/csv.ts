/** Reads a table of edges under a header that names their ends. */
import {Draft} from '../draft.js';
import {setting} from '../faults.js';
import {isDecimal} from '../numbers.js';
import type {Context} from '../options.js';
import {fold, take} from '../text.js';
import {isText} from './cells.js';
import {readTable, type Column} from './columns.js';
import {addEdges} from './edges.js';
import {columnNumber, columnOf, findHeader, type Header} from './header.js';
import {layoutOf} from './layout.js';
import {filledWidth, isFilled, lineRows, splitRow} from './rows.js';
import {isCaptioned} from './shape.js';
import {lowerName} from './values.js';

const SOURCES = ['source', 'from', 'origin', 'src'];
const TARGETS = ['target', 'to', 'destination', 'dst', 'dest'];

/** The usual pairs come first, and then any mix of them. */
const END_NAMES = [
  ...SOURCES.map((name, index) => [name, TARGETS[index]]),
  ...SOURCES.flatMap(from => TARGETS.map(to => [from, to])),
];

const SAMPLED_ROWS = 50;

function findEnds(names: string[], {source, target}: Context): number[] | undefined {
  const folded = new Set(names.map(fold));
  const has = (name: string): boolean => folded.has(fold(name));
  for (const [from, to] of END_NAMES) {
    const wanted = [source ?? from, target ?? to];
    const ends = wanted.every(has) ? wanted.map(name => columnOf(names, name)) : [];
    if (ends[0] !== ends[1]) return ends;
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

/** Whether the ends' names also label rows of numbers, as the nodes of a matrix do. */
function labelsMatrix(header: Header): boolean {
  const {names, keys, below, delimiter} = header;
  const left = below.map(({content}) => splitRow(content, delimiter)[0]);
  return keys.some(key => key > 0 && left.includes(names[key])) && !endsBelow(header).some(isText);
}

function namesEnds({source, target, format}: Context): boolean {
  return source !== undefined && target !== undefined && format === undefined;
}

const isNumbered = ({source = '', target = ''}: Context): boolean =>
  /^\d+$/.test(source) || /^\d+$/.test(target);

/** The first row, where the ends are given by their numbers and that row is a header. */
function headerByNumbers(text: string, context: Context): Header | undefined {
  const rows = take(lineRows(text, layoutOf(text)), SAMPLED_ROWS).filter(isFilled);
  const names = rows[0]?.cells ?? [];
  const [source, target] = [context.source, context.target].map(end => {
    const column = columnOf(names, end ?? '') < 0 ? columnNumber(end ?? '', names.length) : -1;
    return column < 0 ? end : names[column];
  });
  const isHeader =
    context.format !== undefined || (rows.length > 0 && isCaptioned(rows)) || findEnds(names, {});
  return isHeader
    ? findHeader(
        text,
        row => findEnds(row, {source, target}),
        ({line}) => line === rows[0].line,
      )
    : undefined;
}

export function findEdgeHeader(text: string, context: Context): Header | undefined {
  const accepts = (header: Header): boolean => {
    // A number that stands for a column may also be a value in some row further down.
    if (isNumbered(context) && skippedRow(header)) return false;
    return context.format !== undefined || !(isEdge(header) || labelsMatrix(header));
  };
  const named = findHeader(text, names => findEnds(names, context), accepts);
  return named ?? (isNumbered(context) ? headerByNumbers(text, context) : undefined);
}

/** A line above the header that could be a row of its table. */
function skippedRow({above, names, keys, delimiter}: Header): number | undefined {
  return above.find(({content}) => {
    const cells = splitRow(content, delimiter);
    return filledWidth(cells) === filledWidth(names) && keys.every(key => cells[key]);
  })?.line;
}

/** Says where a row that could be an edge was taken for a title or for the header. */
function noteSkipped(draft: Draft, header: Header, context: Context): void {
  const {names, line} = header;
  const title = skippedRow(header);
  if (title) draft.note(`line ${title} is above the header on line ${line}, and was skipped.`);
  if (namesEnds(context) && (names.some(isDecimal) || endsRecur(header))) {
    const message = `line ${line} was taken for the header, and not for an edge.`;
    draft.note(message, setting('format', 'edgelist'));
  }
}

/** Gephi's edge tables give each edge's direction in a column named Type. */
function isDirection({name, cells}: Column): boolean {
  return fold(name) === 'type' && cells.every(cell => /^(?:un)?directed$/i.test(String(cell)));
}

/** The text must have such a header. */
export function readCsv(text: string, context: Context): Draft {
  const header = findEdgeHeader(text, context) as Header;
  const draft = new Draft();
  draft.twoSided = context.twoSided === true;
  noteSkipped(draft, header, context);
  const {columns: all, lines} = readTable(text, header, 'edges', draft, context);
  const [source, target] = header.keys.map(key => all[key]);
  const others = all.filter(each => each.name && each !== source && each !== target);
  const direction = others.find(isDirection);
  const undirected = direction?.cells.map(cell => /^u/i.test(String(cell)));
  const columns = others.filter(column => column !== direction);
  lowerName(columns, 'weight');
  const table = {source, target, columns, lines, undirected, delimiter: header.delimiter};
  addEdges(draft, text, table, context);
  return draft;
}
