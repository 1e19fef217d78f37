/** The graph that a question is about, which may have other nodes and directions than the file's. */
import Graph from 'graphology';
import type {AbstractGraph, Attributes} from 'graphology-types';
import {addEdgeSafely} from '../../graph/add-edge.js';
import type {Settings} from '../../words/words.js';
import type {Arc, Reshaping} from '../protocol.js';
import type {Loaded} from './source.js';

export interface Shape {
  graph: AbstractGraph;
  /** The options that go with it. */
  options?: Settings;
  arcOf(edge: string): Arc;
  nodeOf(node: string): number;
}

function asRead({graph, nodeIndex, edgeIndex}: Loaded): Shape {
  return {
    graph,
    arcOf: edge => edgeIndex.get(edge) as number,
    nodeOf: node => nodeIndex.get(node) as number,
  };
}

/** The keys and attributes are those of `twoSided`, so the command can verify a saved result. */
function splitSides(loaded: Loaded): Shape {
  const graph = new Graph({type: 'directed', multi: true});
  const copy = (side: string, node: string, attributes: Attributes): string =>
    graph.mergeNode(`${side}:${node}`, {label: node, ...attributes, side})[0];
  loaded.graph.forEachEdge((edge, attributes, source, target, ofSource, ofTarget) => {
    const [from, to] = [copy('source', source, ofSource), copy('target', target, ofTarget)];
    graph.addEdgeWithKey(edge, from, to, attributes);
  });
  const {arcOf, nodeOf} = asRead(loaded);
  return {
    graph,
    options: {getNodePartition: 'side'},
    arcOf,
    nodeOf: node => nodeOf(node.slice(node.indexOf(':') + 1)),
  };
}

function direct(loaded: Loaded, way: Reshaping['undirected']): Shape {
  const {arcOf, nodeOf} = asRead(loaded);
  const graph = new Graph({type: 'directed', multi: true});
  const backward = new Map<string, Arc>();
  loaded.graph.forEachNode((node, attributes) => graph.addNode(node, attributes));
  loaded.graph.forEachEdge((edge, attributes, source, target, _from, _to, undirected) => {
    if (undirected && way === 'none') return;
    addEdgeSafely(graph, edge, source, target, attributes);
    if (!undirected || way !== 'both' || source === target) return;
    let key = `${edge}:back`;
    while (loaded.graph.hasEdge(key) || backward.has(key)) key += '_';
    backward.set(key, ~arcOf(edge));
    addEdgeSafely(graph, key, target, source, {...attributes});
  });
  return {graph, arcOf: edge => backward.get(edge) ?? arcOf(edge), nodeOf};
}

export function reshape(loaded: Loaded, {split, undirected}: Reshaping): Shape {
  if (split) return splitSides(loaded);
  return undirected ? direct(loaded, undirected) : asRead(loaded);
}
