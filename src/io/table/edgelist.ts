/** Reads an edge list with no header, as SNAP, KONECT and NetworkX write them. */
import {Fault, show, showAll} from '../../errors.js';
import {Draft} from '../draft.js';
import {broken, setting, unexpected} from '../faults.js';
import {checkLimit} from '../limits.js';
import {exactValue, isDecimal} from '../numbers.js';
import type {Reading} from '../options.js';
import {take} from '../text.js';
import {aliasWeight} from '../values.js';
import {quoteHint, toCell, type Cell, type Column, type Table} from './columns.js';
import {addEdges} from './edges.js';
import {layoutOf, noteTitle, type Layout} from './layout.js';
import {dictionaryStart, readDictionary} from './python.js';
import {dataLines, filledWidth, lineRows, SPACES, splitRow} from './rows.js';

/** KONECT numbers each side of a bipartite network from 1, and says so on the first line. */
const BIPARTITE = /^%\s*bip\s/;

function badColumns(cause: string): Fault {
  return new Fault('invalid-option', cause, {option: 'columns'});
}

export function hasDictionaries(text: string): boolean {
  return take(dataLines(text), 1).some(
    ({content}) => dictionaryStart(content) >= 0 && content.trimEnd().endsWith('}'),
  );
}

function addDictionaryRows(draft: Draft, text: string): void {
  let delimiter = SPACES;
  for (const {content, line} of dataLines(text)) {
    const start = dictionaryStart(content);
    const names = start < 0 ? content : content.slice(0, start);
    if (start >= 0) delimiter = /[,;|\t](?= *$)/.exec(names.slice(-2))?.[0] ?? SPACES;
    const ends = splitRow(names, delimiter, line);
    if (filledWidth(ends) !== 2 || ends[0] === '')
      throw unexpected('two names', names.trim(), line);
    draft.addEdge({
      source: draft.endFor('source', ends[0], line),
      target: draft.endFor('target', ends[1], line),
      attributes: start < 0 ? {} : readDictionary(content.slice(start).trimEnd(), line),
      line,
    });
  }
  aliasWeight(draft);
}

interface Rows extends Table {
  /** How many cells each row has. A short row's other cells are empty. */
  widths: number[];
}

function readRows(text: string, layout: Layout, named: readonly string[] = []): Rows {
  const names = ['source', 'target', ...(named.length > 0 ? named : ['weight'])];
  const {columns, lines, widths}: Rows = {columns: [], lines: [], widths: []};
  for (const {cells, line} of lineRows(text, layout)) {
    const width = filledWidth(cells);
    if (width === 0) continue;
    if (cells.length < 2) throw unexpected('two names', cells[0], line);
    checkLimit('attributes', width);
    checkLimit('values', Math.max(width, columns.length) * lines.length);
    while (columns.length < Math.max(width, 2)) {
      const name = names[columns.length] ?? `column${columns.length + 1}`;
      if (names.includes(name) && columns.length >= names.length) {
        throw badColumns(`has ${show(name)}, which is the name of a later column.`);
      }
      columns.push({name, cells: lines.map(() => '')});
    }
    columns.forEach((column, index) => column.cells.push(toCell(cells[index] ?? '')));
    widths.push(cells.length);
    checkLimit('edges', lines.push(line));
  }
  return {columns, lines, widths};
}

/** Short rows may mean spaces in names, a line of counts or a file cut short. */
function checkWidths(draft: Draft, rows: Rows, layout: Layout, {isGuessed}: Reading): void {
  const {columns, lines, widths} = rows;
  const isShort = (width: number): boolean => width < columns.length;
  const odd = widths.findIndex(width => isShort(width) !== isShort(widths[0]));
  if (odd < 0) return;
  if (
    widths[0] === 2 &&
    columns[1].cells[0] === lines.length - 1 &&
    !widths.slice(1).some(isShort)
  ) {
    throw broken('this line seems to count the nodes and edges. Remove it.', lines[0]);
  }
  const cause = `this row has ${widths[odd]} cells, but line ${lines[0]} has ${widths[0]}.`;
  if (!isGuessed) return draft.note('rows', `line ${lines[odd]}: ${cause}`);
  throw broken(
    `${cause} ${quoteHint(layout.delimiter)}`,
    lines[odd],
    setting('format', 'edgelist'),
  );
}

/** NumPy and pandas write a column of ids as doubles, so that 1.0 and 1e+00 are the node 1. */
function unifyIds(ends: Column[]): void {
  const isId = (cell: Cell): boolean => typeof cell === 'number' || isDecimal(cell);
  if (!ends.every(({cells}) => cells.every(isId))) return;
  for (const {cells} of ends) {
    cells.forEach((cell, row) => {
      if (typeof cell === 'number' || !/\.0*$|e/i.test(cell)) return;
      const value = exactValue(cell);
      if (Number.isSafeInteger(value)) cells[row] = toCell(String(value));
    });
  }
}

/** Gives the names of the attributes. */
function addValueRows(draft: Draft, text: string, options: Reading): string[] {
  const layout = layoutOf(text);
  noteTitle(draft, layout);
  const rows = readRows(text, layout, options.columns);
  if (rows.lines.length === 0) throw broken('the file has no row with anything in it.');
  checkWidths(draft, rows, layout, options);
  const [source, target, ...columns] = rows.columns;
  unifyIds([source, target]);
  const table = {source, target, columns, lines: rows.lines, delimiter: layout.delimiter};
  addEdges(draft, text, table, options.decimal);
  // NetworkX ends the line early for an edge with no weight. Only an empty cell is an error.
  const weight = rows.columns.findIndex((column, index) => index > 1 && column.name === 'weight');
  rows.widths.forEach((width, row) => {
    if (width <= weight) delete draft.edges[row].attributes.weight;
  });
  return columns.map(column => column.name);
}

export function readEdgeList(text: string, options: Reading): Draft {
  const draft = new Draft();
  draft.twoSided = options.twoSided === true || BIPARTITE.test(text);
  let names: string[] = [];
  if (hasDictionaries(text)) addDictionaryRows(draft, text);
  else names = addValueRows(draft, text, options);
  const wanted = options.columns?.length ?? 0;
  if (wanted > names.length) {
    throw badColumns(`has ${wanted} names, but the file has ${names.length} columns of values.`);
  }
  if (options.isGuessed) {
    const values = names.length > 0 ? `, whose values are named ${showAll(names)}` : '';
    draft.note('format', `read as an edge list with no header${values}.`);
  }
  return draft;
}
