/**
 * Makes sure that the caller's getters add and drop nothing. It compares, and never listens: adding a
 * listener writes to the graph, which a reactive proxy takes for an edit and a read-only one refuses.
 */
import type {AbstractGraph} from 'graphology-types';
import type {Options} from '../arguments/options.js';
import {Fault} from '../errors.js';

export function graphChanged(): Fault {
  return new Fault('invalid-graph', 'the graph changed while it was read.', {
    advice: 'Getters must not add or drop nodes or edges.',
  });
}

export function hasGetter(options: Options): boolean {
  return Object.keys(options).some(
    name => typeof options[name] === 'function' && name !== 'onIteration',
  );
}

function areSame(before: string[], after: string[]): boolean {
  return before.length === after.length && before.every((key, i) => Object.is(key, after[i]));
}

/** Runs `read`, and throws if it leaves the graph with other nodes or edges. */
export function watching<T>(graph: AbstractGraph, options: Options, read: () => T): T {
  if (!hasGetter(options)) return read();
  const [nodes, edges] = [graph.nodes(), graph.edges()];
  const check = (): void => {
    if (!areSame(nodes, graph.nodes()) || !areSame(edges, graph.edges())) throw graphChanged();
  };
  try {
    const value = read();
    check();
    return value;
  } catch (error) {
    // A change explains a fault in what was read after it, but not an error of the caller's own.
    if (error instanceof Fault) check();
    throw error;
  }
}
