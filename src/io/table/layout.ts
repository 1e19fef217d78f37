/** Finds the delimiter and the first row of a table that has no header to show them. */
import type {Notice} from '../draft.js';
import {broken} from '../faults.js';
import type {Context} from '../options.js';
import {linesOf, take} from '../text.js';
import {signedRows, TIGHT} from './comments.js';
import {isNumber} from './notation.js';
import {countsOf, titlesOf, type Preamble} from './preamble.js';
import {dataLines, isFilled, lineRows, SPACES, splitRow, splitWords, type Start} from './rows.js';

export interface Layout extends Start {
  /** What was skipped above the table. */
  notices: Notice[];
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

export function layoutOf(text: string, {isGuessed, labelRows, format}: Context = {}): Layout {
  let lines = take(dataLines(text), SAMPLED_LINES);
  // Every name may start with #.
  if (lines.length === 0)
    lines = take(linesOf(text), SAMPLED_LINES).filter(({content}) => TIGHT.test(content));
  const sample = lines.map(({content}) => content.slice(0, SAMPLED_CHARACTERS));
  const delimiter = delimiterOf(sample);
  const layout: Layout = {delimiter, offset: 0, line: 1, notices: []};
  const widths = sample.map(content => splitRow(content, delimiter).length);
  layout.signed = signedRows(text, layout, widths);
  lines = take(dataLines(text, layout), SAMPLED_LINES).filter(
    ({content, line}) => content.trim() !== '' && layout.signed?.get(line) !== false,
  );
  if (lines.length === 0) throw broken('the file holds nothing but comments.');

  let rows = lines.map(({content, line}) => ({
    cells: splitRow(content.slice(0, SAMPLED_CHARACTERS), delimiter),
    line,
  }));
  const skip = ({rows: count, notice}: Preamble): void => {
    if (notice) layout.notices.push(notice);
    if (count === 0) return;
    [lines, rows] = [lines.slice(count), rows.slice(count)];
    Object.assign(layout, {offset: lines[0].offset, line: lines[0].line});
  };
  skip(titlesOf(rows, isGuessed));
  if (labelRows === undefined && isFilled(rows[0])) {
    skip(
      countsOf(
        rows,
        () => lineRows(text, layout),
        format !== 'edgelist' && (isGuessed || format === 'matrix'),
      ),
    );
  }
  return layout;
}
