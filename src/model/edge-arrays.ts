/** Reads edges and their columns from arrays. */
import {
  arrayOption,
  readEntries,
  readIndices,
  readNumerators,
  readWeights,
} from '../arguments/arrays.js';
import {countOption, type Options} from '../arguments/options.js';
import {INDICES} from '../errors.js';
import {ones, survey, type WeightList} from '../exact/weight-list.js';
import {gatherIndices, indicesWhere} from '../structures/arrays.js';
import {constantColumn, setEntry} from './columns.js';
import {isEdgeColumn, type AnyColumn} from './field.js';
import {checkOrder, type Reading} from './instance.js';
import type {Task} from './problem.js';
import {forbiddenValue} from './settings.js';

/** Has `read` read the entries of the array `name`, one for each edge. */
export type Entries = <T>(name: string, read: (values: ArrayLike<unknown>) => T) => T;

export function readEnds(
  input: Options,
  sourceCount: number,
  targetCount: number,
): [Int32Array, Int32Array] {
  const sources = arrayOption(input, 'sources');
  const targets = arrayOption(input, 'targets', sources.length);
  return [
    readIndices(sources, 'sources', sourceCount),
    readIndices(targets, 'targets', targetCount),
  ];
}

export function readColumn(
  field: AnyColumn,
  values: ArrayLike<unknown>,
  name: string,
  kept?: Int32Array,
): WeightList {
  const kind = field.kind === 'edge column' ? 'edges' : 'nodes';
  if (!field.isLimit && !field.choices) return readWeights(values, name, kind, kept);
  const range = field.isLimit && !kept && values instanceof Float64Array && survey(values);
  if (range && range.lowest > -Infinity) return {numbers: values as Float64Array, survey: range};
  return readEntries(values, name, kind, kept, (...entry) => setEntry(field, ...entry));
}

/** The columns of the `usable` edges, less those that the first column forbids. `kept` lists the rest. */
export function readColumns(
  {fields, sense}: Task,
  input: Options,
  size: number,
  entries: Entries,
  usable?: Int32Array,
): {columns: Record<string, WeightList>; kept?: Int32Array} {
  const columns: Record<string, WeightList> = {};
  let kept = usable;
  for (const field of fields) {
    if (!isEdgeColumn(field)) continue;
    const name = field.array as string;
    const length = kept?.length ?? size;
    if (input[name] === null && !field.choices) columns[field.key] = ones(length);
    else if ((input[name] ?? undefined) === undefined && !field.isRequired) {
      if (field.missing !== undefined)
        columns[field.key] = constantColumn(field, field.missing, length);
    } else if (field.forbids) {
      const read = entries(name, values =>
        readNumerators(values, name, 'edges', forbiddenValue(sense), kept),
      );
      [columns[field.key], kept] = [read.list, read.kept];
    } else columns[field.key] = entries(name, values => readColumn(field, values, name, kept));
  }
  return {columns, kept: kept?.length === size ? undefined : kept};
}

/** The edges that are not loops, or nothing if that is all of them. */
function withoutLoops(sources: Int32Array, targets: Int32Array): Int32Array | undefined {
  const {length} = sources;
  let edge = 0;
  while (edge < length && sources[edge] !== targets[edge]) edge++;
  return edge === length
    ? undefined
    : indicesWhere(length, other => sources[other] !== targets[other]);
}

/** Gives listed edges their columns, and leaves out those that are not usable. */
export function weighEdges(
  task: Task,
  input: Options,
  order: number,
  sources: Int32Array,
  targets: Int32Array,
): Reading<number> {
  const size = sources.length;
  const usable = task.problem.ignoresLoops ? withoutLoops(sources, targets) : undefined;
  const entries: Entries = (name, read) => read(arrayOption(input, name, size));
  const {columns, kept} = readColumns(task, input, size, entries, usable);
  if (!kept)
    return {instance: Object.assign({order, size, sources, targets}, columns), labels: INDICES};
  return {
    instance: {
      order,
      size: kept.length,
      sources: gatherIndices(sources, kept),
      targets: gatherIndices(targets, kept),
      ...columns,
    },
    labels: {edge: index => kept[index], node: INDICES.node},
    kept,
  };
}

export function readEdges(task: Task, input: Options): Reading<number> {
  const order = countOption(input, 'order');
  checkOrder(order);
  return weighEdges(task, input, order, ...readEnds(input, order, order));
}
