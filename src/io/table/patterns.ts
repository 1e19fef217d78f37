/** The patterns that a matrix shows when its rows and its columns are the same nodes. */
import {canBeId, isHole, isZero} from './cells.js';
import type {Frame} from './frame.js';
import {isNumber} from './notation.js';

/** So many nodes show a pattern beyond doubt, and keep the judging of a large table quick. */
const MOST_NODES = 24;

export interface Patterns {
  /** How many nodes were looked at. */
  order: number;
  /** Whether the diagonal is all one sign for "no edge". */
  hasDiagonal: boolean;
  isSymmetric: boolean;
  isTriangle: boolean;
}

/** Whether the two sides have the same labels, but for a few such as a row of totals. */
export function haveSameLabels({partners, width, body}: Frame): boolean {
  const paired = new Set(partners.filter(column => column >= 0)).size;
  return paired > 0 && paired >= Math.min(width, body.length) - Number(paired > 2);
}

/** The places of the first nodes that have both a row and a column. */
export function coreOf(frame: Frame): [row: number, column: number][] {
  const {body, width, partners} = frame;
  const columns = haveSameLabels(frame) ? partners : width === body.length ? [...body.keys()] : [];
  return [...columns.entries()].filter(([, column]) => column >= 0).slice(0, MOST_NODES);
}

const isEmpty = (cell: string): boolean => isHole(cell) || isZero(cell);

function canMarkDiagonal(cell: string): boolean {
  return isEmpty(cell) || !isNumber(cell) || !canBeId(cell) || Number(cell) >= 999;
}

export function patternsOf(frame: Frame): Patterns {
  const core = coreOf(frame);
  const diagonal = core.map(([row, column]) => frame.cell(row, column));
  const pairs = core.flatMap(([row, column], index) =>
    core.slice(0, index).map(other => [frame.cell(row, other[1]), frame.cell(other[0], column)]),
  );
  const [lacksLower, lacksUpper] = [0, 1].map(side => pairs.every(pair => isEmpty(pair[side])));
  return {
    order: core.length,
    hasDiagonal: new Set(diagonal).size === 1 && canMarkDiagonal(diagonal[0]),
    isSymmetric: !lacksLower && pairs.every(([below, above]) => below === above),
    isTriangle: lacksLower !== lacksUpper && core.length > 2,
  };
}
