/** Tells a comment from a row whose first name starts with # or %, such as a hashtag. */
import type {Draft} from '../draft.js';
import {linesOf} from '../text.js';
import {isNumber} from './notation.js';
import {COMMENT, splitRow, type Start} from './rows.js';

/** No space follows the sign. */
export const TIGHT = /^[ \t]*[#%][^\s#%]/m;

const isSigned = (cell: string): boolean => /^[#%]\S/.test(cell) && COMMENT.test(cell);

/**
 * The lines that start like comments and have one of the table's `widths`. They are rows for certain
 * (true) if some name in another place starts so too. One with a number may be an edge commented out.
 */
export function signedRows(
  text: string,
  {delimiter, offset, line: first}: Start,
  widths: number[],
): Start['signed'] {
  if (!TIGHT.test(text)) return undefined;
  const found: {line: number; cells: string[]}[] = [];
  let hasSignedNames = false;
  for (const {content, line} of linesOf(text, offset, first)) {
    const isComment = COMMENT.test(content);
    if (isComment ? !TIGHT.test(content) : !/[#%]/.test(content)) continue;
    const cells = splitRow(content, delimiter);
    if (isComment && !widths.includes(cells.length)) continue;
    if (isComment) found.push({line, cells});
    hasSignedNames ||= cells
      .slice(Number(isComment), cells[0] === '' ? undefined : 2)
      .some(isSigned);
  }
  const signed = new Map<number, boolean>();
  for (const {line, cells} of found) {
    const hasNumber = cells.slice(1).some(isNumber);
    // A lone # is the corner of a matrix.
    if (cells[0] === '#' || (hasSignedNames && (hasNumber || cells.length === 2)))
      signed.set(line, true);
    else if (hasNumber) signed.set(line, false);
  }
  return signed;
}

/** Says what became of the lines that could be either. */
export function noteComments(draft: Draft, {signed = new Map()}: Start, wereRead = false): void {
  const lines = [...signed].filter(([, isCertain]) => !isCertain).map(([line]) => line);
  if (lines.length === 0) return;
  const subject = `line ${lines[0]}${lines.length > 1 ? ` and ${lines.length - 1} more like it` : ''}`;
  draft.note(
    wereRead
      ? `${subject} may be a comment, but was read as a row. In a comment, put a space after the first sign.`
      : `${subject} looks like a row, but was skipped as a comment. In a row, put the first name in quotes.`,
  );
}
