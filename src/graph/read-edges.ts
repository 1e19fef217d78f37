/** Reads a graph's usable edges and their weights, in one pass through its public API. */
import type {AbstractGraph, EdgeMapper} from 'graphology-types';
import {callback, type Options} from '../arguments/options.js';
import {forbiddenValue} from '../arguments/settings.js';
import {Fault} from '../errors.js';
import {setWeight, type WeightList} from '../exact/weight-list.js';
import {hasTwoWeights, type Task} from '../model/definition.js';
import {checkOrder, type Instance, type Reading} from '../model/instance.js';
import {doubles} from '../structures/allocate.js';
import {gatherIndices, identity} from '../structures/arrays.js';
import {forEachInBlocks} from './edge-blocks.js';
import {asSource, orDefault, weightFault} from './getters.js';
import {Renumbering, type Numbering} from './numbering.js';
import {graphChanged, hasGetter} from './watch.js';

type Getter = EdgeMapper<unknown>;

export interface GraphReading extends Reading<string> {
  numbering: Numbering;
  /** The position in the graph of each usable edge, unless all are usable. */
  kept?: Int32Array;
}

function trimmed({numbers, fractions}: WeightList, length: number): WeightList {
  if (fractions) fractions.length = length;
  return {numbers: numbers.subarray(0, length), fractions};
}

export function readEdges(graph: AbstractGraph, task: Task, options: Options): GraphReading {
  const {ignoresLoops, keepsForbidden, needsDirection} = task.problem;
  const twoWeights = hasTwoWeights(task);
  const firstOption = twoWeights ? 'getEdgeNumerator' : 'getEdgeWeight';
  const isDefault = !twoWeights && options[firstOption] === undefined;
  const first = asSource<Getter>(firstOption, isDefault ? 'weight' : options[firstOption]);
  const second = twoWeights
    ? asSource<Getter>('getEdgeDenominator', options.getEdgeDenominator)
    : null;
  const filter = callback<Getter>(options, 'filterEdge');
  const forbiddenWeight = forbiddenValue(task.sense);

  const {size, order} = graph;
  checkOrder(order);
  const renumbering = new Renumbering(graph);
  const numerators: WeightList = {numbers: doubles(size)};
  const denominators: WeightList = {numbers: doubles(second === null ? 0 : size)};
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
    const numerator =
      typeof first === 'function'
        ? first(edge, attributes, from, to, fromAttributes, toAttributes, undirected)
        : first === null
          ? 1
          : orDefault(attributes[first], first);
    if (numerator === forbiddenWeight) {
      if (keepsForbidden) forbidden.push(position);
      return;
    }
    if (undirected && needsDirection) {
      const {cause, advice} = needsDirection;
      throw new Fault('undirected-edge', cause, {edges: [edge], advice});
    }
    try {
      setWeight(numerators, count, numerator);
    } catch (error) {
      throw weightFault(error, [firstOption, first], ['edge', edge, attributes]);
    }
    if (second !== null) {
      const denominator =
        typeof second === 'function'
          ? second(edge, attributes, from, to, fromAttributes, toAttributes, undirected)
          : orDefault(attributes[second], second);
      try {
        setWeight(denominators, count, denominator);
      } catch (error) {
        throw weightFault(error, ['getEdgeDenominator', second], ['edge', edge, attributes]);
      }
    }
    if (count < position) (kept ??= identity(size))[count] = position;
    count++;
  };
  // Only getters and the check of direction need the last three arguments.
  if (hasGetter(options) || (needsDirection && graph.undirectedSize)) graph.forEachEdge(take);
  else forEachInBlocks(graph, take);
  if (visited !== size || graph.size !== size || graph.order !== order) throw graphChanged();

  const numbering = renumbering.finish();
  const {nodes, edges, sources, targets} = numbering;
  const usable = count < size ? (kept ?? identity(count)).subarray(0, count) : undefined;
  const instance: Instance = {
    order,
    sources: usable ? gatherIndices(sources, usable) : sources,
    targets: usable ? gatherIndices(targets, usable) : targets,
    numerators: trimmed(numerators, count),
    denominators: second === null ? undefined : trimmed(denominators, count),
    forbidden: forbidden.flatMap(position => [sources[position], targets[position]]),
  };
  return {
    instance,
    labels: {edge: index => edges[usable ? usable[index] : index], node: index => nodes[index]},
    numbering,
    kept: usable,
  };
}
