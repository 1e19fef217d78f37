/** The one place where a file's nodes and edges enter a graph. */
import Graph from 'graphology';
import type {AbstractGraph, GraphOptions, GraphType} from 'graphology-types';
import {show} from '../errors.js';
import {addEdgeSafely} from '../graph/add-edge.js';
import type {Draft, EdgeRecord, Notice} from './draft.js';
import {broken, causeOf} from './faults.js';

export interface GraphFile {
  graph: AbstractGraph;
  /** The line of each edge, in the graph's order, where the format has lines. */
  edgeLines: (number | undefined)[];
  /** The same for each node. */
  nodeLines: (number | undefined)[];
  /** Whether the node attribute `side` splits the nodes in two. */
  twoSided: boolean;
  notices: Notice[];
}

/** Notes the keys that `plainOf` makes one. Most keys are plain already, and need no look-up. */
function noteTwins(draft: Draft, difference: string, plainOf: (key: string) => string): void {
  const changed = new Map<string, string>();
  const pairs: string[][] = [];
  for (const key of draft.nodes.keys()) {
    const plain = plainOf(key);
    if (plain === key) continue;
    const twin = draft.nodes.has(plain) ? plain : changed.get(plain);
    if (twin === undefined) changed.set(plain, key);
    else pairs.push([twin, key]);
  }
  if (pairs.length === 0) return;
  const rest = pairs.length > 1 ? ` There are ${pairs.length} such pairs.` : '';
  const names = pairs[0].map(show).join(' and ');
  draft.note('lookalikes', `${names} differ only in ${difference}, and are two nodes.${rest}`);
}

/** NetworkX numbers the edges of each pair of nodes from 0, so ids that repeat are not keys. */
function assignKeys(edges: EdgeRecord[]): void {
  const taken = new Set<string>();
  const repeats = edges.some(({key}) => key !== undefined && taken.size === taken.add(key).size);
  if (repeats) taken.clear();
  edges.forEach((edge, index) => {
    if (edge.key !== undefined && !repeats) return;
    edge.key = String(index);
    while (taken.size > 0 && taken.has(edge.key)) edge.key = `_${edge.key}`;
  });
}

/** The first edge between each two nodes, without its direction. */
function simplified(edges: EdgeRecord[]): EdgeRecord[] {
  const pairs = new Set<string>();
  return edges.filter(edge => {
    const [low, high] = [edge.source, edge.target].sort();
    edge.undirected = true;
    return low !== high && pairs.size < pairs.add(`${low.length} ${low}${high}`).size;
  });
}

function typeOf(edges: EdgeRecord[]): GraphType {
  if (!edges.some(edge => edge.undirected)) return 'directed';
  return edges.every(edge => edge.undirected) ? 'undirected' : 'mixed';
}

function toGraph(draft: Draft, edges: EdgeRecord[], options: GraphOptions): AbstractGraph {
  try {
    const graph = new Graph({multi: true, ...options});
    graph.replaceAttributes(draft.attributes);
    for (const {key, attributes} of draft.nodes.values()) graph.addNode(key, attributes);
    for (const {key, source, target, attributes, undirected} of edges) {
      addEdgeSafely(graph, key as string, source, target, attributes, undirected);
    }
    return graph;
  } catch (error) {
    // graphology refuses a file's bad options, and edges that they forbid.
    throw draft.options ? broken(causeOf(error)) : error;
  }
}

export function build(draft: Draft, simple = false): GraphFile {
  noteTwins(draft, 'letter case', key => key.toLowerCase());
  noteTwins(draft, 'a decimal point', key => key.replace(/(?<=\d)\.0+$/, ''));
  assignKeys(draft.edges);
  const edges = simple ? simplified(draft.edges) : draft.edges;
  const stated: GraphOptions | undefined = simple ? {type: 'undirected'} : draft.options;
  return {
    graph: toGraph(draft, edges, stated ?? {type: typeOf(edges)}),
    edgeLines: edges.map(edge => edge.line),
    nodeLines: Array.from(draft.nodes.values(), node => node.line),
    twoSided: draft.twoSided,
    notices: draft.notices,
  };
}
