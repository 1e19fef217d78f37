/** Parts a table of numbers into its labels and its body. */
import {isNumber} from './notation.js';
import {filledWidth, isFilled, type Row} from './rows.js';

export interface Frame {
  /** The labels of the columns, without the corner. */
  top?: string[];
  /** The labels of the rows. */
  left?: string[];
  /** The cell above the row labels, or "". */
  corner: string;
  /** The rows below the labels, with the cells beside them. */
  body: Row[];
}

const HOLE = /^(?:|#?n\/?a|nan|[-–—])$/i;

/** Whether a cell says that there is no edge. */
export function isHole(cell: string): boolean {
  return HOLE.test(cell);
}

export function isText(cell: string): boolean {
  return !isNumber(cell) && !isHole(cell);
}

/** Whether there is some text, and no more numbers than that. */
export function isTextual(cells: string[]): boolean {
  const texts = cells.filter(isText).length;
  return texts > 0 && texts >= cells.filter(isNumber).length;
}

/** Whether the cells count upward in steps of 1. */
export function isCounting(cells: string[]): boolean {
  const start = /^\d+$/.test(cells[0] ?? '') ? Number(cells[0]) : NaN;
  return (
    cells.every((cell, index) => cell === String(start + index)) && (cells.length > 1 || start <= 1)
  );
}

export function areSame(some: string[], others: string[]): boolean {
  const all = new Set(some);
  return (
    all.size === some.length && all.size === others.length && others.every(each => all.delete(each))
  );
}

/**
 * Whether numbers along the top and the left are labels. A table of distances with an empty
 * diagonal also has a blank corner, and the same numbers along both.
 */
function areLabels(corner: string, top: string[], rest: Row[]): boolean {
  const left = rest.map(({cells}) => cells[0]);
  if (isNumber(corner) || rest.length === 0) return false;
  const mayBeRow = corner !== '' && top.length !== rest.length;
  if (isCounting(top) && (isCounting(left) || (isTextual(left) && !mayBeRow))) return true;
  const hasDiagonal = rest.some(({cells}, row) => !isHole(cells[row + 1] ?? ''));
  return areSame(top, left) && !top.some(isHole) && (isText(corner) || hasDiagonal);
}

function sidesOf([{cells: first}, ...rest]: Row[]): {hasTop: boolean; hasLeft: boolean} {
  const [corner, ...top] = first.slice(0, filledWidth(first));
  const left = rest.map(({cells}) => cells[0]);
  if (areLabels(corner, top, rest)) return {hasTop: true, hasLeft: true};
  if (isTextual(top) || (corner === '' && top.some(isText))) {
    const isNumbered = isCounting(left) && rest.length !== top.length + 1;
    return {
      hasTop: true,
      hasLeft: corner === '' || isTextual(left) || isNumbered || areSame(top, left),
    };
  }
  const hasLeft = isTextual([corner, ...left]);
  return {hasTop: hasLeft && corner === '', hasLeft};
}

/** There must be a filled row. Blank rows stay only where there are no labels to count them by. */
export function frameOf(all: Row[]): Frame {
  const rows = all.filter(isFilled);
  const [first, ...rest] = rows;
  // R and pandas may leave the corner out.
  const isShort =
    rest.length > 0 && rest.every(({cells}) => cells.length === first.cells.length + 1);
  const lacksCorner =
    isShort &&
    (isTextual(first.cells) ||
      isCounting(first.cells) ||
      areSame(
        first.cells,
        rest.map(({cells}) => cells[0]),
      ));
  if (lacksCorner) rows[0] = {...first, cells: ['', ...first.cells]};
  const {hasTop, hasLeft} = lacksCorner ? {hasTop: true, hasLeft: true} : sidesOf(rows);

  const {cells: head} = rows[0];
  const kept = hasLeft
    ? rows.slice(Number(hasTop))
    : all.slice(hasTop ? all.indexOf(first) + 1 : 0);
  return {
    top: hasTop ? head.slice(Number(hasLeft), filledWidth(head)) : undefined,
    left: hasLeft ? kept.map(({cells}) => cells[0]) : undefined,
    corner: hasTop && hasLeft ? head[0] : '',
    body: hasLeft ? kept.map(({cells, line}) => ({cells: cells.slice(1), line})) : kept,
  };
}

/** The columns that hold anything, or that have labels. */
export function widthOf({top, body}: Frame): number {
  return top?.length ?? body.reduce((most, {cells}) => Math.max(most, filledWidth(cells)), 0);
}
