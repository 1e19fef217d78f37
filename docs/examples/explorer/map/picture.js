import {nodeLabel} from '../describe.js';
import {MARK} from '../solve.js';

/**
 * What sigma draws: the graph with a `role` on every node and edge, from the marks that `.assign`
 * left. Parallel edges in one role would cover each other, so the first stands for them all. That
 * leaves about 3,000 of the 20,000 flights to draw.
 */
export function createPicture({graph, excluded, result, error}) {
  const faultyEdges = new Set(error?.edges);
  const ends = [...faultyEdges].flatMap(edge => graph.extremities(edge));
  const faultyNodes = new Set([...(error?.nodes ?? []), ...ends]);
  // After an error, the marks are still those of the solution before it.
  const markedRole = attributes => (result && attributes[MARK] ? 'optimal' : 'plain');

  const picture = graph.nullCopy();
  graph.forEachNode((node, attributes) => {
    picture.addNode(node, {
      x: attributes.x,
      y: attributes.y,
      label: nodeLabel(graph, node),
      role: faultyNodes.has(node) ? 'faulty' : markedRole(attributes),
      share: graph.degree(node) / (graph.size || 1),
    });
  });

  const firsts = new Map();
  const standIns = new Map();
  graph.forEachEdge((edge, attributes, source, target, _from, _to, undirected) => {
    const role = faultyEdges.has(edge)
      ? 'faulty'
      : excluded.has(edge)
        ? 'excluded'
        : markedRole(attributes);
    const group = JSON.stringify([role, source, target, undirected]);
    if (!firsts.has(group)) {
      firsts.set(group, edge);
      const add = undirected ? 'addUndirectedEdgeWithKey' : 'addDirectedEdgeWithKey';
      picture[add](edge, source, target, {role});
    }
    standIns.set(edge, firsts.get(group));
  });

  const lit = picture.filterNodes((_, {role}) => role !== 'plain');
  const litEdges = picture.filterEdges((_, {role}) => role !== 'plain').length;
  picture.replaceAttributes({lit, litEdges});
  return {picture, standIns};
}
