/** The words for nodes, edges and amounts that the map and the panel share. */
import {count} from './dom.js';

export const nodeLabel = (graph, node) => String(graph.getNodeAttribute(node, 'label') ?? node);

/** A total of an attribute, or with `null` a count of edges or of nodes. */
export function amount({nouns, units}, value, attribute, kind = 'edge') {
  if (attribute === null) return count(Number(value), nouns[kind]);
  return `${value} ${units?.get(attribute) ?? attribute}`;
}

export function describeEdge({dataset, graph, choice}, edge) {
  const attributes = graph.getEdgeAttributes(edge);
  const ends = graph.extremities(edge).map(node => nodeLabel(graph, node));
  const names = [choice.numerator, choice.problem === 'densest' ? null : choice.denominator];
  const valueOf = name => attributes[name] ?? (name === 'weight' ? 1 : 'no');
  return {
    route: ends.join(graph.isDirected(edge) ? ' → ' : ' – '),
    note: String(attributes[dataset.edgeNote] ?? ''),
    weights: names
      .filter(name => name !== null)
      .map(name => amount(dataset, valueOf(name), name))
      .join(' / '),
  };
}
