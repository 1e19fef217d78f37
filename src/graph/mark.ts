/** Writes a solution back to its graph. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {invalidOption, type Options} from '../arguments/options.js';
import type {Outcome} from '../model/solver-output.js';
import {gatherIndices, mapIndices, marks} from '../structures/arrays.js';
import type {GraphReading} from './read-edges.js';

/** The attributes that `.assign` writes. */
export interface MarkNames {
  edge: string;
  node: string;
}

function attributeName(options: Options, name: string): string {
  const value = options[name] === undefined ? 'optimal' : options[name];
  if (typeof value === 'string' && value !== '' && value !== '__proto__') return value;
  throw invalidOption(name, value, 'an attribute name');
}

export function readMarkNames(options: Options): MarkNames {
  return {
    edge: attributeName(options, 'edgeAttribute'),
    node: attributeName(options, 'nodeAttribute'),
  };
}

/** An updater for edges or nodes that are visited in order. */
function marker(
  name: string,
  keys: string[],
  chosen: Int32Array,
): (key: string, attributes: Attributes) => Attributes {
  const isChosen = marks(keys.length, chosen);
  let byKey: Set<string> | undefined;
  let position = -1;
  return (key, attributes) => {
    // The graph may have changed since it was read, from `onIteration` or beside a worker.
    const mark = Object.is(keys[++position], key)
      ? isChosen[position] === 1
      : (byKey ??= new Set(mapIndices(chosen, index => keys[index]))).has(key);
    if (attributes[name] === mark) return attributes;
    // A new object: graphology lets edges share one, with each other and with the caller's data.
    // With a bare spread, V8 gives each copy a shape of its own, which slows all later passes.
    return {__proto__: Object.prototype, ...attributes, [name]: mark};
  };
}

/** Marks every edge and node, with one event for each of the two. */
export function mark(
  graph: AbstractGraph,
  names: MarkNames,
  {numbering, kept}: GraphReading,
  outcome: Outcome | null,
): void {
  const none = new Int32Array(0);
  const {edges, nodes} = outcome ?? {edges: none, nodes: none};
  const positions = kept ? gatherIndices(kept, edges) : edges;
  graph.updateEachEdgeAttributes(marker(names.edge, numbering.edges, positions), {
    attributes: [names.edge],
  });
  graph.updateEachNodeAttributes(marker(names.node, numbering.nodes, nodes), {
    attributes: [names.node],
  });
}
