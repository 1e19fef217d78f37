/** Numbers as spreadsheets write them: with a decimal point or comma, and digits in groups. */
import {isNumeric} from '../numbers.js';
import type {DecimalMark} from '../options.js';

/** How a cell can be read: with one mark only, with either and the same value, or in two ways. */
export type Notation = DecimalMark | 'plain' | 'ambiguous' | 'text';

function pattern(mark: string, other: string): RegExp {
  const separator = `[${other}'’ \\u00a0\\u2009\\u202f]`;
  const thousands = `[1-9]\\d{0,2}(?:${separator}\\d{3}){1,99}`;
  const lakhs = `[1-9]\\d?(?:${separator}\\d{2}){1,99}${separator}\\d{3}`;
  const whole = `${thousands}|${lakhs}|\\d*`;
  return new RegExp(
    `^([+\\-−]?)(?=[${mark}]?\\d)(${whole})(?:[${mark}](\\d*))?(e[+-]?\\d+)?$`,
    'i',
  );
}

const PATTERNS = {'.': pattern('.', ','), ',': pattern(',', '.')};
const INTEGER = /^-?\d+$/;

/** The usual decimal, whose point can be nothing else: no group has other than three digits. */
const POINTED = /^-?\d+\.(?:\d{1,2}|\d{4,})$/;

export function notationOf(cell: string): Notation {
  if (INTEGER.test(cell)) return 'plain';
  if (POINTED.test(cell)) return '.';
  const [point, comma] = [PATTERNS['.'].test(cell), PATTERNS[','].test(cell)];
  if (point !== comma) return point ? '.' : ',';
  if (!point) return isNumeric(cell) ? 'plain' : 'text';
  if (!/[.,]/.test(cell)) return 'plain';
  // Nobody groups digits before an exponent.
  if (/e/i.test(cell)) return cell.includes('.') ? '.' : ',';
  return 'ambiguous';
}

export function isNumber(cell: string): boolean {
  return notationOf(cell) !== 'text';
}

/** The cell with a decimal point and no grouping. A cell that is no decimal stays as it is. */
export function normalise(cell: string, mark: DecimalMark): string {
  const match = INTEGER.test(cell) || POINTED.test(cell) ? null : PATTERNS[mark].exec(cell);
  if (!match) return cell;
  const [, sign, whole, part, exponent = ''] = match;
  const minus = sign === '' || sign === '+' ? '' : '-';
  return `${minus}${whole.replace(/\D/g, '') || '0'}${part ? `.${part}` : ''}${exponent}`;
}
