/** Numbers in files, kept exact: a double where it prints as the same value, else the digits. */
import {show} from '../errors.js';
import {broken} from './faults.js';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const QUOTIENT = /^[+-]?\d+\/\d+$/;
const INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;

/** Any decimal of up to 15 digits is what its nearest double prints as. */
const SHORT = /^-?\d+(?:\.\d+)?$/;
const SHORT_LENGTH = 15;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** Whether the text is a decimal, a quotient or an infinity. */
export function isNumeric(text: string): boolean {
  return DECIMAL.test(text) || QUOTIENT.test(text) || INFINITE.test(text);
}

/** One spelling for all decimals of one magnitude. */
function canonical(decimal: string): string {
  const [, whole, part = '', power = '0'] = DECIMAL.exec(decimal) as RegExpExecArray;
  const digits = whole + part;
  const first = digits.search(/[1-9]/);
  if (first < 0) return '0';
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `${digits.slice(first, end)}e${Number(power) + whole.length - first}`;
}

/** A number if that loses nothing. Anything else comes back as it is. */
export function exactValue(text: string): number | string {
  if (text.length <= SHORT_LENGTH && SHORT.test(text)) return Number(text);
  if (!DECIMAL.test(text)) {
    if (!INFINITE.test(text)) return text;
    return text.startsWith('-') ? -Infinity : Infinity;
  }
  const number = Number(text);
  if (!Number.isFinite(number)) return text;
  const printed = String(number);
  return printed === text || canonical(printed) === canonical(text) ? number : text;
}

/** The exact value of a text that must be a number. */
export function weightOf(text: string, line: number): number | string {
  const value = exactValue(text);
  if (typeof value === 'number' || isNumeric(text)) return value;
  throw broken(`${show(text)} is not a number.`, line);
}

/** The number of a node in a format that counts them from 1, as its key. */
export function nodeNumber(text: string, order: number, line: number): string {
  const node = /^\d+$/.test(text) ? Number(text) : 0;
  if (node >= 1 && node <= order) return String(node);
  throw broken(`the node ${show(text)} is not between 1 and ${order}.`, line);
}
