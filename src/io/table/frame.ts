/** A table cut into a matrix and its labels, given how many rows and columns those take. */
import {areDistinct, isRun, isText, isTextual, isZero} from './cells.js';
import {pairLabels} from './labels.js';
import {filledWidth, isFilled, type Row} from './rows.js';

/** How many of a table's first rows and columns hold labels. */
export interface Margins {
  labelRows: number;
  labelColumns: number;
}

export interface Frame extends Margins {
  /** The rows of labels, each whole. */
  head: Row[];
  /** The rows below those, with their labels still in front. */
  body: Row[];
  width: number;
  /** The names of the columns and of the rows. */
  top?: string[];
  left?: string[];
  /** The cells of any further rows and columns of labels, such as addresses. */
  spare: string[][];
  /** For each row, the column with its label, or −1. */
  partners: number[];
  cell(row: number, column: number): string;
}

/** The rows, with a corner for the first where R or pandas left it out. */
export function withCorner(rows: Row[]): Row[] {
  const [first, ...rest] = rows.filter(isFilled);
  const lacksOne = rest.every(({cells}) => cells.length === first.cells.length + 1);
  if (rest.length === 0 || !lacksOne) return rows;
  const left = new Set(rest.map(({cells}) => cells[0]));
  const labels = first.cells;
  if (!isTextual(labels) && !isRun(labels) && !labels.every(label => left.has(label))) return rows;
  return rows.map(row => (row === first ? {...row, cells: ['', ...labels]} : row));
}

/** Blank rows and columns may be a spreadsheet's padding, or nodes with no edge. A square decides. */
function withoutPadding(body: Row[], width: number, hasTop: boolean): [Row[], number] {
  const padded = body[0]?.cells.length;
  if (!hasTop && body.length >= width && body.length <= padded) {
    if (body.length === padded || body.length === width) return [body, body.length];
  }
  const filled = body.filter(isFilled);
  if (filled.length === width) return [filled, width];
  const last = filled.length > 0 ? body.lastIndexOf(filled[filled.length - 1]) : -1;
  return [body.slice(0, Math.max(last + 1, Math.min(width, body.length))), width];
}

/** An upper triangle that is written from the diagonal on, moved to where it belongs. */
function aligned(body: Row[], labelColumns: number): Row[] {
  const isUpper = ({cells}: Row, row: number): boolean =>
    filledWidth(cells) - labelColumns === body.length - row && isZero(cells[labelColumns]);
  if (body.length < 3 || !body.every(isUpper)) return body;
  return body.map(({cells, line}, row) => ({
    line,
    cells: [
      ...cells.slice(0, labelColumns),
      ...new Array<string>(row).fill(''),
      ...cells.slice(labelColumns, filledWidth(cells)),
    ],
  }));
}

/** Of several rows and columns of labels, those that agree best name the nodes, and else distinct text. */
function namesOf(tops: string[][], lefts: string[][]): Pick<Frame, 'top' | 'left' | 'partners'> {
  const rank = (labels?: string[]): number =>
    labels
      ? 2 * Number(areDistinct(labels) && !labels.includes('')) + Number(isTextual(labels))
      : 0;
  const choices = (tops.length > 0 ? tops : [undefined]).flatMap(top =>
    (lefts.length > 0 ? lefts : [undefined]).map(left => {
      const partners = top && left ? pairLabels(top, left) : [];
      const isPaired = partners.some(column => column >= 0) && top?.some(isText);
      return {top, left, partners, merit: (isPaired ? 8 : 0) + rank(top) + rank(left)};
    }),
  );
  return choices.reduce((best, choice) => (choice.merit > best.merit ? choice : best));
}

function cut(rows: Row[], {labelRows, labelColumns}: Margins): Frame {
  const filled = rows.filter(isFilled);
  const head = filled.slice(0, labelRows);
  // Blank rows stay only where there are no labels to count the rows by.
  let body = labelColumns
    ? filled.slice(labelRows)
    : rows.slice(labelRows && rows.indexOf(head[head.length - 1]) + 1);
  body = aligned(body, labelColumns);
  const widest = (head.length > 0 ? head : body).reduce(
    (most, {cells}) => Math.max(most, filledWidth(cells)),
    labelColumns,
  );
  let width = widest - labelColumns;
  if (labelColumns === 0) [body, width] = withoutPadding(body, width, labelRows > 0);
  // A lower triangle with no diagonal leaves its last column empty.
  else if (!labelRows && width === body.length - 1 && filledWidth(body[0].cells) <= labelColumns)
    width++;

  const tops = head.map(({cells}) =>
    Array.from({length: width}, (_, column) => cells[labelColumns + column] ?? ''),
  );
  const lefts = Array.from({length: labelColumns}, (_, column) =>
    body.map(({cells}) => cells[column] ?? ''),
  );
  const {top, left, partners} = namesOf(tops, lefts);
  const spare = [...tops, ...lefts].filter(labels => labels !== top && labels !== left);
  const cell = (row: number, column: number): string =>
    body[row].cells[labelColumns + column] ?? '';
  return {labelRows, labelColumns, head, body, width, top, left, spare, partners, cell};
}

/** A row that may be a comment counts only where rows have labels that the columns cannot confirm. */
export function frameOf(rows: Row[], margins: Margins): Frame {
  const certain = rows.filter(row => !row.mayBeComment);
  const frame = cut(certain, margins);
  const isConfirmed = frame.partners.some(column => column >= 0);
  const takesAll = certain.length < rows.length && margins.labelColumns > 0 && !isConfirmed;
  return takesAll ? cut(rows, margins) : frame;
}

/** Whether each row ends one cell after the last, at or just before a diagonal that can be told. */
function isStaircase({body, labelColumns, top, cell}: Frame): boolean {
  const first = body[0].cells.length - labelColumns;
  if (first > 1 || body.some(({cells}, row) => cells.length !== labelColumns + first + row))
    return false;
  return (
    body.length > 2 &&
    (first === 0 || top !== undefined || body.every((_, row) => isZero(cell(row, row))))
  );
}

/** The first row that is too long or too short. */
export function oddRowOf(frame: Frame): Row | undefined {
  const {body, width, labelColumns} = frame;
  const end = labelColumns + width;
  const mayBeShort = isStaircase(frame);
  return body.find(row => {
    const isBlank = labelColumns === 0 && !isFilled(row);
    return !isBlank && (filledWidth(row.cells) > end || (row.cells.length < end && !mayBeShort));
  });
}
