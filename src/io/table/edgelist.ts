/** Reads an edge list with no header, as SNAP, KONECT and NetworkX write them. */
import {Fault, show, showAll} from '../../errors.js';
import {Draft} from '../draft.js';
import {broken, setting, unexpected} from '../faults.js';
import {checkLimit} from '../limits.js';
import {exactValue, isDecimal} from '../numbers.js';
import type {Context} from '../options.js';
import {take} from '../text.js';
import {aliasWeight} from '../values.js';
import {isTextual} from './cells.js';
import {quoteHint, toCell, type Cell, type Column, type Table} from './columns.js';
import {noteComments} from './comments.js';
import {addEdges} from './edges.js';
import type {Layout} from './layout.js';
import {dictionaryStart, readDictionary} from './python.js';
import {dataLines, filledWidth, lineRows, SPACES, splitRow} from './rows.js';

/** KONECT's first line says if a network is undirected, or has two sides that each count from 1. */
const KONECT = /^%\s*(a?sym|bip)\s/;

const SAMPLED_CELLS = 20;

/** Where a list's edges are in its table. */
interface Place {
  ends: number[];
  firstLine: number;
}

function badColumns(cause: string): Fault {
  return new Fault('invalid-option', cause, {option: 'columns'});
}

export function hasDictionaries(text: string): boolean {
  return take(dataLines(text), 1).some(
    ({content}) => dictionaryStart(content) >= 0 && content.trimEnd().endsWith('}'),
  );
}

function checkNames({columns = []}: Context, count: number): void {
  if (columns.length <= count) return;
  throw badColumns(`has ${columns.length} names, but the file has ${count} columns of values.`);
}

export function readDictionaries(text: string, context: Context): Draft {
  checkNames(context, 0);
  const draft = new Draft();
  draft.twoSided = context.twoSided === true;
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
  return draft;
}

interface Rows extends Table {
  /** How many cells each row has. A short row's other cells are empty. */
  widths: number[];
}

function readRows(text: string, layout: Layout, {ends, firstLine}: Place): Rows {
  const {columns, lines, widths}: Rows = {columns: [], lines: [], widths: []};
  const least = Math.max(...ends) + 1;
  for (const {cells, line, mayBeComment} of lineRows(text, layout)) {
    const width = filledWidth(cells);
    if (width === 0 || mayBeComment || line < firstLine) continue;
    if (cells.length < least) throw unexpected('two names', cells.join(' '), line);
    checkLimit('attributes', width);
    checkLimit('values', Math.max(width, columns.length) * lines.length);
    while (columns.length < Math.max(width, least)) {
      columns.push({name: `column${columns.length + 1}`, cells: lines.map(() => '')});
    }
    columns.forEach((column, index) => column.cells.push(toCell(cells[index] ?? '')));
    widths.push(cells.length);
    checkLimit('edges', lines.push(line));
  }
  return {columns, lines, widths};
}

function isNumeric({cells}: Column): boolean {
  return !isTextual(cells.slice(0, SAMPLED_CELLS).map(String));
}

/** Names the columns. The weight is the third, or where the ends are elsewhere, the next with numbers. */
function nameColumns(all: Column[], ends: number[], context: Context): Column[] {
  const values = all.filter((_, index) => !ends.includes(index));
  const {columns: names = []} = context;
  checkNames(context, values.length);
  const clash = values.slice(names.length).find(({name}) => names.includes(name));
  if (clash) throw badColumns(`has ${show(clash.name)}, which is the name of a later column.`);
  names.forEach((name, index) => (values[index].name = name));
  ['source', 'target'].forEach((name, end) => (all[ends[end]].name = name));

  const after = Math.max(...ends) + 1;
  const weight = after === 2 ? values[0] : [...all.slice(after), ...values].find(isNumeric);
  if (names.length === 0 && weight) weight.name = 'weight';
  return values;
}

/** Short rows may mean spaces in names, or a file cut short. */
function checkWidths(draft: Draft, rows: Rows, layout: Layout, {isGuessed}: Context): void {
  const {columns, lines, widths} = rows;
  const isShort = (width: number): boolean => width < columns.length;
  const odd = widths.findIndex(width => isShort(width) !== isShort(widths[0]));
  if (odd < 0) return;
  const cause = `this row has ${widths[odd]} cells, but line ${lines[0]} has ${widths[0]}.`;
  if (!isGuessed) return draft.note(`line ${lines[odd]}: ${cause}`);
  const isFirstAlone = widths.length > 2 && isShort(widths[0]) && !widths.slice(1).some(isShort);
  if (isFirstAlone)
    throw broken(
      `${cause} If that line is no edge, skip it.`,
      lines[odd],
      setting('labelRows', '1'),
    );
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

/** With no header, which of several columns is the weight is a guess. Text there casts doubt on the ends. */
function noteWeight(draft: Draft, all: Column[], values: Column[]): void {
  const weight = values.find(({name}) => name === 'weight');
  if (!weight || values.length < 2) return;
  const others = showAll(values.filter(column => column !== weight).map(({name}) => name));
  const guess = `column ${all.indexOf(weight) + 1} was taken for the weight, beside ${others}`;
  const remedies = isNumeric(weight) ? ['columns'] : ['source', 'target', 'columns'];
  draft.note(`the table has no header, so ${guess}.`, {remedies, attribute: 'weight'});
}

export function readEdgeList(text: string, layout: Layout, place: Place, context: Context): Draft {
  const draft = new Draft();
  const kind = KONECT.exec(text)?.[1];
  draft.twoSided = context.twoSided === true || kind === 'bip';
  const rows = readRows(text, layout, place);
  if (rows.lines.length === 0) throw broken('the file has no row with anything in it.');
  checkWidths(draft, rows, layout, context);
  const columns = nameColumns(rows.columns, place.ends, context);
  const [source, target] = place.ends.map(index => rows.columns[index]);
  unifyIds([source, target]);
  const undirected = kind === 'sym' ? rows.lines.map(() => true) : undefined;
  addEdges(
    draft,
    text,
    {source, target, columns, lines: rows.lines, delimiter: layout.delimiter, undirected},
    context,
  );

  // NetworkX ends the line early for an edge with no weight. Only an empty cell is an error.
  const weight = rows.columns.findIndex(column => column.name === 'weight');
  rows.widths.forEach((width, row) => {
    if (width <= weight) delete draft.edges[row].attributes.weight;
  });
  noteComments(draft, layout);
  if (!context.columns && !kind) noteWeight(draft, rows.columns, columns);
  return draft;
}
