/** Reads a matrix. Each filled cell is an edge from its row to its column. */
import {show, showAll} from '../../errors.js';
import {Draft, type Side} from '../draft.js';
import {broken, setting} from '../faults.js';
import {checkLimit, LIMITS} from '../limits.js';
import type {Reading} from '../options.js';
import {take} from '../text.js';
import {toCell, type Cell} from './columns.js';
import {frameOf, isHole, widthOf, type Frame} from './frame.js';
import {unguard} from './guard.js';
import {layoutOf, noteTitle} from './layout.js';
import {isNumber} from './notation.js';
import {filledWidth, isFilled, lineRows, type Row} from './rows.js';
import {converters} from './values.js';

interface Grid extends Pick<Frame, 'top' | 'left'> {
  rows: number;
  columns: number;
  /** Visits the cells row by row. */
  forEach: (visit: (cell: string, row: number, column: number, line: number) => void) => void;
}

const TOTAL = /^(?:(?:grand )?totals?|sum|supply|demand)$/i;

/** Whether the first row is OR-Library's: the number of rows, on its own. */
export function isLoneCount([{cells}, next]: Row[]): boolean {
  return cells.length === 1 && /^\d+$/.test(cells[0]) && next !== undefined;
}

function wrappedGrid([head, ...rest]: Row[]): Grid {
  const size = Number(head.cells[0]);
  const count = rest.reduce((sum, {cells}) => sum + filledWidth(cells), 0);
  if (count !== size * size) {
    const cause = `a lone ${size} announces ${size} × ${size} numbers, but ${count} follow.`;
    throw broken(`${cause} Above an edge list, remove this line.`, head.line);
  }
  const forEach: Grid['forEach'] = visit => {
    let at = 0;
    for (const {cells, line} of rest) {
      for (const cell of cells.slice(0, filledWidth(cells))) {
        visit(cell, Math.floor(at / size), at++ % size, line);
      }
    }
  };
  return {rows: size, columns: size, forEach};
}

/** Blank rows and columns may be a spreadsheet's padding, or nodes with no edge. A square decides. */
function trimmed(frame: Frame): [body: Row[], columns: number] {
  const {top, left, body} = frame;
  const width = widthOf(frame);
  if (!top && body.length >= width && body.length <= body[0].cells.length) {
    if (body.length === body[0].cells.length || body.length === width) return [body, body.length];
  }
  if (left) return [body, width];
  const filled = body.filter(isFilled);
  if (filled.length === width) return [filled, width];
  const last = filled.length > 0 ? body.lastIndexOf(filled[filled.length - 1]) : -1;
  return [body.slice(0, Math.max(last + 1, Math.min(width, body.length))), width];
}

function framedGrid(rows: Row[]): Grid {
  const frame = frameOf(rows);
  const [body, columns] = trimmed(frame);
  const model = frame.top ? rows.find(isFilled) : body.find(({cells}) => cells.length >= columns);
  for (const row of body) {
    const {cells, line} = row;
    const isBlank = !frame.left && !isFilled(row);
    if (isBlank || (cells.length >= columns && filledWidth(cells) <= columns)) continue;
    const cause = `this row of the matrix has ${cells.length} cells, but line ${model?.line} has ${columns}.`;
    throw broken(`${cause} Write NA where there is no edge.`, line);
  }
  const forEach: Grid['forEach'] = visit =>
    body.forEach(({cells, line}, row) =>
      cells.forEach((cell, column) => visit(cell, row, column, line)),
    );
  return {top: frame.top, left: frame.left, rows: body.length, columns, forEach};
}

/** R calls columns V1, V2 and so on for want of names. */
function isPlaceholder(label: string, index: number): boolean {
  return label === `V${index + 1}` || label === `X${index + 1}` || label === `[,${index + 1}]`;
}

/** In a square of one set of nodes, the labels of either side serve for both. */
function labelsOf({top, left, rows, columns}: Grid, twoSided: boolean): Record<Side, string[]> {
  const counted = (length: number): string[] => Array.from({length}, (_, index) => String(index));
  if (twoSided || rows !== columns)
    return {source: left ?? counted(rows), target: top ?? counted(columns)};
  const source = left ?? top ?? counted(rows);
  return {source, target: !top || top.every(isPlaceholder) ? source : top};
}

function addNodes(
  draft: Draft,
  side: Side,
  labels: string[],
  lineOf: (index: number) => number,
): string[] {
  const what = side === 'source' ? 'row' : 'column';
  const keys = new Set<string>();
  labels.forEach((label, index) => {
    if (label === '')
      throw broken(`${what} ${index + 1} of the matrix has no label.`, lineOf(index));
    if (keys.add(draft.endFor(side, unguard(label))).size > index) return;
    throw broken(`two ${what}s of the matrix have the label ${show(label)}.`, lineOf(index));
  });
  return [...keys];
}

function describe({top, left, rows, columns}: Grid): string {
  const labelled = [left && 'rows', top && 'columns'].filter(Boolean).join(' and ');
  const labels = labelled ? `labels on its ${labelled}` : 'no labels';
  return `read as a ${rows} × ${columns} matrix with ${labels}.`;
}

/** Notes the labels that may not mean the nodes that they became. */
function noteLabels(draft: Draft, sources: string[], targets: string[], {top, left}: Grid): void {
  const total = [left?.at(-1), top?.at(-1)].find(label => TOTAL.test(label ?? ''));
  if (total) draft.note('nodes', `${show(total)} was read as a node. If it is none, remove it.`);
  if (draft.twoSided || sources.length !== targets.length) return;
  const rows = new Set(sources);
  const strays = targets.filter(key => !rows.has(key));
  if (strays.length === 0) return;
  draft.note('nodes', `no row has the label of these columns: ${showAll(strays)}.`);
}

export function readMatrix(text: string, options: Reading): Draft {
  const layout = layoutOf(text);
  const rows = take(lineRows(text, layout), LIMITS.edges + 1);
  checkLimit('edges', rows.length);
  const filled = rows.filter(isFilled);
  if (filled.length === 0) throw broken('the file has no row with anything in it.');
  const grid = isLoneCount(filled) ? wrappedGrid(filled) : framedGrid(rows);
  checkLimit('nodes', grid.columns);

  const draft = new Draft();
  draft.twoSided = Boolean(options.twoSided || options.needsSides);
  const labels = labelsOf(grid, draft.twoSided);
  const sources = addNodes(
    draft,
    'source',
    labels.source,
    row => filled[grid.left ? row + Number(Boolean(grid.top)) : 0].line,
  );
  const targets = addNodes(draft, 'target', labels.target, () => filled[0].line);

  const [cells, lines]: [Cell[], number[]] = [[], []];
  grid.forEach((cell, row, column, line) => {
    if (isHole(cell)) return;
    if (!isNumber(cell)) {
      const cause = `${show(cell)} in the matrix is not a number. Write NA where there is no edge.`;
      throw broken(cause, line, options.isGuessed ? setting('format', 'edgelist') : {});
    }
    cells.push(toCell(cell));
    lines.push(line);
    draft.addEdge({source: sources[row], target: targets[column], attributes: {}, line});
  });
  const [convert] = converters(
    {columns: [{name: '', cells}], lines},
    layout.delimiter,
    options.decimal,
  );
  draft.edges.forEach((edge, index) => (edge.attributes.weight = convert(cells[index])));

  noteTitle(draft, layout);
  if (options.isGuessed) draft.note('format', describe(grid));
  noteLabels(draft, sources, targets, grid);
  return draft;
}
