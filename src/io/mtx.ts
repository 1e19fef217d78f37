/** Reads Matrix Market. Each entry is an edge from its row to its column, counted from 1. */
import {Draft} from './draft.js';
import {broken, setting, unexpected} from './faults.js';
import {checkLimit} from './limits.js';
import {nodeNumber, weightOf} from './numbers.js';
import type {Reading} from './options.js';
import {filledLines, take, type Line} from './text.js';

const BANNER = /^%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+(\w+)\s+([\w-]+)$/i;
const FIELDS = ['real', 'double', 'integer', 'pattern'];
const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric'];

interface Shape {
  isSparse: boolean;
  hasValues: boolean;
  symmetry: string;
  rows: number;
  columns: number;
  entries: number;
}

export function looksLikeMtx(text: string): boolean {
  return /^\s*%+\s*MatrixMarket\s/i.test(text);
}

function readShape(banner: Line, sizes?: Line): Shape {
  const [, storage, field, symmetry] = BANNER.exec(banner.content.toLowerCase()) ?? [];
  if (!storage) {
    const cause = 'the first line is not like "%%MatrixMarket matrix coordinate real general".';
    const isOther = !looksLikeMtx(banner.content);
    throw broken(cause, banner.line, isOther ? setting('format', 'edgelist', 'matrix') : {});
  }
  if (!FIELDS.includes(field) || !SYMMETRIES.includes(symmetry)) {
    throw broken(`a ${field} ${symmetry} matrix has no real weights.`, banner.line);
  }
  const isSparse = storage === 'coordinate';
  const counts = (isSparse ? /^(\d+)\s+(\d+)\s+(\d+)$/ : /^(\d+)\s+(\d+)$/).exec(
    sizes?.content ?? '',
  );
  if (!counts) {
    const wanted = `"ROWS COLUMNS${isSparse ? ' ENTRIES' : ''}"`;
    throw unexpected(wanted, sizes?.content ?? '', (sizes ?? banner).line);
  }
  const [rows, columns, listed] = counts.slice(1).map(Number);
  if (symmetry !== 'general' && rows !== columns) {
    throw broken(`a ${symmetry} matrix must be square.`, sizes?.line);
  }
  const triangle = (rows * (symmetry === 'symmetric' ? rows + 1 : rows - 1)) / 2;
  const entries = listed ?? (symmetry === 'general' ? rows * columns : triangle);
  checkLimit('nodes', Math.max(rows, columns));
  checkLimit('edges', entries);
  return {isSparse, hasValues: !isSparse || field !== 'pattern', symmetry, rows, columns, entries};
}

/** A dense file lists its columns in turn: whole, or from the diagonal down. */
function* densePlaces({rows, columns, symmetry}: Shape): Generator<string[]> {
  for (let column = 1; column <= columns; column++) {
    const top = symmetry === 'general' ? 1 : column + Number(symmetry !== 'symmetric');
    for (let row = top; row <= rows; row++) yield [String(row), String(column)];
  }
}

function negated(number: string): string {
  return number.startsWith('-') ? number.slice(1) : number.replace(/^\+?/, '-');
}

export function readMtx(text: string, options: Reading): Draft {
  const lines = filledLines(text, /^%/);
  const sizes: Line | undefined = lines.next().value;
  const shape = readShape(take(filledLines(text), 1)[0], sizes);
  const {rows, columns, symmetry, entries} = shape;

  const draft = new Draft();
  draft.twoSided =
    rows !== columns || Boolean(options.twoSided || (options.needsSides && symmetry === 'general'));
  for (let row = 1; row <= rows; row++) draft.endFor('source', String(row));
  for (let column = 1; column <= columns; column++) draft.endFor('target', String(column));
  const undirected = symmetry === 'symmetric' && !draft.twoSided;
  const add = (row: string, column: string, value: string | undefined, line: number): void => {
    const source = draft.endFor('source', nodeNumber(row, rows, line));
    const target = draft.endFor('target', nodeNumber(column, columns, line));
    const attributes = value === undefined ? {} : {weight: weightOf(value, line)};
    draft.addEdge({source, target, undirected, attributes, line});
  };

  const places = densePlaces(shape);
  const fields = [shape.isSparse && 'ROW COLUMN', shape.hasValues && 'VALUE'].filter(Boolean);
  let count = 0;
  for (const {content, line} of lines) {
    if (++count > entries) throw broken(`only ${entries} entries are announced.`, line);
    const written = content.split(/\s+/, 4);
    const words: string[] = shape.isSparse ? written : [...places.next().value, ...written];
    if (words.length !== (shape.hasValues ? 3 : 2)) {
      throw unexpected(`"${fields.join(' ')}"`, content, line);
    }
    const [row, column] = words;
    // Fortran writes a double's exponent with D.
    const value = words.at(2)?.replace(/d(?=[+-]?\d)/i, 'e');
    add(row, column, value, line);
    if (symmetry === 'general' || undirected || Number(row) === Number(column)) continue;
    add(column, row, value && symmetry !== 'symmetric' ? negated(value) : value, line);
  }
  if (count < entries) {
    throw broken(`${entries} entries are announced, but the file has ${count}.`, sizes?.line);
  }
  return draft;
}
