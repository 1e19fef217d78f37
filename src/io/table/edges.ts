/** Turns columns into edges: one a row, with two columns for its ends and the rest its attributes. */
import {show} from '../../errors.js';
import type {Draft, Side} from '../draft.js';
import {broken} from '../faults.js';
import type {DecimalMark} from '../options.js';
import type {Column, Table} from './columns.js';
import {unguard} from './guard.js';
import {refuseMissingNames} from './missing.js';
import {attributeReader} from './values.js';

export interface EdgeTable extends Table, Record<Side, Column> {
  delimiter: string;
  undirected?: boolean[];
}

export function addEdges(
  draft: Draft,
  text: string,
  table: EdgeTable,
  decimal?: DecimalMark,
): void {
  const {lines, undirected = []} = table;
  refuseMissingNames(text, {columns: [table.source, table.target], lines});
  const attributesOf = attributeReader(table, table.delimiter, decimal);
  const end = (side: Side, {name, cells}: Column, row: number): string => {
    if (cells[row] === '') throw broken(`the column ${show(name)} names no node.`, lines[row]);
    const node = unguard(cells[row]);
    return draft.twoSided ? draft.nodeFor(node, lines[row], side) : node;
  };
  lines.forEach((line, row) => {
    const source = end('source', table.source, row);
    const target = end('target', table.target, row);
    draft.addEdge({
      key: undefined,
      source,
      target,
      undirected: undirected[row],
      attributes: attributesOf(row),
      line,
    });
  });
}
