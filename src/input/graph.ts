/** Reads a graphology graph, once, through its public API. */
import type {AbstractGraph, Attributes, EdgeMapper, NodeMapper} from 'graphology-types';
import isGraph from 'graphology-utils/is-graph.js';
import {failure, Fault, INDICES, reporting, show, showAll} from '../errors.js';
import {about} from '../exact/parse.js';
import {setWeight, type WeightList} from '../exact/weight-list.js';
import {checkDensityWeights, checkOrder, forbiddenValue} from './instance.js';
import type {Instance, Reading} from './instance.js';
import {callback, invalidOption, type Options} from './options.js';
import {hasTwoWeights, isDirected, type Task} from './tasks.js';

/** An attribute name, a getter, or `null` for 1. */
type Source<Getter> = string | Getter | null;
type EdgeSource = Source<EdgeMapper<unknown>>;

/** The options that say how to read the graph for a task. */
export function graphFields(task: Task): string[] {
  return [
    ...(hasTwoWeights(task) ? ['getEdgeNumerator', 'getEdgeDenominator'] : ['getEdgeWeight']),
    ...(task.problem === 'assignment' ? ['getNodePartition'] : []),
    ...(task.problem === 'densest' ? ['getNodeWeight'] : []),
    'filterEdge',
    'edgeAttribute',
    'nodeAttribute',
  ];
}

export function checkGraph(graph: unknown): void {
  if (isGraph(graph)) return;
  throw new Fault('invalid-graph', `the graph is ${show(graph)}, but must be a graphology graph.`);
}

function source<Getter>(options: Options, name: string, fallback?: string | null): Source<Getter> {
  const value = options[name] === undefined ? fallback : options[name];
  if (value === null || typeof value === 'string' || typeof value === 'function') {
    return value as Source<Getter>;
  }
  throw invalidOption(name, value, 'an attribute name, a getter or null');
}

/** As in graphology and GEXF, a missing `weight` is 1. */
function attributeValue(attributes: Attributes, name: string | null): unknown {
  if (name === null) return 1;
  const value: unknown = attributes[name];
  return value === undefined && name === 'weight' ? 1 : value;
}

function weightError(
  name: string,
  error: unknown,
  [option, from]: [string, Source<unknown>],
  [kind, key, attributes]: ['edge' | 'node', string, Attributes],
): unknown {
  const subject =
    typeof from === 'string' ? `the attribute ${show(from)}` : `the value of ${option}`;
  const fault = about(subject, error);
  if (!(fault instanceof Fault)) return fault;
  const missing = typeof from === 'string' && attributes[from] === undefined;
  const present = showAll(Object.keys(attributes)) || 'none';
  const hint = missing ? ` The ${kind}'s attributes are: ${present}.` : '';
  return failure(name, fault.code, fault.message + hint, {[`${kind}s`]: [key]});
}

function trimmed({numbers, fractions}: WeightList, length: number): WeightList {
  if (fractions) fractions.length = length;
  return {numbers: numbers.subarray(0, length), fractions};
}

/** A bare object is faster here than a `Map`, and twice as fast on keys that are integers. */
function indexNodes(nodes: string[]): Record<string, number> {
  const indexOf = Object.create(null) as Record<string, number>;
  for (let node = 0; node < nodes.length; node++) indexOf[nodes[node]] = node;
  return indexOf;
}

function readEdges(
  name: string,
  graph: AbstractGraph,
  task: Task,
  options: Options,
): Reading<string> {
  const twoWeights = hasTwoWeights(task);
  const firstOption = twoWeights ? 'getEdgeNumerator' : 'getEdgeWeight';
  const first: EdgeSource = source(options, firstOption, twoWeights ? undefined : 'weight');
  const second: EdgeSource = twoWeights ? source(options, 'getEdgeDenominator') : null;
  const filter = callback<EdgeMapper<unknown>>(options, 'filterEdge');
  const forbiddenWeight = forbiddenValue(task.sense);
  const skipLoops = task.problem === 'tree';
  const needsDirection = isDirected(task);

  const {size} = graph;
  const nodes = graph.nodes();
  const edges = new Array<string>(size);
  const indexOf = indexNodes(nodes);
  const sources = new Int32Array(size);
  const targets = new Int32Array(size);
  const numerators: WeightList = {numbers: new Float64Array(size)};
  const denominators: WeightList = {numbers: new Float64Array(second === null ? 0 : size)};
  const forbidden: number[] = [];
  let count = 0;

  graph.forEachEdge((edge, attributes, from, to, fromAttributes, toAttributes, undirected) => {
    if (skipLoops && from === to) return;
    if (filter && !filter(edge, attributes, from, to, fromAttributes, toAttributes, undirected))
      return;
    const numerator =
      typeof first === 'function'
        ? first(edge, attributes, from, to, fromAttributes, toAttributes, undirected)
        : attributeValue(attributes, first);
    if (numerator === forbiddenWeight) {
      if (task.problem === 'assignment') forbidden.push(indexOf[from], indexOf[to]);
      return;
    }
    if (undirected && needsDirection) {
      const advice =
        'Convert the graph with toDirected from ' +
        'graphology-operators, or leave undirected edges out with filterEdge.';
      throw failure(name, 'undirected-edge', 'cycles need directed edges.', {
        edges: [edge],
        advice,
      });
    }
    try {
      setWeight(numerators, count, numerator);
    } catch (error) {
      throw weightError(name, error, [firstOption, first], ['edge', edge, attributes]);
    }
    if (second !== null) {
      const denominator =
        typeof second === 'function'
          ? second(edge, attributes, from, to, fromAttributes, toAttributes, undirected)
          : attributeValue(attributes, second);
      try {
        setWeight(denominators, count, denominator);
      } catch (error) {
        throw weightError(name, error, ['getEdgeDenominator', second], ['edge', edge, attributes]);
      }
    }
    sources[count] = indexOf[from];
    targets[count] = indexOf[to];
    edges[count++] = edge;
  });
  if (graph.size !== size || graph.order !== nodes.length) {
    throw new Fault(
      'invalid-graph',
      'the graph changed while it was read. Getters must not change it.',
    );
  }

  const instance: Instance = {
    order: nodes.length,
    sources: sources.subarray(0, count),
    targets: targets.subarray(0, count),
    numerators: trimmed(numerators, count),
    denominators: second === null ? undefined : trimmed(denominators, count),
    forbidden,
  };
  return {instance, labels: {edge: index => edges[index], node: index => nodes[index]}};
}

function readNodeWeights(
  name: string,
  graph: AbstractGraph,
  options: Options,
): WeightList | undefined {
  const from = source<NodeMapper<unknown>>(options, 'getNodeWeight', null);
  if (from === null) return undefined;
  const weights = {numbers: new Float64Array(graph.order)};
  let index = 0;
  graph.forEachNode((node, attributes) => {
    const value =
      typeof from === 'function' ? from(node, attributes) : attributeValue(attributes, from);
    try {
      setWeight(weights, index++, value);
    } catch (error) {
      throw weightError(name, error, ['getNodeWeight', from], ['node', node, attributes]);
    }
  });
  return weights;
}

/** Side 0 is the first node's. */
function readSides(name: string, graph: AbstractGraph, options: Options): Uint8Array | undefined {
  const from = source<NodeMapper<unknown>>(options, 'getNodePartition', null);
  if (from === null) return undefined;
  const sides = new Uint8Array(graph.order);
  const values: unknown[] = [];
  const examples: string[] = [];
  let index = 0;
  graph.forEachNode((node, attributes) => {
    const value: unknown = typeof from === 'function' ? from(node, attributes) : attributes[from];
    if (value === undefined || value === null || Number.isNaN(value)) {
      const subject = typeof from === 'string' ? `the attribute ${show(from)}` : 'its value';
      const message = `must give each node a side, but ${subject} is ${show(value)}.`;
      throw failure(name, 'invalid-option', message, {nodes: [node], option: 'getNodePartition'});
    }
    if (!values.includes(value)) {
      values.push(value);
      examples.push(node);
    }
    if (values.length > 2) {
      const message = `must give two sides, but gives ${showAll(values)}.`;
      throw failure(name, 'not-bipartite', message, {nodes: examples, option: 'getNodePartition'});
    }
    sides[index++] = values.indexOf(value);
  });
  return sides;
}

/** `name` is the public function that errors speak for. */
export function readGraph(
  name: string,
  graph: AbstractGraph,
  task: Task,
  options: Options,
): Reading<string> {
  const reading = reporting(name, INDICES, () => {
    checkGraph(graph);
    checkOrder(graph.order);
    const edges = readEdges(name, graph, task, options);
    if (task.problem === 'assignment') edges.instance.sides = readSides(name, graph, options);
    if (task.problem === 'densest')
      edges.instance.denominators = readNodeWeights(name, graph, options);
    return edges;
  });
  if (task.problem === 'densest') {
    reporting(name, reading.labels, () => checkDensityWeights(reading.instance));
  }
  return reading;
}
