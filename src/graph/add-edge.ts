/** The one way in which an edge enters a graph that this package builds. */
import type {AbstractGraph, Attributes} from 'graphology-types';

/**
 * graphology indexes a node's neighbours in plain objects. It would take the inherited value of a
 * name such as "constructor" for an edge, and write to it. Nothing in its interface avoids that.
 */
function dropPrototypes(graph: AbstractGraph, node: string): void {
  const data = (graph as {_nodes?: Map<string, Record<string, unknown>>})._nodes?.get(node);
  for (const index of [data?.in, data?.out, data?.undirected]) {
    if (index) Object.setPrototypeOf(index, null);
  }
}

/** Both ends must be in the graph, and may have any name. */
export function addEdgeSafely(
  graph: AbstractGraph,
  key: string,
  source: string,
  target: string,
  attributes: Attributes,
  undirected = false,
): void {
  if (source in Object.prototype) dropPrototypes(graph, target);
  if (target in Object.prototype) dropPrototypes(graph, source);
  if (undirected) graph.addUndirectedEdgeWithKey(key, source, target, attributes);
  else graph.addDirectedEdgeWithKey(key, source, target, attributes);
}
