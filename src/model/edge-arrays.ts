/** Makes an instance of edges that are given as arrays. */
import {arrayOption, readIndices, readNumerators, readWeights} from '../arguments/arrays.js';
import {countOption, type Options} from '../arguments/options.js';
import {forbiddenValue} from '../arguments/settings.js';
import {INDICES} from '../errors.js';
import {ones} from '../exact/weight-list.js';
import {gatherIndices, indicesWhere} from '../structures/arrays.js';
import {hasTwoWeights, type Task} from './definition.js';
import {checkOrder, type Instance, type Reading} from './instance.js';

export type Shape = Pick<Instance, 'order' | 'sources' | 'targets'>;

/** The field with the numerators, or the only weights. */
export function firstWeights(task: Task): string {
  return hasTwoWeights(task) ? 'numerators' : 'weights';
}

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

/** The edges that are not loops, or nothing if that is all of them. */
function withoutLoops({sources, targets}: Shape): Int32Array | undefined {
  const {length} = sources;
  let edge = 0;
  while (edge < length && sources[edge] !== targets[edge]) edge++;
  return edge === length
    ? undefined
    : indicesWhere(length, other => sources[other] !== targets[other]);
}

/** Gives a shape its weights, and leaves out the edges that are not usable. */
export function weighEdges(task: Task, input: Options, shape: Shape): Reading<number> {
  const {ignoresLoops, dividesByNodes} = task.problem;
  const {order, sources, targets} = shape;
  const name = firstWeights(task);
  const size = sources.length;
  const unweighted = input[name] === null || (dividesByNodes && input[name] === undefined);
  const values = unweighted ? ones(size).numbers : arrayOption(input, name, size);
  const usable = ignoresLoops ? withoutLoops(shape) : undefined;
  const {list, kept} = readNumerators(values, name, 'edges', forbiddenValue(task.sense), usable);
  const denominators =
    hasTwoWeights(task) && input.denominators !== null
      ? readWeights(arrayOption(input, 'denominators', size), 'denominators', 'edges', kept)
      : undefined;

  const instance: Instance = {order, sources, targets, numerators: list, denominators};
  if (!kept || kept.length === size) return {instance, labels: INDICES};
  instance.sources = gatherIndices(sources, kept);
  instance.targets = gatherIndices(targets, kept);
  return {instance, labels: {edge: index => kept[index], node: INDICES.node}};
}

export function readEdges(task: Task, input: Options): Reading<number> {
  const order = countOption(input, 'order');
  checkOrder(order);
  const [sources, targets] = readEnds(input, order, order);
  return weighEdges(task, input, {order, sources, targets});
}
