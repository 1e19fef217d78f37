/** Assignments on arrays, where rows and columns are each counted from 0. */
import {arrayOption, isArrayOrTyped, readWeights} from '../../arguments/arrays.js';
import {countOption, invalidOption, type Options} from '../../arguments/options.js';
import {joinLists} from '../../exact/join-lists.js';
import type {Weight} from '../../exact/rational.js';
import type {WeightList} from '../../exact/weight-list.js';
import type {Task} from '../../model/definition.js';
import {readEnds, weighEdges} from '../../model/edge-arrays.js';
import {checkOrder, type Reading} from '../../model/instance.js';
import {readMaxCardinality, sameWeights} from '../../model/pairing.js';
import type {Subgraph} from '../../model/result-types.js';
import type {Outcome} from '../../model/solver-output.js';
import {bytes, ints} from '../../structures/allocate.js';
import {marks} from '../../structures/arrays.js';
import type {AssignmentInstance, Size} from './definition.js';
import {matrixSize, readMatrix} from './definition-matrix.js';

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

/** An array of rows, each an array or a typed array. */
export type Matrix = readonly ArrayLike<Weight>[];

/** Matrices that show their own size. */
export type Matrices<Name extends string> = Partial<Size> & Record<Name, Matrix | null>;

/** One weight, or an array of them, for each side. */
export type WeightsBySide = Record<keyof Size, Weight | ArrayLike<Weight>>;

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

function readList(
  task: Task,
  input: Options,
  {rows, columns}: Size,
): Reading<number, AssignmentInstance> {
  const [sources, ends] = readEnds(input, rows, columns);
  const targets = ints(ends.length);
  for (let edge = 0; edge < ends.length; edge++) targets[edge] = rows + ends[edge];
  const {instance, labels} = weighEdges(task, input, {order: rows + columns, sources, targets});
  return {instance: {...instance, maxCardinality: true}, labels};
}

/** Rows are the first nodes, and columns follow them. */
export function readTwoSides(task: Task, input: Options): Reading<number, AssignmentInstance> {
  const isListed = input.sources !== undefined || input.targets !== undefined;
  const size = isListed
    ? {rows: countOption(input, 'rows'), columns: countOption(input, 'columns')}
    : matrixSize(task, input);
  const {rows, columns} = size;
  checkOrder(rows + columns);
  const {instance, labels} = (isListed ? readList : readMatrix)(task, input, size);
  instance.sides = bytes(rows + columns).fill(1, rows);
  return {
    instance,
    labels,
    errorLabels: {edge: labels.edge, node: node => (node < rows ? node : node - rows)},
  };
}

/** The number of rows of an instance that `readTwoSides` made. */
export function rowsOf({order, sides}: AssignmentInstance): number {
  const first = sides?.indexOf(1) ?? -1;
  return first < 0 ? order : first;
}

function readSide(given: Options, side: keyof Size, length: number): WeightList {
  const name = `unmatchedWeight.${side}`;
  const option = {[name]: given[side]};
  if (given[side] === undefined) throw invalidOption(name, undefined, 'a weight or an array');
  return isArrayOrTyped(given[side])
    ? readWeights(arrayOption(option, name, length), name, 'nodes')
    : sameWeights(option, name, length);
}

export function readPairing(instance: AssignmentInstance, input: Options): void {
  const {order} = instance;
  const given = input.unmatchedWeight;
  instance.maxCardinality = readMaxCardinality(input);
  if (given === undefined) return;
  if (isArrayOrTyped(given))
    throw invalidOption('unmatchedWeight', given, 'a weight or {rows, columns}');
  if (typeof given === 'object' && given !== null && ('rows' in given || 'columns' in given)) {
    const rows = rowsOf(instance);
    instance.unmatchedWeights = joinLists(
      readSide(given, 'rows', rows),
      readSide(given, 'columns', order - rows),
    );
  } else instance.unmatchedWeights = sameWeights(input, 'unmatchedWeight', order);
}

export function presentBySide(
  {nodes: ends}: Outcome,
  {instance}: Reading<number, AssignmentInstance>,
): Pick<IndexedMatching, 'nodes' | 'pairs' | 'unmatched'> {
  const rows = rowsOf(instance);
  const count = ends.length / 2;
  const nodes = {rows: new Array<number>(count), columns: new Array<number>(count)};
  const pairs = new Array<[number, number]>(count);
  for (let i = 0; i < count; i++) {
    pairs[i] = [(nodes.rows[i] = ends[2 * i]), (nodes.columns[i] = ends[2 * i + 1] - rows)];
  }

  const unmatched: BySide = {rows: [], columns: []};
  const isMatched = marks(instance.order, ends);
  for (let node = 0; node < instance.order; node++) {
    if (isMatched[node] === 1) continue;
    if (node < rows) unmatched.rows.push(node);
    else unmatched.columns.push(node - rows);
  }
  return {nodes, pairs, unmatched};
}
