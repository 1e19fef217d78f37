/** A leading apostrophe keeps a cell as text, for a spreadsheet and for our own reader. */
import {isDecimal} from '../numbers.js';

const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;

/** Text such as "1,234", which the reader would take for a number with separators. */
const SEPARATED = /^'*\d*[,.' \u00a0\u202f’][\d,.' \u00a0\u202f’]*$/;

function needsGuard(text: string): boolean {
  if (FORMULA.test(text)) return !(text.startsWith('-') && isDecimal(text));
  return text.length < 100 && SEPARATED.test(text) && !isDecimal(text);
}

export function guard(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

export function unguard(cell: string): string {
  return cell.startsWith("'") && needsGuard(cell.slice(1)) ? cell.slice(1) : cell;
}
