import {MultiDirectedGraph} from 'graphology';

/**
 * The graph with each node once as an origin and once as a destination, which makes it bipartite.
 * Edges keep their keys, and both copies of a node its place.
 */
export function splitSides(graph) {
  const sides = new MultiDirectedGraph();
  const copy = (side, node, attributes) =>
    sides.mergeNode(`${side} ${node}`, {...attributes, label: attributes.label ?? node})[0];
  graph.forEachEdge((edge, attributes, source, target, sourceAttributes, targetAttributes) => {
    const from = copy('from', source, sourceAttributes);
    sides.addEdgeWithKey(edge, from, copy('to', target, targetAttributes), {...attributes});
  });
  return sides;
}
