/** The one place where a file's nodes and edges enter a graph. */
import Graph from 'graphology';
import type {AbstractGraph, Attributes, GraphType} from 'graphology-types';
import {show} from '../errors.js';
import {addEdgeSafely} from '../graph/add-edge.js';
import {broken} from './faults.js';
import {checkLimit} from './limits.js';

export interface GraphFile {
  graph: AbstractGraph;
  /** The line of each edge, in the graph's order, where the format has lines. */
  edgeLines: (number | undefined)[];
  /** The same for each node that the file declares. */
  nodeLines: (number | undefined)[];
}

export interface EdgeRecord {
  /** By default, the edge's position in the file. */
  key?: string;
  source: string;
  target: string;
  undirected?: boolean;
  attributes: Attributes;
  line?: number;
}

export function checkName(name: string, line?: number): void {
  if (name === '__proto__') throw broken('graphology cannot hold the name "__proto__".', line);
}

export function graphType(undirected: readonly (boolean | undefined)[]): GraphType {
  if (!undirected.includes(true)) return 'directed';
  return undirected.every(Boolean) ? 'undirected' : 'mixed';
}

export function emptyFile(type: GraphType): GraphFile {
  return {graph: new Graph({type, multi: true}), edgeLines: [], nodeLines: []};
}

export function addNode(file: GraphFile, key: string, attributes: Attributes, line?: number): void {
  checkName(key, line);
  checkLimit('nodes', file.graph.order + 1);
  if (file.graph.hasNode(key)) throw broken(`the node ${show(key)} is declared twice.`, line);
  file.graph.addNode(key, attributes);
  file.nodeLines.push(line);
}

/** The node that a name in an edge list stands for, added when it is first seen. */
export function nodeFor(
  file: GraphFile,
  name: string,
  side: 'source' | 'target' | undefined,
  line: number,
): string {
  const key = side ? `${side}:${name}` : name;
  if (!file.graph.hasNode(key)) addNode(file, key, side ? {label: name, side} : {}, line);
  return key;
}

export function addEdge({graph, edgeLines}: GraphFile, edge: EdgeRecord): void {
  const {key = String(graph.size), source, target, attributes, line} = edge;
  checkLimit('edges', graph.size + 1);
  addEdgeSafely(graph, key, source, target, attributes, edge.undirected);
  edgeLines.push(line);
}

/** Adds the edges of a format that declares its nodes, and may give keys to some of its edges. */
export function addDeclaredEdges(file: GraphFile, edges: readonly EdgeRecord[]): void {
  const taken = new Set(edges.map(edge => edge.key));
  edges.forEach((edge, index) => {
    for (const end of [edge.source, edge.target]) {
      if (file.graph.hasNode(end)) continue;
      throw broken(`an edge ends at ${show(end)}, which is not among the nodes.`, edge.line);
    }
    if (edge.key !== undefined && file.graph.hasEdge(edge.key)) {
      throw broken(`the edge ${show(edge.key)} is declared twice.`, edge.line);
    }
    let key = edge.key ?? String(index);
    while (edge.key === undefined && taken.has(key)) key = `_${key}`;
    addEdge(file, {...edge, key});
  });
}
