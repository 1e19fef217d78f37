/**
 * What GEXF and GraphML share. graphology's parsers read the attributes. The structure is read
 * here, because they invent random edge keys, merge edges that share an id, and copy a mixed graph
 * once for each edge. They see a directed multigraph whose keys are the elements' positions.
 */
import {DOMParser, Document, type Element} from '@xmldom/xmldom';
import Graph from 'graphology';
import type {AbstractGraph, Attributes} from 'graphology-types';
import {addDeclaredEdges, addNode, emptyFile, graphType, type GraphFile} from '../builder.js';
import type {Kind} from '../attributes.js';
import {broken, causeOf} from '../faults.js';
import {checkLimit} from '../limits.js';
import {exactValue, restoreInfinities} from '../numbers.js';
import {childElements, descendants, required} from './document.js';

/** Under Node, graphology 0.25 does not export its own by name. */
class MultiDirectedGraph extends Graph {
  constructor() {
    super({type: 'directed', multi: true});
  }
}

export type ParserFactory = (
  parser: typeof DOMParser,
  document: typeof Document,
) => (graph: typeof MultiDirectedGraph, source: Document, options: object) => AbstractGraph;

export interface Dialect {
  createParser: ParserFactory;
  /** Reads an edge's key and direction, and leaves it directed for the parser. */
  takeEdge: (edge: Element) => {key?: string; undirected: boolean};
  /** Turns what the parser found into the element's attributes. */
  finish: (kind: Kind, parsed: Attributes, element: Element) => Attributes;
}

const NESTED = ['graph', 'nodes', 'edges'];
const NUMERIC_TYPES = /^(?:byte|short|int|integer|long|float|double|bigdecimal|biginteger)$/;

/** Reads the text of a type that the parsers would round or misread. */
export function scalarReader(type: string): ((text: string) => unknown) | undefined {
  if (type === 'boolean') return text => /^(?:true|1)$/i.test(text.trim());
  return NUMERIC_TYPES.test(type) ? text => exactValue(text.trim()) : undefined;
}

export function soleGraph(root: Element): Element {
  const [graph, second] = childElements(root).filter(child => child.tagName === 'graph');
  if (!graph) throw broken(`<${root.tagName}> holds no <graph>.`, root.lineNumber);
  if (second) throw broken('a second <graph> starts here. Keep one a file.', second.lineNumber);
  return graph;
}

/** The parsers would give a group the attributes of the nodes inside it. */
function flatten(graph: Element, elements: Element[]): void {
  for (const element of elements) {
    const nested = childElements(element).filter(child => NESTED.includes(child.tagName));
    // Each move takes time in the number of siblings.
    if (nested.length > 2) throw broken('a node holds several graphs.', element.lineNumber);
    for (const child of nested) graph.appendChild(child);
  }
}

function parse(document: Document, {createParser}: Dialect): AbstractGraph {
  try {
    return createParser(DOMParser, Document)(MultiDirectedGraph, document, {
      respectInputGraphType: true,
      addMissingNodes: true,
    });
  } catch (error) {
    throw broken(causeOf(error));
  }
}

export function readElements(document: Document, graph: Element, dialect: Dialect): GraphFile {
  const nodeElements = descendants(document, 'node');
  const edgeElements = descendants(document, 'edge');
  const defaults = descendants(document, 'default').length;
  checkLimit('values', defaults * (nodeElements.length + edgeElements.length));
  flatten(graph, [...nodeElements, ...edgeElements]);

  const keys = nodeElements.map(element => required(element, 'id'));
  const edges = edgeElements.map(element => ({
    ...dialect.takeEdge(element),
    source: required(element, 'source'),
    target: required(element, 'target'),
    line: element.lineNumber,
    attributes: {},
  }));
  nodeElements.forEach((element, index) => element.setAttribute('id', String(index)));
  edgeElements.forEach((element, index) => {
    element.setAttribute('id', String(index));
    element.setAttribute('source', 'end');
    element.setAttribute('target', 'end');
  });

  const parsed = parse(document, dialect);
  const file = emptyFile(graphType(edges.map(edge => edge.undirected)));
  file.graph.replaceAttributes(parsed.getAttributes());
  nodeElements.forEach((element, index) => {
    const attributes = dialect.finish('node', parsed.getNodeAttributes(index), element);
    addNode(file, keys[index], attributes, element.lineNumber);
  });
  edgeElements.forEach((element, index) => {
    edges[index].attributes = dialect.finish('edge', parsed.getEdgeAttributes(index), element);
  });
  addDeclaredEdges(file, edges);
  restoreInfinities(file.graph);
  return file;
}
