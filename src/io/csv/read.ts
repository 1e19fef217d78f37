/** Reads an edge list: one edge a row, with the other columns as its attributes. */
import type {Attributes} from 'graphology-types';
import {show} from '../../errors.js';
import {addEdge, emptyFile, graphType, nodeFor, type GraphFile} from '../builder.js';
import {broken} from '../faults.js';
import type {ReadOptions} from '../options.js';
import {fold} from '../text.js';
import {unguard} from './guard.js';
import {findHeader} from './header.js';
import {readTable, type Column} from './table.js';
import {converters} from './values.js';

/** Gephi's edge tables give each edge's direction in a column named Type. */
function isDirection({name, cells}: Column): boolean {
  return fold(name) === 'type' && cells.every(cell => /^(?:un)?directed$/i.test(cell));
}

/** Other libraries know the weight by its lower-case name alone. */
function attributeNames(columns: Column[]): string[] {
  const names = columns.map(column => column.name);
  const weight = names.findIndex(name => fold(name) === 'weight');
  if (weight >= 0 && !names.includes('weight')) names[weight] = 'weight';
  return names;
}

export function readCsv(text: string, options: ReadOptions): GraphFile {
  const header = findHeader(text, options);
  const {columns: all, lines} = readTable(text, header);
  const ends = {source: all[header.source], target: all[header.target]};
  const others = all.filter(each => each.name && each !== ends.source && each !== ends.target);
  const direction = others.find(isDirection);
  const undirected = direction?.cells.map(cell => /^u/i.test(cell)) ?? [];
  const columns = others.filter(column => column !== direction);
  const names = attributeNames(columns);
  const convert = converters({columns, lines}, header.delimiter, options.decimal);

  const file = emptyFile(graphType(undirected));
  const end = (side: 'source' | 'target', row: number): string => {
    const {name, cells} = ends[side];
    if (cells[row] === '') throw broken(`the column ${show(name)} names no node.`, lines[row]);
    return nodeFor(file, unguard(cells[row]), options.twoSided ? side : undefined, lines[row]);
  };
  lines.forEach((line, row) => {
    const attributes: Attributes = {};
    columns.forEach(({cells}, index) => {
      if (cells[row] !== '') attributes[names[index]] = convert[index](cells[row]);
      // Left out, an empty weight would count as 1.
      else if (names[index] === 'weight') attributes.weight = '';
    });
    const [source, target] = [end('source', row), end('target', row)];
    addEdge(file, {source, target, undirected: undirected[row], attributes, line});
  });
  return file;
}
