/** Finds the header: the first row that names both ends of an edge. It also shows the delimiter. */
import Papa from 'papaparse';
import {show, showAll, type Fault} from '../../errors.js';
import {broken} from '../faults.js';
import type {ReadOptions} from '../options.js';
import {filledLines, fold} from '../text.js';
import {unguard} from './guard.js';

export interface Header {
  delimiter: string;
  offset: number;
  line: number;
  source: number;
  target: number;
}

const DELIMITERS = [',', '\t', ';', '|'];
const END_NAMES = [
  ['source', 'target'],
  ['from', 'to'],
  ['origin', 'destination'],
];
const MOST_TITLE_LINES = 100;
const LONGEST_HEADER = 100_000;

/** Papa Parse takes a quote that follows a space for part of the cell. */
export function tidy(cell: string): string {
  const text = cell.trim();
  const isQuoted = cell[0] === ' ' && text.length > 1 && text[0] === '"' && text.endsWith('"');
  return isQuoted ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

function findEnds(names: string[], options: ReadOptions): [number, number] | undefined {
  const folded = names.map(fold);
  const find = (name: string): number =>
    names.includes(name) ? names.indexOf(name) : folded.indexOf(fold(name));
  for (const [from, to] of END_NAMES) {
    const [source, target] = [find(options.source ?? from), find(options.target ?? to)];
    if (source >= 0 && target >= 0 && source !== target) return [source, target];
  }
  return undefined;
}

function noHeader(names: string[], line: number, {source, target}: ReadOptions): Fault {
  const wanted = `${show(source ?? 'source')} and ${show(target ?? 'target')}`;
  return broken(`no header has the columns ${wanted}. This row has ${showAll(names)}.`, line, {
    advice: 'Add a header, or name two columns with the source option and the target option.',
    remedies: ['source', 'target'],
  });
}

export function findHeader(text: string, options: ReadOptions): Header {
  let widest = {names: [] as string[], line: 1};
  let tried = 0;
  for (const [, line, offset] of filledLines(text)) {
    const rest = text.slice(offset, offset + LONGEST_HEADER);
    for (const delimiter of DELIMITERS) {
      const {data} = Papa.parse<string[]>(rest, {delimiter, newline: '\n', preview: 1});
      const names = (data[0] ?? []).map(cell => unguard(tidy(cell)));
      const ends = findEnds(names, options);
      if (ends) return {delimiter, offset, line, source: ends[0], target: ends[1]};
      const filled = names.filter(name => name !== '');
      if (filled.length > widest.names.length) widest = {names: filled, line};
    }
    if (++tried > MOST_TITLE_LINES) break;
  }
  throw noHeader(widest.names, widest.line, options);
}
