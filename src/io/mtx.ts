/** Reads Matrix Market. Each entry is an edge from its row to its column, counted from 1. */
import {absentCells, settleMarkers} from './absent.js';
import {Draft, type Side} from './draft.js';
import {broken, setting, unexpected} from './faults.js';
import {checkLimit} from './limits.js';
import {nodeNumber, weightOf} from './numbers.js';
import type {Context} from './options.js';
import {filledLines, take, type Line} from './text.js';

const BANNER = /^%+\s*MatrixMarket\s+matrix\s+(coordinate|array)\s+([\w-]+)\s+([\w-]+)$/i;
const COMMENT = /^%/;
const FIELDS = ['real', 'double', 'integer', 'unsigned-integer', 'pattern'];
const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric'];

interface Shape {
  isSparse: boolean;
  hasValues: boolean;
  symmetry: string;
  rows: number;
  columns: number;
  entries: number;
  /** The line of the sizes. */
  line?: number;
}

export function looksLikeMtx(text: string): boolean {
  return /^\s*%+\s*MatrixMarket\s/i.test(text);
}

/** What a file with no banner would have said, by its line of sizes. */
function assumedBanner(draft: Draft, sizes?: Line): string {
  const storage = sizes?.content.split(/\s+/).length === 2 ? 'array' : 'coordinate';
  draft.note(
    `there is no banner, so line ${sizes?.line} was taken for the sizes of a matrix that is not symmetric.`,
    {
      remedies: ['undirected'],
    },
  );
  return `%%MatrixMarket matrix ${storage} real general`;
}

function readShape(draft: Draft, text: string): Shape {
  const [banner] = take(filledLines(text), 1);
  const [sizes, entry] = take(filledLines(text, COMMENT), 2) as (Line | undefined)[];
  const hasBanner = looksLikeMtx(banner.content);
  const stated = hasBanner ? banner.content : assumedBanner(draft, sizes);
  const [, storage, field, symmetry] = BANNER.exec(stated.toLowerCase()) ?? [];
  if (!storage) {
    throw broken(
      'the first line is not like "%%MatrixMarket matrix coordinate real general".',
      banner.line,
    );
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
  checkLimit('edges', entries);
  const lacksValues = isSparse && entry?.content.split(/\s+/).length === 2;
  if (lacksValues && hasBanner && field !== 'pattern') {
    draft.note(`the banner says "${field}", but the entries have no values.`);
  }
  const hasValues = !isSparse || (field !== 'pattern' && !lacksValues);
  return {isSparse, hasValues, symmetry, rows, columns, entries, line: sizes?.line};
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

export function readMtx(text: string, context: Context): Draft {
  const draft = new Draft();
  const shape = readShape(draft, text);
  const {rows, columns, symmetry, entries} = shape;
  draft.isMatrix = true;
  draft.twoSided = rows !== columns || Boolean(context.twoSided || context.needsSides);
  checkLimit('nodes', draft.twoSided ? rows + columns : rows);
  const undirected = symmetry === 'symmetric' && !draft.twoSided;
  const isMirrored = symmetry !== 'general' && !undirected;
  if (isMirrored) checkLimit('edges', 2 * entries - rows);

  const isAbsent = absentCells(context);
  const keyOf = (side: Side, node: string): string => (draft.twoSided ? `${side}:${node}` : node);
  const add = (row: string, column: string, value: string | undefined, line: number): void => {
    const source = keyOf('source', nodeNumber(row, rows, line));
    const target = keyOf('target', nodeNumber(column, columns, line));
    if (value !== undefined && isAbsent(value)) return;
    const attributes = value === undefined ? {} : {weight: weightOf(value, line)};
    draft.addEdge({source, target, undirected, attributes, line});
  };

  const places = densePlaces(shape);
  const fields = [shape.isSparse && 'ROW COLUMN', shape.hasValues && 'VALUE'].filter(Boolean);
  const otherwise = looksLikeMtx(text) ? {} : setting('format', 'edgelist', 'matrix');
  let count = 0;
  for (const {content, line} of filledLines(text, COMMENT)) {
    if (line === shape.line) continue;
    if (++count > entries) throw broken(`only ${entries} entries are announced.`, line, otherwise);
    const written = content.split(/\s+/, 4);
    const words: string[] = shape.isSparse ? written : [...places.next().value, ...written];
    if (words.length !== (shape.hasValues ? 3 : 2)) {
      throw unexpected(`"${fields.join(' ')}"`, content, line);
    }
    const [row, column] = words;
    // Fortran writes a double's exponent with D.
    const value = words.at(2)?.replace(/d(?=[+-]?\d)/i, 'e');
    add(row, column, value, line);
    if (!isMirrored || Number(row) === Number(column)) continue;
    add(column, row, value && symmetry !== 'symmetric' ? negated(value) : value, line);
  }
  if (count < entries) {
    throw broken(
      `${entries} entries are announced, but the file has ${count}.`,
      shape.line,
      otherwise,
    );
  }
  // The nodes come last, so that a broken file is refused before millions are made.
  for (let row = 1; row <= rows; row++) draft.endFor('source', String(row));
  for (let column = 1; column <= columns; column++) draft.endFor('target', String(column));
  // A sparse file lists only what is there.
  if (!shape.isSparse) settleMarkers(draft, context);
  return draft;
}
