/** Finds the delimiter and the first row of a table that has no header to show them. */
import type {Draft} from '../draft.js';
import {broken} from '../faults.js';
import {take} from '../text.js';
import {isNumber} from './notation.js';
import {dataLines, filledWidth, SPACES, splitRow, splitWords, type Start} from './rows.js';

export interface Layout extends Start {
  /** The line of a title that was skipped. */
  titleLine?: number;
}

const SAMPLED_LINES = 50;
const SAMPLED_CHARACTERS = 100_000;

function isEven(rows: string[][]): boolean {
  return rows.every(cells => cells.length === rows[0].length);
}

/** Whether spaces split the lines, although most of them hold the delimiter too. */
function isSpaced(lines: string[], delimiter: string): boolean {
  const words = lines.map(line => splitWords(line));
  if (delimiter === '\t') {
    const cells = lines.map(line => splitRow(line, delimiter));
    // KONECT mixes tabs and spaces in one line.
    const holdsRun = (row: string[], index: number): boolean =>
      words[index].every(isNumber) && row.some(cell => cell !== '' && !isNumber(cell));
    return cells.some(holdsRun) || (isEven(words) && !isEven(cells));
  }
  // The delimiter may be a decimal comma, or lie inside a tuple that is a node.
  const isInner = (word: string): boolean =>
    !word.includes(delimiter) || (isNumber(word) && /\d$/.test(word)) || /^\(.*\)$/.test(word);
  return words.every(
    row =>
      row.every(isInner) && (row.length > 2 || (row.length === 2 && row[0].includes(delimiter))),
  );
}

function delimiterOf(lines: string[]): string {
  const bare = lines.map(line => line.replace(/"[^"]*"/g, ''));
  for (const delimiter of ['\t', ';', '|', ',']) {
    const holding = lines.filter((_, index) => bare[index].includes(delimiter));
    if (holding.length * 2 < lines.length) continue;
    // A tab may only pad the cells that another delimiter splits.
    if (
      delimiter === '\t' &&
      holding.every(line => /[,;|]\t|^[^\t]*\t*$/.test(line) && /[,;|]/.test(line))
    )
      continue;
    if (!isSpaced(delimiter === '\t' ? lines : holding, delimiter)) return delimiter;
  }
  return SPACES;
}

export function layoutOf(text: string): Layout {
  const lines = take(dataLines(text), SAMPLED_LINES);
  if (lines.length === 0) throw broken('the file holds nothing but comments.');
  const sample = lines.map(({content}) => content.slice(0, SAMPLED_CHARACTERS));
  const delimiter = delimiterOf(sample);
  const rows = sample.map(content => splitRow(content, delimiter));
  const first = rows.findIndex(cells => filledWidth(cells) > 1 || isNumber(cells[0] ?? ''));
  const title = rows.findIndex(cells => filledWidth(cells) === 1);
  if (title < 0 || title >= first) return {delimiter, offset: 0, line: 1};
  return {
    delimiter,
    offset: lines[first].offset,
    line: lines[first].line,
    titleLine: lines[title].line,
  };
}

export function noteTitle(draft: Draft, {titleLine}: Layout): void {
  if (titleLine) draft.note('rows', `line ${titleLine} was taken for a title, and skipped.`);
}
