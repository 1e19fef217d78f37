/** A leading apostrophe keeps a cell as text, for a spreadsheet and for our own reader. */
import {isDecimal, isNumeric} from '../numbers.js';
import {notationOf} from './notation.js';

/** Which texts need the apostrophe. Apostrophes that a text has already make no difference. */
type Risk = (text: string) => boolean;

const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** A spreadsheet that splits at semicolons or tabs sees no quotes inside a row, and new cells here. */
const INNER_FORMULA = /([;\t\n\r][ "]*)('*[=+\-@＝＋－＠])/g;
const INNER_GUARD = /([;\t\n\r][ "]*)'('*[=+\-@＝＋－＠])/g;

function isFormula(text: string): boolean {
  return FORMULA.test(text) && !(text.startsWith('-') && isDecimal(text));
}

/** In an attribute, text such as "1,234" would also be read back as a number. */
export function isRiskyValue(text: string): boolean {
  return isFormula(text) || (!isNumeric(text) && notationOf(text) !== 'text');
}

function bare(text: string): string {
  return text.replace(/^'+/, '');
}

export function guard(text: string, isRisky: Risk = isFormula): string {
  return (isRisky(bare(text)) ? `'${text}` : text).replace(INNER_FORMULA, "$1'$2");
}

export function unguard(cell: string, isRisky: Risk = isFormula): string {
  if (!cell.includes("'")) return cell;
  const text = cell.replace(INNER_GUARD, '$1$2');
  return text.startsWith("'") && isRisky(bare(text)) ? text.slice(1) : text;
}
