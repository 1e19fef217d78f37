import type {AbstractGraph, Attributes} from 'graphology-types';
import {failure, INDICES, reporting, show} from '../errors.js';
import {snapshot} from '../structures/objects.js';
import {addEdgeSafely} from './add-edge.js';
import {checkGraph} from './check-graph.js';

const NAME = 'toSubgraph';

/**
 * A result's nodes and edges as a new graph of the same kind, with their keys and shallow copies
 * of their attributes. A `null` result gives a graph with no nodes.
 *
 * @example
 * const graph = new Graph();
 * graph.mergeEdge('a', 'b', {weight: 4});
 * graph.mergeEdge('b', 'c', {weight: 1});
 * toSubgraph(graph, densestSubgraph(graph)).nodes(); // => a,b
 */
export function toSubgraph<N extends Attributes, E extends Attributes, G extends Attributes>(
  graph: AbstractGraph<N, E, G>,
  result: {nodes: readonly string[]; edges: readonly string[]} | null,
): AbstractGraph<N, E, G> {
  reporting(NAME, INDICES, () => checkGraph(graph));
  const subgraph = graph.nullCopy();
  if (result === null) return subgraph;
  if (!Array.isArray(result?.nodes) || !Array.isArray(result.edges)) {
    throw failure(
      NAME,
      'invalid-option',
      `the result is ${show(result)}, but must have nodes and edges.`,
    );
  }

  const foreign =
    'the result names something that the graph lacks. Pass the graph that it came from.';
  const copyNode = (node: string): void => {
    if (!graph.hasNode(node)) throw failure(NAME, 'invalid-option', foreign, {nodes: [node]});
    if (!subgraph.hasNode(node)) subgraph.addNode(node, snapshot(graph.getNodeAttributes(node)));
  };
  result.nodes.forEach(copyNode);
  for (const edge of new Set<string>(result.edges)) {
    if (!graph.hasEdge(edge)) throw failure(NAME, 'invalid-option', foreign, {edges: [edge]});
    const [source, target] = graph.extremities(edge);
    [source, target].forEach(copyNode);
    const attributes = snapshot(graph.getEdgeAttributes(edge));
    addEdgeSafely(subgraph, edge, source, target, attributes, graph.isUndirected(edge));
  }
  return subgraph;
}
