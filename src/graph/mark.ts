/** Writes a solution back to its graph: all of it, whatever the graph's listeners throw. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {invalidOption, type Options} from '../arguments/options.js';
import type {Outcome} from '../model/solver-output.js';
import {gatherIndices, mapIndices, marks} from '../structures/arrays.js';
import {isLiteral, isPlainData, standIn} from '../structures/objects.js';
import type {GraphReading} from './read-edges.js';

type Kind = 'Edge' | 'Node';
type ValueOf = (key: string) => unknown;
/** The objects that have been written to in place, each with its value. */
type Written = Map<Attributes, unknown>;
type Updater = (key: string, attributes: Attributes) => Attributes;
type UpdateEach = (updater: Updater, hints: {attributes: string[]}) => void;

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

const standIns = /* @__PURE__ */ new WeakSet<Attributes>();

/** Whether an instance now holds the value. It cannot where another edge has `written` another. */
function writeInPlace(
  instance: Attributes,
  name: string,
  value: unknown,
  written: Written,
): boolean {
  if (!written.has(instance)) written.set(instance, value);
  if (written.get(instance) !== value) return false;
  try {
    if (instance[name] !== value) instance[name] = value;
  } catch {
    // It is frozen, or its setter refuses.
  }
  return instance[name] === value;
}

/**
 * graphology lets edges share one attribute object, with each other and with the caller's data, so
 * plain data is copied. A class instance would not survive that, and is written to. Where neither
 * works, a stand-in holds the value.
 */
function withValue(
  attributes: Attributes,
  name: string,
  value: unknown,
  written: Written,
): Attributes {
  if (isLiteral(attributes)) {
    if (attributes[name] === value) return attributes;
    // With a bare spread, V8 gives each copy a shape of its own, which slows all later passes.
    if (isPlainData(attributes)) return {__proto__: Object.prototype, ...attributes, [name]: value};
  } else if (!standIns.has(attributes) && writeInPlace(attributes, name, value, written))
    return attributes;
  const holder = standIns.has(attributes) ? attributes : standIn(attributes);
  standIns.add(holder);
  const property = {value, configurable: true, enumerable: true, writable: true};
  return Object.defineProperty(holder, name, property);
}

/** Whether each edge or node is chosen, for keys that are asked about in the graph's order. */
function membership(keys: string[], chosen: Int32Array): (key: string) => boolean {
  const isChosen = marks(keys.length, chosen);
  let byKey: Set<string> | undefined;
  let position = -1;
  // The graph may have changed since it was read, from `onIteration` or beside a worker.
  return key =>
    Object.is(keys[++position], key)
      ? isChosen[position] === 1
      : (byKey ??= new Set(mapIndices(chosen, index => keys[index]))).has(key);
}

/**
 * graphology tells its listeners after the whole batch is written. Sigma then repaints in place, and
 * throws if the graph has changed since it last drew, unless a hint such as `zIndex` has it index
 * the graph anew. So listeners get that hint on a second try, where any other fault throws again.
 */
function updateAll(updateEach: UpdateEach, name: string, updater: Updater): void {
  try {
    updateEach(updater, {attributes: [name]});
  } catch {
    updateEach(updater, {attributes: [name, 'zIndex']});
  }
}

/** Gives every edge, or every node, its value, with one event. */
function writeAll(
  graph: AbstractGraph,
  kind: Kind,
  name: string,
  valueOf: ValueOf,
  written: Written,
): void {
  let copied: [key: string, copy: Attributes] | undefined;
  updateAll(graph[`updateEach${kind}Attributes`].bind(graph), name, (key, attributes) => {
    const updated = withValue(attributes, name, valueOf(key), written);
    if (updated !== attributes) copied ??= [key, updated];
    return updated;
  });
  // A reactive effect follows only the objects that it has read, and copies have replaced those.
  // So where the graph hands its objects out in proxies, the copies are read too.
  if (
    copied &&
    graph[`has${kind}`](copied[0]) &&
    graph[`get${kind}Attributes`](copied[0]) !== copied[1]
  ) {
    graph[`forEach${kind}`]((_key: string, attributes: Attributes) => Object.values(attributes));
  }
}

/** Marks every edge and node. */
export function mark(
  graph: AbstractGraph,
  names: MarkNames,
  {numbering, kept}: GraphReading,
  outcome: Outcome | null,
): void {
  const none = new Int32Array(0);
  const {edges, nodes} = outcome ?? {edges: none, nodes: none};
  const written: Written = new Map();
  try {
    const positions = kept ? gatherIndices(kept, edges) : edges;
    writeAll(graph, 'Edge', names.edge, membership(numbering.edges, positions), written);
  } finally {
    writeAll(graph, 'Node', names.node, membership(numbering.nodes, nodes), written);
  }
}
