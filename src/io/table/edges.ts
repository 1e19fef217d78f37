/** Turns columns into edges: one a row, with two columns for its ends and the rest its attributes. */
import {show} from '../../errors.js';
import type {Draft, Side} from '../draft.js';
import {broken} from '../faults.js';
import type {Context} from '../options.js';
import type {Column, Table} from './columns.js';
import {unguard} from './guard.js';
import {refuseMissingNames} from './missing.js';
import {attributeReader} from './values.js';

export interface EdgeTable extends Table, Record<Side, Column> {
  delimiter: string;
  undirected?: boolean[];
}

/** Gives the function that finds the key of a row's end. */
function endReader(
  draft: Draft,
  side: Side,
  {name, cells}: Column,
  lines: number[],
): (row: number) => string {
  const numbered = new Array<string>(lines.length);
  return row => {
    const [cell, line] = [cells[row], lines[row]];
    if (typeof cell === 'number')
      return (numbered[cell] ??= draft.endFor(side, String(cell), line));
    if (cell === '') throw broken(`the column ${show(name)} names no node.`, line);
    return draft.endFor(side, unguard(cell), line);
  };
}

export function addEdges(draft: Draft, text: string, table: EdgeTable, context: Context): void {
  const {lines, undirected = []} = table;
  refuseMissingNames(text, {columns: [table.source, table.target], lines});
  const attributesOf = attributeReader(draft, table, table.delimiter, context);
  const sourceOf = endReader(draft, 'source', table.source, lines);
  const targetOf = endReader(draft, 'target', table.target, lines);
  lines.forEach((line, row) => {
    const [source, target] = [sourceOf(row), targetOf(row)];
    const attributes = attributesOf(row);
    draft.addEdge({key: undefined, source, target, undirected: undirected[row], attributes, line});
  });
}
