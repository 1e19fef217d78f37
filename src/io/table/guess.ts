/** Tells an edge list from a matrix, where no header names the ends of edges. In doubt, it asks. */
import {show, showAll, type Fault} from '../../errors.js';
import {broken, setting} from '../faults.js';
import {isDecimal} from '../numbers.js';
import type {Reading} from '../options.js';
import {hasDictionaries} from './edgelist.js';
import {areSame, frameOf, isCounting, isText, isTextual, widthOf, type Frame} from './frame.js';
import {layoutOf, type Layout} from './layout.js';
import {isLoneCount} from './matrix.js';
import {isNumber} from './notation.js';
import {isFilled, lineRows, type Row} from './rows.js';

type Guess = 'edgelist' | 'matrix';

const WIDEST_EDGE_LIST = 6;
const SAMPLED_ROWS = 1000;
const SAMPLED_COLUMNS = 100;

/** Enough rows to see whether the table is square. */
function sampleOf(text: string, layout: Layout): Row[] {
  const rows: Row[] = [];
  for (const row of lineRows(text, layout)) {
    if (rows.push(row) > SAMPLED_ROWS + row.cells.length) break;
  }
  return rows;
}

function columnAt(rows: Row[], index: number): string[] {
  return rows.map(({cells}) => cells[index] ?? '');
}

/** A fraction, a negative number or a blank cannot be a node's id. NA may be a missing one. */
function canBeId(cell: string): boolean {
  if (!isNumber(cell)) return cell !== '' && !/^[-–—]$/.test(cell);
  return isDecimal(cell) && !cell.startsWith('-') && Number.isInteger(Number(cell));
}

function haveIds(rows: Row[], count: number): boolean {
  return rows.every(({cells}) => cells.slice(0, count).every(canBeId));
}

/** Whether the first row has text above columns of numbers. */
function isCaptioned([{cells}, ...rest]: Row[]): boolean {
  const numeric = [...cells.slice(0, SAMPLED_COLUMNS).keys()].filter(index => {
    const column = columnAt(rest, index);
    return column.some(isNumber) && !column.some(isText);
  });
  const captioned = numeric.filter(index => isText(cells[index]));
  if (captioned[0] === 0 && captioned[1] === 1) return true;
  return captioned.some(index => index > 0) && !cells.slice(1).some(isNumber);
}

/** A first row of text alone is an edge if one of its nodes comes again. */
function startsWithEdge(text: string, layout: Layout, first: Row): boolean {
  if (first.cells.length < 2 || first.cells.some(isNumber)) return true;
  const ends = first.cells.slice(0, 2);
  for (const {cells, line} of lineRows(text, layout)) {
    if (line > first.line && (ends.includes(cells[0]) || ends.includes(cells[1]))) return true;
  }
  return false;
}

function noHeader({cells, line}: Row, {source, target}: Reading, format?: Guess): Fault {
  const names = cells.filter(Boolean);
  const wanted = `${show(source ?? 'source')} and ${show(target ?? 'target')}`;
  const advice = 'Name two columns with the source option and the target option';
  return broken(`no header has the columns ${wanted}. This row has ${showAll(names)}.`, line, {
    advice: format ? `${advice}, or set the format option to "${format}".` : `${advice}.`,
    remedies: ['source', 'target', ...(format ? ['format'] : [])],
    choices: {source: names, target: names, ...(format && {format: [format]})},
  });
}

/** Whether a table of numbers under a row of text is a matrix, and no edge list with a header. */
function isLabelledMatrix(frame: Frame, isPairing: boolean): boolean {
  const {top = [], left, corner, body} = frame;
  const [isWide, isSquare] = [top.length > WIDEST_EDGE_LIST, top.length === body.length];
  if (!left) return isSquare && (isWide || !haveIds(body, 2)) && !isCounting(columnAt(body, 0));
  if (new Set(left).size < left.length) return corner === '';
  // R and pandas number the rows of any table.
  if (corner === '') {
    const isNamed = !isCounting(left) || isCounting(top.map(label => label.replace(/^\D+/, '')));
    return isNamed || !haveIds(body, 2) || (isSquare && (isWide || isPairing));
  }
  if (top.length < 2) return false;
  if (!haveIds(body, 1)) return isTextual(left) || isSquare;
  return isTextual(left) && top.length > 2 && (isWide || isSquare || isPairing);
}

/** The format of a table of numbers with no header, if its shape tells. */
function guessNumbers(frame: Frame, isPairing: boolean): Guess | undefined {
  const {left, body} = frame;
  const [width, filled] = [widthOf(frame), left ? body : body.filter(isFilled)];
  if (left && (width < 2 || new Set(left).size < left.length)) return 'edgelist';
  const isWide = width + (left ? 1 : 0) > WIDEST_EDGE_LIST;
  if (isWide || !haveIds(filled, left ? 1 : 2)) return 'matrix';
  const isSquare = filled.length === width || body.length === body[0].cells.length;
  return isSquare || isPairing ? undefined : 'edgelist';
}

function hasOneSetOfLabels({top = [], left = [], body}: Frame): boolean {
  return areSame(top, left) && body.some(({cells}) => top.length > 0 && cells.some(isNumber));
}

function isNumeric(frame: Frame): boolean {
  const {body} = frame;
  const columns = Array.from({length: Math.min(widthOf(frame), WIDEST_EDGE_LIST)}, (_, index) =>
    columnAt(body, index),
  );
  return body.some(isFilled) && !columns.some(isTextual);
}

/** Unless `isGuessed`, the name or an option says that it is an edge list, and this only checks. */
export function guessTable(text: string, options: Reading): Guess {
  if (hasDictionaries(text)) return 'edgelist';
  const layout = layoutOf(text);
  const sample = sampleOf(text, layout);
  const rows = sample.filter(isFilled);
  const [first] = rows;
  if (!first) return 'edgelist';
  const isHeaded = isCaptioned(rows);

  const {source, target, isGuessed} = options;
  if (source !== undefined || target !== undefined) {
    if (!isHeaded && first.cells[0] === source && first.cells[1] === target) return 'edgelist';
    throw noHeader(first, options, isHeaded ? undefined : 'edgelist');
  }
  if (isGuessed && isLoneCount(rows)) return 'matrix';
  const frame = frameOf(sample);
  if (isGuessed && hasOneSetOfLabels(frame)) return 'matrix';
  if (isGuessed && isNumeric(frame)) {
    const isPairing = Boolean(options.needsSides || options.twoSided);
    if (frame.top && isLabelledMatrix(frame, isPairing)) return 'matrix';
    if (frame.top && (isHeaded || !isText(first.cells[0])))
      throw noHeader(first, options, 'matrix');
    const guess = frame.top ? 'edgelist' : guessNumbers(frame, isPairing);
    if (guess) return guess;
    const cause = 'this table of numbers could be a matrix or an edge list.';
    throw broken(cause, first.line, setting('format', 'matrix', 'edgelist'));
  }
  if (isHeaded || (isGuessed && !startsWithEdge(text, layout, first))) {
    throw noHeader(first, options, 'edgelist');
  }
  return 'edgelist';
}
