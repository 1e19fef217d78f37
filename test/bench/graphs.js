/** Instances as graphology graphs. */
import Graph from 'graphology';

export const GETTERS = {getEdgeNumerator: 'cost', getEdgeDenominator: 'time'};

/** `key` names a node from its index. */
export function toGraph({rows = 0, sources, targets, numerators, denominators}, key) {
  const graph = new Graph({type: 'directed', multi: true});
  sources.forEach((source, edge) => {
    graph.mergeEdge(key(source), key(rows + targets[edge]), {
      cost: numerators[edge],
      time: denominators[edge],
    });
  });
  return graph;
}
