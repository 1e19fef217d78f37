/** Reads a cell of predecessors, such as `A, B`, `2;3SS` or `1FS+2 days`. */
import {show} from '../../errors.js';
import {broken} from '../faults.js';

export interface Predecessor {
  id: string;
  link: string;
  lag?: string;
}

const NONE = /^(?:[-–—]+|none|start|nil|n\/?a)$/i;

/** A comma between digits is a decimal one if it stands in a lag, and a unit follows. */
const COMMA = /,(?<![+-]\s?\d+,(?=\d+\s?(?!FS|SS|FF|SF)\p{L}))/iu;
/** Spaces part two entries, but not the pieces of one. */
const SPACE = /\s+(?![+-]|(?:FS|SS|FF|SF)\b)(?<![+-]\s+|[+-]\s*[\d.,]+\s+(?=\p{Ll}))/u;
const ENDING = /^\s*(FS|SS|FF|SF)?\s*([+-]\s*[\d.,/]+\s*[\p{L}%]*\??)?$/iu;

/** No link and lag are longer, so an id is sought no further from the end. */
const LONGEST_ENDING = 40;

/** An id may itself end as a link or a lag does, so the longest one wins. */
function entryOf(text: string, isId: (id: string) => boolean): Predecessor | undefined {
  for (let end = text.length; end > Math.max(0, text.length - LONGEST_ENDING); end--) {
    const id = text.slice(0, end);
    const ending = isId(id) && ENDING.exec(text.slice(end));
    // A word after a lag is its unit, unless it is the next task.
    if (ending && !isId(/\s(\p{L}+)$/u.exec(ending[2] ?? '')?.[1] ?? ''))
      return {id, link: ending[1]?.toUpperCase() ?? 'FS', lag: ending[2]};
  }
  return undefined;
}

/** The cell is split only as far as it must be, since an id may hold a space. */
export function predecessorsIn(
  cell: string,
  isId: (id: string) => boolean,
  line: number,
): Predecessor[] {
  const separators = [';', COMMA, SPACE];
  const read = (text: string, level: number): Predecessor[] => {
    const isSplitFirst = level === 1 && !cell.includes(';') && !isId(text);
    const entry = isSplitFirst || (level === 0 && !isId(text)) ? undefined : entryOf(text, isId);
    if (entry) return [entry];
    if (text === '' || NONE.test(text)) return [];
    if (level === separators.length)
      throw broken(`the predecessor ${show(text)} is no task.`, line);
    return text.split(separators[level]).flatMap(part => read(part.trim(), level + 1));
  };
  return read(cell, 0);
}
