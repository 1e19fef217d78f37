/** Splits the text from the header on into columns of trimmed cells. */
import Papa from 'papaparse';
import {show} from '../../errors.js';
import {checkName} from '../builder.js';
import {broken} from '../faults.js';
import {checkLimit} from '../limits.js';
import {countOf} from '../text.js';
import {unguard} from './guard.js';
import {tidy, type Header} from './header.js';

export interface Column {
  name: string;
  cells: string[];
}

export interface Table {
  columns: Column[];
  /** The line that each row starts on. */
  lines: number[];
}

/** Visits each row that is not empty. */
function forEachRow(
  body: string,
  {delimiter, line: firstLine}: Header,
  visit: (cells: string[], line: number) => void,
): void {
  let line = firstLine;
  Papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    // The fast mode holds every line at once.
    fastMode: false,
    step: ({data, errors}) => {
      if (errors.length > 0) {
        throw broken('a quoted cell does not end properly. Inside one, write a quote as "".', line);
      }
      const cells = data.map(tidy);
      if (cells.some(cell => cell !== '')) visit(cells, line);
      line++;
      for (const cell of data) if (cell.includes('\n')) line += countOf(cell, '\n');
    },
  });
}

/** Drops the columns that hold nothing at all, and names the others that have no header. */
function nameColumns(header: string[], cells: string[][], line: number): Column[] {
  const seen = new Set<string>();
  return header.map((title, index) => {
    if (title === '' && cells[index].every(cell => cell === '')) return {name: '', cells: []};
    const name = unguard(title).replace(/\s+/g, ' ') || `column ${index + 1}`;
    checkName(name, line);
    if (seen.has(name)) throw broken(`two columns are named ${show(name)}.`, line);
    seen.add(name);
    return {name, cells: cells[index]};
  });
}

export function readTable(text: string, header: Header): Table {
  const body = text.slice(header.offset);
  checkLimit('values', countOf(body, `${header.delimiter}\n`));
  let titles: string[] | undefined;
  let columns: string[][] = [];
  const lines: number[] = [];

  forEachRow(body, header, (cells, line) => {
    if (!titles) {
      const named = cells.reduce((count, cell, index) => (cell === '' ? count : index + 1), 0);
      checkLimit('attributes', named);
      titles = cells.slice(0, named);
      columns = titles.map(() => []);
      return;
    }
    const named = titles.length;
    const overflows = cells.length > named && cells.slice(named).some(cell => cell !== '');
    if (overflows || cells.length < named) {
      const hint = overflows ? ` Quote a cell that holds ${show(header.delimiter)}.` : '';
      throw broken(`the header has ${named} cells, but this row has ${cells.length}.${hint}`, line);
    }
    // Files that were joined end to end repeat their header.
    if (titles.every((title, index) => title === cells[index])) return;
    checkLimit('edges', lines.push(line));
    columns.forEach((column, index) => column.push(cells[index]));
  });
  return {columns: nameColumns(titles ?? [], columns, header.line), lines};
}
