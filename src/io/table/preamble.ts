/** Finds what stands above a table that has no header: titles, and counts of its nodes and edges. */
import type {Notice} from '../draft.js';
import {setting} from '../faults.js';
import {isRun, isText} from './cells.js';
import {isNumber} from './notation.js';
import {filledWidth, isFilled, type Row} from './rows.js';

const DATE = /\b(?:\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}|\d{4}[/.-]\d\d[/.-]\d\d)\b/;
const WHOLE = /^\d+$/;

/** How many rows to skip, and what to say of it. */
export interface Preamble {
  rows: number;
  notice?: Notice;
}

/** A title is one text, or a stamp such as `Exported;12/03/2024`, or far narrower than the table. */
export function titlesOf(rows: Row[], isGuessed?: boolean): Preamble {
  const widths = rows.map(({cells}) => filledWidth(cells));
  // The first row of a lower triangle may be a label and nothing else.
  if (rows.length > 2 && widths.every((width, row) => width === row + 1)) return {rows: 0};
  const last = rows[rows.length - 1].cells;
  const isDated = (cells: string[]): boolean => cells.some(cell => isText(cell) && DATE.test(cell));
  const isTitle = ({cells}: Row, row: number): boolean => {
    if (widths[row] <= 1) return !isNumber(cells[0] ?? '');
    if (!isText(cells[0]) || cells.some(isNumber)) return false;
    const isStamp =
      widths[row] <= 4 &&
      cells.filter(cell => DATE.test(cell)).length === 1 &&
      !rows.slice(-2).some(other => other.cells !== cells && isDated(other.cells));
    return isStamp || (isGuessed === true && cells.length <= last.length - 2);
  };
  const count = rows.findIndex((row, index) => !isTitle(row, index));
  const title = rows.slice(0, Math.max(count, 0)).find(isFilled);
  if (!title) return {rows: 0};
  const subject =
    rows.slice(0, count).filter(isFilled).length > 1
      ? `lines ${title.line} to ${rows[count - 1].line} were`
      : `line ${title.line} was`;
  return {rows: count, notice: {message: `${subject} taken for a title, and skipped.`}};
}

/** The rows below the counts, if they are as many as `wanted` at most. */
function tally(
  rows: Iterable<Row>,
  skipped: number,
  wanted: number,
): {size: number; nodes: Set<string>} | undefined {
  const nodes = new Set<string>();
  let size = -skipped;
  for (const row of rows) {
    if (!isFilled(row) || row.mayBeComment || ++size <= 0) continue;
    if (size > wanted) return undefined;
    nodes.add(row.cells[0]).add(row.cells[1]);
  }
  return {size, nodes};
}

/**
 * Counts are `NODES EDGES`, on one line or two, `ROWS COLUMNS ENTRIES`, `ROWS COLUMNS`, or a lone
 * count of the nodes or of the edges. `all` gives every row anew.
 */
export function countsOf(sample: Row[], all: () => Iterable<Row>, mayBeMatrix: boolean): Preamble {
  const lines = sample.filter(isFilled).map(({cells}) => cells.slice(0, filledWidth(cells)));
  const rows = lines[0]?.length === 1 && lines[1]?.length === 1 ? 2 : 1;
  const [cells, below] = [lines.slice(0, rows).flat(), lines.slice(rows)];
  const width = below[0]?.length ?? 0;
  const isEven = below.every(each => each.length === width);
  if (
    width < 2 ||
    !isEven ||
    cells.length > Math.min(width + 1, 3) ||
    !cells.every(cell => WHOLE.test(cell))
  )
    return {rows: 0};

  const counts = cells.map(Number);
  const [order, size] = [Math.max(counts[0], counts.at(-2) ?? 0), counts[counts.length - 1]];
  const found = tally(all(), rows, counts.length === 1 ? Infinity : Math.max(order, size));
  if (!found) return {rows: 0};
  const nodesFit = [...found.nodes].every(node =>
    WHOLE.test(node) ? Number(node) <= order : isText(node) && found.nodes.size <= order,
  );
  const {line} = sample[0];
  const skip = {
    rows,
    notice: {
      message: `line ${line} was taken for counts, and skipped.`,
      ...setting('labelRows', '0'),
    },
  };

  if (counts.length === 1) {
    const isMatrix = mayBeMatrix && (found.size * width === size * size || width > 4);
    return !isMatrix && found.size > 1 && (found.size === size || found.nodes.size === size)
      ? {rows, notice: {message: skip.notice.message}}
      : {rows: 0};
  }
  if (
    counts.length === 2 &&
    width > 2 &&
    found.size === counts[0] &&
    width === size &&
    !isRun(cells)
  )
    return skip;
  if (found.size !== size || !nodesFit) return {rows: 0};
  const isEdge =
    rows === 1 &&
    width === counts.length &&
    (width === 2 ? size <= order : counts[0] !== counts[1]);
  if (!isEdge) return skip;
  if (below.some(([source]) => Number(source) > counts[0])) return {rows: 0};
  const message = `line ${line} was read as a row, though it may count the nodes and edges.`;
  return {rows: 0, notice: {message, ...setting('labelRows', '1')}};
}
