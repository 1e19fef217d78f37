/** Reads a task's instance from a graphology graph. */
import type {AbstractGraph} from 'graphology-types';
import type {Options} from '../arguments/options.js';
import type {Ends} from '../model/instance.js';
import type {Task} from '../model/problem.js';
import {completeReading} from '../model/read-fields.js';
import {GraphSource} from './graph-source.js';
import {readEdges, type GraphReading} from './read-edges.js';
import {watching} from './watch.js';

export function readGraph<I extends Ends>(
  graph: AbstractGraph,
  task: Task<I>,
  options: Options,
): GraphReading<I> {
  return watching(graph, options, () => {
    const reading = readEdges(graph, task, options);
    completeReading(task, reading, options, new GraphSource(graph, reading.numbering));
    return reading;
  });
}
