/** Assignments on arrays, where rows and columns are each counted from 0. */
import {arrayOption} from '../../arguments/arrays.js';
import {countOption, type Options} from '../../arguments/options.js';
import {Fault} from '../../errors.js';
import type {Task} from '../../model/definition.js';
import {firstWeights, readEnds, weighEdges, type Shape} from '../../model/edge-arrays.js';
import {checkOrder, type Reading} from '../../model/instance.js';
import {unmatchedNodes} from '../../model/pairing.js';
import type {Subgraph} from '../../model/result-types.js';
import type {Outcome} from '../../model/solver-output.js';
import {identity} from '../../structures/arrays.js';
import type {AssignmentInstance} from './definition.js';

/**
 * Edge e joins row `sources[e]` to column `targets[e]`, each side counted from 0. Without the two,
 * the weights are a dense matrix in row-major order.
 */
export interface IndexedBipartiteGraph {
  rows: number;
  columns: number;
  sources?: ArrayLike<number>;
  targets?: ArrayLike<number>;
}

export interface BySide {
  rows: number[];
  columns: number[];
}

export interface IndexedMatching extends Omit<Subgraph<number>, 'nodes'> {
  /** The row and the column of each of the `edges`, by increasing row. */
  pairs: [number, number][];
  nodes: BySide;
  unmatched: BySide;
}

/** Edges are numbered in 32 bits. */
const MOST_CELLS = 1_000_000_000;

function listedShape(input: Options, rows: number, columns: number): Shape {
  const [sources, ends] = readEnds(input, rows, columns);
  const targets = new Int32Array(ends.length);
  for (let edge = 0; edge < ends.length; edge++) targets[edge] = rows + ends[edge];
  return {order: rows + columns, sources, targets};
}

function matrixShape(task: Task, input: Options, rows: number, columns: number): Shape {
  const order = rows + columns;
  const length = rows * columns;
  if (input[firstWeights(task)] !== null) arrayOption(input, firstWeights(task), length);
  if (length > MOST_CELLS) {
    throw new Fault(
      'limit-exceeded',
      `the matrix has ${length} cells, and the limit is ${MOST_CELLS}.`,
    );
  }
  const sources = new Int32Array(length);
  const targets = new Int32Array(length);
  const columnNodes = identity(order).subarray(rows);
  for (let row = 0; row < rows; row++) {
    sources.fill(row, row * columns, (row + 1) * columns);
    targets.set(columnNodes, row * columns);
  }
  return {order, sources, targets};
}

/** Rows are the first nodes, and columns follow them. */
export function readTwoSides(task: Task, input: Options): Reading<number, AssignmentInstance> {
  const rows = countOption(input, 'rows');
  const columns = countOption(input, 'columns');
  checkOrder(rows + columns);
  const isListed = input.sources !== undefined || input.targets !== undefined;
  const shape = isListed
    ? listedShape(input, rows, columns)
    : matrixShape(task, input, rows, columns);
  const {instance, labels} = weighEdges(task, input, shape);
  const sides = new Uint8Array(shape.order).fill(1, rows);
  const isFull = !isListed && instance.sources === shape.sources;
  return {
    instance: {...instance, sides, matrix: isFull ? {rows, columns} : undefined},
    labels,
    errorLabels: {edge: labels.edge, node: node => (node < rows ? node : node - rows)},
  };
}

function bySide(nodes: Iterable<number>, rows: number): BySide {
  const sides: BySide = {rows: [], columns: []};
  for (const node of nodes) {
    if (node < rows) sides.rows.push(node);
    else sides.columns.push(node - rows);
  }
  return sides;
}

export function presentBySide(
  outcome: Outcome,
  {instance}: Reading<number>,
  input: Options,
): Pick<IndexedMatching, 'nodes' | 'pairs' | 'unmatched'> {
  const rows = input.rows as number;
  const nodes = bySide(outcome.nodes, rows);
  return {
    nodes,
    pairs: nodes.rows.map((row, i) => [row, nodes.columns[i]]),
    unmatched: bySide(unmatchedNodes(instance.order, outcome), rows),
  };
}
