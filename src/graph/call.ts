/** The steps of a call on a graph before and after solving, which a worker may do in between. */
import type {AbstractGraph} from 'graphology-types';
import {asOptions} from '../arguments/options.js';
import {INDICES, reporting} from '../errors.js';
import {readGoal, readOptions, type GraphGoal, type Task} from '../model/definition.js';
import {present} from '../model/present-result.js';
import type {Outcome} from '../model/solver-output.js';
import {checkGraph} from './check-graph.js';
import {mark, readMarkNames, type MarkNames} from './mark.js';
import type {GraphReading} from './read-edges.js';
import type {Reader} from './read-graph.js';

export interface Call {
  task: Task;
  graph: AbstractGraph;
  goal: GraphGoal;
  markNames: MarkNames;
  reading: GraphReading;
}

/** Checks that the options are among those `known`, and reads the graph. */
export function prepare(
  task: Task,
  graph: AbstractGraph,
  given: unknown,
  known: string[],
  read: Reader,
): Call {
  return reporting(task.name, INDICES, () => {
    checkGraph(graph);
    const options = readOptions(task, [asOptions(given)], known);
    const goal = readGoal(task, options);
    const markNames = readMarkNames(options);
    return {task, graph, goal, markNames, reading: read(graph, task, options)};
  });
}

/** The result of the outcome that `solve` gives, or the error of the fault that it throws. */
export function finish(call: Call, assigns: boolean, solve: () => Outcome | null): object | null {
  const {task, reading} = call;
  const outcome = reporting(task.name, reading.labels, solve);
  const result =
    outcome && present(task, outcome, reading, task.problem.present?.(outcome, reading));
  if (assigns) mark(call.graph, call.markNames, reading, outcome);
  return result;
}
