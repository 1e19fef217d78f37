/** Tells the NA that stands for a missing name from a node that is called NA, as Namibia is. */
import {show} from '../../errors.js';
import {broken} from '../faults.js';
import {isDecimal} from '../numbers.js';
import {filledLines} from '../text.js';
import type {Cell, Table} from './columns.js';

/** What R, NumPy, databases and spreadsheets write for a missing value. */
const MARK = /^(?:NA|N\/A|n\/a|NaN|nan|NULL|\\N|#N\/A|#[A-Z/0]+[!?])$/;

export function isMissingMark(cell: Cell): boolean {
  return typeof cell === 'string' && MARK.test(cell);
}

/** A bare mark is a missing name if each other name is a number or is in quotes. */
export function refuseMissingNames(text: string, {columns, lines}: Table): void {
  if (!columns.some(({cells}) => cells.some(isMissingMark))) return;
  let missing: {mark: string; column: string; line: number} | undefined;
  let hasOthers = false;
  let row = 0;
  for (const {content, line} of filledLines(text)) {
    if (line !== lines[row]) continue;
    const names = columns.map(({cells}) => String(cells[row]));
    for (const [index, name] of names.entries()) {
      if (name.includes('\n')) return;
      // Such a name has quotes in any file, so they show nothing.
      if (/[",;|\t]/.test(name)) continue;
      const quoted = content.split(`"${name}"`).length - 1;
      if (!isMissingMark(name)) {
        if (quoted === 0 && !isDecimal(name)) return;
        hasOthers = true;
      } else if (quoted < names.filter(other => other === name).length) {
        missing ??= {mark: name, column: columns[index].name, line};
      }
    }
    row++;
  }
  if (!missing || !hasOthers) return;
  const cause = `the column ${show(missing.column)} has ${missing.mark}, a missing value.`;
  throw broken(`${cause} Remove the row, or put a node of that name in quotes.`, missing.line);
}
