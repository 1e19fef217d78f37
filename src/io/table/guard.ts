/** A leading apostrophe keeps a cell as text, for a spreadsheet and for our own reader. */
import {isDecimal, isNumeric} from '../numbers.js';
import {readingOf} from './notation.js';

/** Which texts need the apostrophe. Apostrophes that a text has already make no difference. */
type Risk = (text: string) => boolean;

const FORMULA = /^\s*[=+\-@＝＋－＠]/;

function isFormula(text: string): boolean {
  return FORMULA.test(text) && !(text.startsWith('-') && isDecimal(text));
}

/** In an attribute, text such as "1,234" would also be read back as a number. */
export function isRiskyValue(text: string): boolean {
  return isFormula(text) || (!isNumeric(text) && readingOf(text) !== 'text');
}

function bare(text: string): string {
  return text.replace(/^'+/, '');
}

export function guard(text: string, isRisky: Risk = isFormula): string {
  return isRisky(bare(text)) ? `'${text}` : text;
}

export function unguard(cell: string, isRisky: Risk = isFormula): string {
  return cell.startsWith("'") && isRisky(bare(cell)) ? cell.slice(1) : cell;
}
