/** Finds a header: the first row that has the columns wanted. It also shows the delimiter. */
import {filledLines, fold, take, type Line} from '../text.js';
import {unguard} from './guard.js';
import {COMMENT, SPACES, splitRow, splitWords, type Start} from './rows.js';

export interface Header extends Start {
  names: string[];
  /** The columns that name nodes. */
  keys: number[];
  /** The lines around it that are not blank: all those above, and the first few below. */
  above: Line[];
  below: Line[];
}

const DELIMITERS = [',', '\t', ';', '|'];
const MOST_TITLE_LINES = 100;
const LINES_BELOW = 100;
const LONGEST_HEADER = 100_000;

/** The column with this very name, or else one that differs in letter case or spacing. */
export function columnOf(names: string[], name: string): number {
  return names.includes(name) ? names.indexOf(name) : names.map(fold).indexOf(fold(name));
}

/** The index of the column with this number, counted from 1, or else −1. */
export function columnNumber(name: string, width: number): number {
  return /^[1-9]\d*$/.test(name) && Number(name) <= width ? Number(name) - 1 : -1;
}

/** Any sentence splits at spaces, so a header has the width of the next row, or its keys adjoin. */
function fitsSpaces({names, keys, above, below}: Header): boolean {
  const widthOf = ({content}: Line): number => splitWords(content).length;
  const isRow = ({content}: Line): boolean => !COMMENT.test(content);
  if (above.some(each => isRow(each) && widthOf(each) === names.length)) return false;
  const next = below.find(isRow);
  const extra = next ? widthOf(next) - names.length : 0;
  return extra === 0 || (extra === 1 && !above.some(isRow)) || keys[1] === keys[0] + 1;
}

/** `keysOf` gives the columns that name nodes, if a row has them, and `accepts` may still object. */
export function findHeader(
  text: string,
  keysOf: (names: string[]) => number[] | undefined,
  accepts: (header: Header) => boolean = () => true,
): Header | undefined {
  const lines = take(filledLines(text), MOST_TITLE_LINES + LINES_BELOW);
  for (const each of lines) each.content = each.content.slice(0, LONGEST_HEADER);
  for (const delimiters of [DELIMITERS, [SPACES]]) {
    for (const [index, {content, line, offset}] of lines.slice(0, MOST_TITLE_LINES + 1).entries()) {
      for (const delimiter of delimiters) {
        const isSpaced = delimiter === SPACES;
        if (isSpaced && COMMENT.test(content)) continue;
        const row = (isSpaced ? content : text.slice(offset)).slice(0, LONGEST_HEADER);
        const names = splitRow(row, delimiter).map(cell => unguard(cell));
        const keys = keysOf(names);
        if (!keys) continue;
        const [above, below] = [lines.slice(0, index), lines.slice(index + 1)];
        const header = {delimiter, offset, line, names, keys, above, below};
        if ((!isSpaced || fitsSpaces(header)) && accepts(header)) return header;
      }
    }
  }
  return undefined;
}
