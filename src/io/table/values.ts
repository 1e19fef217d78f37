/** Decides what each column holds, and so what its cells mean. */
import type {Attributes} from 'graphology-types';
import {show} from '../../errors.js';
import {broken, setting} from '../faults.js';
import {exactValue, isNumeric} from '../numbers.js';
import {DECIMAL_MARKS, type DecimalMark} from '../options.js';
import {fold} from '../text.js';
import {isRiskyValue, unguard} from './guard.js';
import {normalise, readingOf, type Reading} from './notation.js';
import type {Cell, Column, Table} from './columns.js';

type Converter = (cell: Cell) => string | number | boolean;

interface Survey extends Column {
  /** Whether at least half of the filled cells are numbers. */
  numeric: boolean;
  /** The first row with each reading. */
  first: Partial<Record<Reading, number>>;
}

const BOOLEAN = /^(?:true|false|)$/i;

/** A code such as 007 would lose its zeros as a number. The solvers read it either way. */
const PADDED = /^0\d+$/;

/** A guarded cell is text, unless it is a negative quotient or infinity. */
function bare(cell: string): string {
  return cell.startsWith("'-") && isNumeric(cell.slice(1)) ? cell.slice(1) : cell;
}

function asText(cell: Cell): string {
  return unguard(String(cell), isRiskyValue);
}

function survey(column: Column): Survey {
  const first: Survey['first'] = {};
  let balance = 0;
  column.cells.forEach((cell, row) => {
    if (cell === '') return;
    const reading = typeof cell === 'number' ? 'plain' : readingOf(bare(cell));
    first[reading] ??= row;
    balance += reading === 'text' ? -1 : 1;
  });
  return {...column, numeric: balance >= 0, first};
}

function marksOf({numeric, first}: Survey): DecimalMark[] {
  return DECIMAL_MARKS.filter(mark => numeric && first[mark] !== undefined);
}

/**
 * The mark of a column that has only cells such as 1,234 or 1.234 to go by. Files whose decimal
 * mark is a comma have semicolons as a rule, so only there can a lone point be a group separator.
 */
function borrowMark(cell: string, others: DecimalMark[], delimiter: string): DecimalMark | null {
  if (cell.includes('.') && delimiter !== ';') {
    return others.length === 1 && others[0] === ',' ? null : '.';
  }
  return others.length === 1 ? others[0] : null;
}

export function converters(
  {columns, lines}: Table,
  delimiter: string,
  decimal?: DecimalMark,
): Converter[] {
  const surveys = columns.map(survey);
  const shown = [...new Set(surveys.flatMap(marksOf))];

  function markOf(column: Survey): DecimalMark {
    const {name, cells, first} = column;
    const subject = (row: number): string =>
      show(cells[row]) + (name && ` in the column ${show(name)}`);
    const own = marksOf(column).sort((a, b) => Number(first[a]) - Number(first[b]));
    const mark = decimal ?? own.at(0);
    if (mark) {
      const other = mark === '.' ? ',' : '.';
      const misfit = first[other];
      if (misfit === undefined) return mark;
      const origin = decimal ? 'that was asked for' : `of line ${lines[Number(first[mark])]}`;
      const cause = `${subject(misfit)} does not have the decimal mark ${origin}, "${mark}".`;
      throw broken(cause, lines[misfit], decimal && setting('decimal', other));
    }
    const row = first.ambiguous;
    if (row === undefined) return '.';
    const cell = String(cells[row]);
    const borrowed = borrowMark(cell, shown, delimiter);
    if (borrowed) return borrowed;
    const values = DECIMAL_MARKS.map(each => normalise(cell, each)).join(' or ');
    const cause = `${subject(row)} is ambiguous: it could be ${values}.`;
    throw broken(cause, lines[row], setting('decimal', ...DECIMAL_MARKS));
  }

  return surveys.map((column): Converter => {
    if (column.numeric) {
      const mark = markOf(column);
      return cell => {
        if (typeof cell === 'number' || PADDED.test(cell)) return cell;
        const value = exactValue(normalise(bare(cell), mark));
        return value === cell ? asText(cell) : value;
      };
    }
    if (!column.cells.every(cell => BOOLEAN.test(String(cell)))) return asText;
    return cell => String(cell).toLowerCase() === 'true';
  });
}

/** Other libraries know this attribute by its lower-case name alone. */
export function lowerName(columns: Column[], name: string): void {
  if (columns.some(column => column.name === name)) return;
  const alike = columns.find(column => fold(column.name) === name);
  if (alike) alike.name = name;
}

/** Gives the function that makes a row's attributes. */
export function attributeReader(
  table: Table,
  delimiter: string,
  decimal?: DecimalMark,
): (row: number) => Attributes {
  const {columns} = table;
  const convert = converters(table, delimiter, decimal);
  return row => {
    const attributes: Attributes = {};
    for (let index = 0; index < columns.length; index++) {
      const {name, cells} = columns[index];
      if (cells[row] !== '') attributes[name] = convert[index](cells[row]);
      // Left out, an empty weight would count as 1.
      else if (name === 'weight') attributes.weight = '';
    }
    return attributes;
  };
}
