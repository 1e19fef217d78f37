import type {AbstractGraph} from 'graphology-types';
import {Fault, show} from '../errors.js';

/** Goes by shape, since the caller's copy of graphology may not be ours. */
export function checkGraph(graph: unknown): void {
  const {forEachEdge, multi} = (graph ?? {}) as Partial<AbstractGraph>;
  if (typeof forEachEdge === 'function' && typeof multi === 'boolean') return;
  throw new Fault('invalid-graph', `the graph is ${show(graph)}, but must be a graphology graph.`);
}
