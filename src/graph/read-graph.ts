/** Reads a task's instance from a graphology graph. */
import type {AbstractGraph} from 'graphology-types';
import type {Options} from '../arguments/options.js';
import {labelling} from '../errors.js';
import {hasTwoWeights, settingNames, type Task} from '../model/definition.js';
import {readEdges, type GraphReading} from './read-edges.js';
import {nodesOf} from './read-nodes.js';
import {watching} from './watch.js';

export type Reader = (graph: AbstractGraph, task: Task, options: Options) => GraphReading;

/** Every option that a task takes on a graph. */
export function graphOptions(task: Task): string[] {
  return [
    ...(hasTwoWeights(task) ? ['getEdgeNumerator', 'getEdgeDenominator'] : ['getEdgeWeight']),
    ...(task.problem.onGraph?.options ?? []),
    'filterEdge',
    'edgeAttribute',
    'nodeAttribute',
    ...settingNames(task),
  ];
}

/** Enough for a problem that has neither `onGraph` nor `checkInstance`. */
export const readEdgesAlone: Reader = (graph, task, options) =>
  watching(graph, options, () => readEdges(graph, task, options));

export const readGraph: Reader = (graph, task, options) =>
  watching(graph, options, () => {
    const {problem} = task;
    const reading = readEdges(graph, task, options);
    const {instance, labels, numbering} = reading;
    labelling(labels, () => {
      problem.onGraph?.read?.(instance, options, nodesOf(graph, numbering.nodes), task);
      problem.checkInstance?.(instance);
    });
    return reading;
  });
