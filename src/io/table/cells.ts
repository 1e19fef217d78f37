/** What a cell, or a row or column of cells, looks like. */
import {isDecimal} from '../numbers.js';
import {isNumber} from './notation.js';

const HOLE = /^(?:|#?n\/?a|nan|[-–—])$/i;

/** Whether a cell says that there is no edge. */
export function isHole(cell: string): boolean {
  return HOLE.test(cell);
}

export function isText(cell: string): boolean {
  return !isNumber(cell) && !isHole(cell);
}

export function isZero(cell: string): boolean {
  return /^[+-]?0*[.,]?0+(?:e[+-]?\d+)?$|^0\.$/i.test(cell);
}

/** A fraction, a negative number or a blank cannot be a node's id. NA may be a missing one. */
export function canBeId(cell: string): boolean {
  if (!isNumber(cell)) return cell !== '' && !/^[-–—]$/.test(cell);
  return isDecimal(cell) && !cell.startsWith('-') && Number.isInteger(Number(cell));
}

/** Whether there is some text, and no more numbers than that. */
export function isTextual(cells: string[]): boolean {
  const texts = cells.filter(isText).length;
  return texts > 0 && texts >= cells.filter(isNumber).length;
}

/** Whether the cells count upward in steps of 1. */
export function isRun(cells: string[]): boolean {
  const start = /^\d+$/.test(cells[0] ?? '') ? Number(cells[0]) : NaN;
  return (
    cells.every((cell, index) => cell === String(start + index)) && (cells.length > 1 || start <= 1)
  );
}

export function areDistinct(cells: string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Whether the one lot of numbers lies wholly above or below the other. */
export function areApart(some: string[], others: string[]): boolean {
  const [first, second] = [some, others].map(cells =>
    cells
      .map(parseFloat)
      .filter(Boolean)
      .sort((a, b) => a - b),
  );
  return first[0] > second[second.length - 1] || second[0] > first[first.length - 1];
}
