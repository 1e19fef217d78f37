import isGraph from 'graphology-utils/is-graph.js';
import {Fault, show} from '../errors.js';

export function checkGraph(graph: unknown): void {
  if (isGraph(graph)) return;
  throw new Fault('invalid-graph', `the graph is ${show(graph)}, but must be a graphology graph.`);
}
