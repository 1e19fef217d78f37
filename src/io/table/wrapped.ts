/** Reads OR-Library's matrices: a lone n, and then n² numbers, however they are wrapped. */
import type {Draft} from '../draft.js';
import {broken, setting} from '../faults.js';
import type {Context} from '../options.js';
import {frameOf} from './frame.js';
import type {Layout} from './layout.js';
import {draftOf, rowsOf} from './matrix.js';
import {filledWidth, isFilled, type Row} from './rows.js';

/** A lone 0 is the tip of a triangle. */
export function isLoneCount([{cells}, next]: Row[]): boolean {
  return cells.length === 1 && /^[1-9]\d*$/.test(cells[0]) && next !== undefined;
}

export function readWrapped(text: string, layout: Layout, context: Context): Draft {
  const [head, ...rest] = rowsOf(text, layout, context).filter(
    row => isFilled(row) && !row.mayBeComment,
  );
  const size = Number(head.cells[0]);
  const count = rest.reduce((sum, {cells}) => sum + filledWidth(cells), 0);
  if (count !== size * size) {
    const cause = `a lone ${size} announces ${size} × ${size} numbers, but ${count} follow.`;
    throw broken(
      `${cause} Above an edge list, skip this line.`,
      head.line,
      setting('labelRows', '1'),
    );
  }
  const rows: Row[] = [];
  const lines: number[] = [];
  for (const {cells, line} of rest) {
    for (const cell of cells.slice(0, filledWidth(cells))) {
      if (lines.push(line) % size === 1 % size) rows.push({cells: [], line});
      rows[rows.length - 1].cells.push(cell);
    }
  }
  const frame = frameOf(rows, {labelRows: 0, labelColumns: 0});
  const draft = draftOf(frame, layout, context, (row, column) => lines[row * size + column]);
  const isNode = (cell: string): boolean => /^\d+$/.test(cell) && Number(cell) <= size;
  if (
    context.isGuessed &&
    rest.every(({cells}) => cells.length <= 4 && cells.slice(0, 2).every(isNode))
  ) {
    const message = `line ${head.line} was taken for the size of a matrix, and not for a count above an edge list.`;
    draft.note(message, setting('format', 'edgelist'));
  }
  return draft;
}
