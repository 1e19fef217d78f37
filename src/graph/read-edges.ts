/** Reads a graph's usable edges and their columns, in one pass through its public API. */
import type {AbstractGraph, EdgeMapper} from 'graphology-types';
import {callback, type Options} from '../arguments/options.js';
import {Fault} from '../errors.js';
import {fill, isEdgeColumn} from '../model/field.js';
import {checkOrder, type Ends, type Reading} from '../model/instance.js';
import type {Task} from '../model/problem.js';
import {forbiddenValue} from '../model/settings.js';
import {bytes} from '../structures/allocate.js';
import {gatherIndices, identity} from '../structures/arrays.js';
import {forEachInBlocks} from './edge-blocks.js';
import {ColumnReader, isWanted} from './getters.js';
import {Renumbering, type Numbering} from './numbering.js';
import {graphChanged, hasGetter} from './watch.js';

type Getter = EdgeMapper<unknown>;

export interface GraphReading<I extends Ends = Ends> extends Reading<string, I> {
  numbering: Numbering;
}

export function readEdges(graph: AbstractGraph, task: Task, options: Options): GraphReading {
  const {size, order} = graph;
  checkOrder(order);
  const columns = task.fields
    .filter(isEdgeColumn)
    .filter(field => isWanted(field, options[field.option as string]))
    .map(field => new ColumnReader<Getter>(field, options[field.option as string], size));
  const filter = callback<Getter>(options, 'filterEdge');
  const {ignoresLoops} = task.problem;
  const forbiddenWeight = columns[0]?.field.forbids ? forbiddenValue(task.sense) : NaN;
  const directions =
    graph.undirectedSize > 0 ? task.fields.find(field => field.kind === 'directions') : undefined;

  const renumbering = new Renumbering(graph);
  const isUndirected = directions && bytes(size);
  const forbidden: number[] = [];
  let kept: Int32Array | undefined;
  let visited = 0;
  let count = 0;

  const take: Getter = (edge, attributes, from, to, fromAttributes, toAttributes, undirected) => {
    const position = visited++;
    if (position === size) throw graphChanged();
    const isLoop = renumbering.visit(position, edge, from, to);
    if (isLoop && ignoresLoops) return;
    if (filter && !filter(edge, attributes, from, to, fromAttributes, toAttributes, undirected))
      return;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i];
      const {source} = column;
      const value =
        typeof source === 'function'
          ? source(edge, attributes, from, to, fromAttributes, toAttributes, undirected)
          : column.from(attributes);
      if (i === 0 && value === forbiddenWeight) return void forbidden.push(position);
      if (undirected && directions?.refusal) {
        const {cause, advice} = directions.refusal;
        throw new Fault('undirected-edge', cause, {edges: [edge], advice});
      }
      column.store(count, value, edge, attributes);
    }
    if (undirected && isUndirected) isUndirected[count] = 1;
    if (count < position) (kept ??= identity(size))[count] = position;
    count++;
  };
  // Only getters and directions need the last three arguments.
  if (hasGetter(options) || directions) graph.forEachEdge(take);
  else forEachInBlocks(graph, take);
  if (visited !== size || graph.size !== size || graph.order !== order) throw graphChanged();

  const numbering = renumbering.finish();
  const {nodes, edges, sources, targets} = numbering;
  const usable = count < size ? (kept ?? identity(count)).subarray(0, count) : undefined;
  const instance: Ends = {
    order,
    size: count,
    sources: usable ? gatherIndices(sources, usable) : sources,
    targets: usable ? gatherIndices(targets, usable) : targets,
    undirected: isUndirected?.includes(1) ? isUndirected.subarray(0, count) : undefined,
    forbidden: forbidden.flatMap(position => [sources[position], targets[position]]),
  };
  for (const column of columns) fill(instance, column.field, column.finish(count));
  return {
    instance,
    labels: {edge: index => edges[usable ? usable[index] : index], node: index => nodes[index]},
    numbering,
    kept: usable,
  };
}
