/** Splits text into rows of trimmed cells. */
import Papa from 'papaparse';
import type {Fault} from '../../errors.js';
import {broken} from '../faults.js';
import {checkLimit, LIMITS} from '../limits.js';
import {countOf, linesOf, type Line} from '../text.js';

/** The delimiter that stands for any run of spaces and tabs. */
export const SPACES = ' ';

/** A spreadsheet's error, such as #N/A, starts no comment. */
export const COMMENT = /^\s*(?:%|#(?!N\/A\b|(?:DIV\/0|NULL|NUM|REF|VALUE)!|NAME\?))/;

export interface Row {
  cells: string[];
  line: number;
}

/** Where a table's rows start, and what splits them. */
export interface Start {
  delimiter: string;
  offset: number;
  line: number;
}

/** A quoted cell, a tuple as NetworkX writes one that is a node, or a bare word. */
const WORD = /"([^"\\]*(?:(?:\\.|"")[^"\\]*)*)"(?![^ \t])|\([^()]*\)(?![^ \t])|[^ \t]+/g;

function badQuotes(line?: number): Fault {
  return broken('a quoted cell does not end properly. Inside one, write a quote as "".', line);
}

/** Papa Parse takes a quote that follows a space for part of the cell. */
export function tidy(cell: string): string {
  const text = cell.trim();
  const isQuoted = cell[0] === ' ' && text.length > 1 && text[0] === '"' && text.endsWith('"');
  return isQuoted ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

/** Splits at spaces and tabs. Given the line's number, it refuses a quote that does not close. */
export function splitWords(content: string, line?: number): string[] {
  const text = content.trim();
  if (!/["(#]/.test(text)) return text.split(/[ \t]+/, LIMITS.values + 1);
  const words: string[] = [];
  for (const [word, quoted] of text.matchAll(WORD)) {
    // NetworkX lets a comment follow the data.
    if (word === '#' && words.length >= 2) break;
    if (line && quoted === undefined && word[0] === '"') throw badQuotes(line);
    checkLimit('values', words.push(quoted?.replace(/\\"|""/g, '"').trim() ?? word));
  }
  return words;
}

/** The first row of the text. Given its line's number, it refuses a quote that does not close. */
export function splitRow(content: string, delimiter: string, line?: number): string[] {
  if (delimiter === SPACES) return splitWords(content, line);
  const config = {delimiter, newline: '\n', preview: 1, fastMode: false} as const;
  const {data, errors} = Papa.parse<string[]>(content, config);
  if (line && errors.length > 0) throw badQuotes(line);
  return (data[0] ?? []).map(tidy);
}

/** The lines of a table that has comments, without those. A line of tabs may be a row. */
export function* dataLines(text: string, start?: Start): Generator<Line> {
  for (const each of linesOf(text, start?.offset, start?.line)) {
    const isBlank = each.content.trim() === '' && (!start || !each.content.includes('\t'));
    if (!isBlank && !COMMENT.test(each.content)) yield each;
  }
}

/** The rows of a table that has comments, and one row a line. */
export function* lineRows(text: string, start: Start): Generator<Row> {
  const {delimiter} = start;
  let values = 0;
  for (const {content, line} of dataLines(text, start)) {
    let cells: string[];
    if (delimiter === SPACES) cells = splitWords(content, line);
    else if (content.includes('"')) {
      checkLimit('values', countOf(content, delimiter));
      cells = splitRow(content, delimiter, line);
    } else cells = content.split(delimiter, LIMITS.values + 1).map(tidy);
    checkLimit('values', (values += cells.length));
    yield {cells, line};
  }
}

export function isFilled({cells}: Row): boolean {
  return cells.some(cell => cell !== '');
}

/** How many cells a row has up to its last filled one. */
export function filledWidth(cells: string[]): number {
  let width = cells.length;
  while (width > 0 && cells[width - 1] === '') width--;
  return width;
}

/** Visits each row that is not empty. Unless spaces split them, a quoted cell may span lines. */
export function forEachRow(text: string, start: Start, visit: (row: Row) => void): void {
  const {delimiter} = start;
  if (delimiter === SPACES) {
    for (const row of lineRows(text, start)) if (isFilled(row)) visit(row);
    return;
  }
  const body = text.slice(start.offset);
  checkLimit('values', countOf(body, `${delimiter}\n`));
  const hasQuotes = body.includes('"');
  let {line} = start;
  Papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    // The fast mode holds every line at once.
    fastMode: false,
    step: ({data, errors}) => {
      if (errors.length > 0) throw badQuotes(line);
      const row = {cells: data.map(tidy), line};
      if (isFilled(row)) visit(row);
      line++;
      if (hasQuotes) for (const cell of data) line += countOf(cell, '\n');
    },
  });
}
