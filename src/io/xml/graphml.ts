import type {Document, Element} from '@xmldom/xmldom';
import createParser from 'graphology-graphml/common/parser.js';
import {checkName, type GraphFile} from '../builder.js';
import {broken} from '../faults.js';
import {checkLimit} from '../limits.js';
import {childElements, descendants, required} from './document.js';
import {readElements, scalarReader} from './elements.js';

type Readers = Record<string, Map<string, (text: string) => unknown>>;

const DOMAINS = ['graph', 'node', 'edge'];

/** The parser needs these as numbers, to join them into a colour. */
const CHANNELS = ['r', 'g', 'b'];

/** Leaves one key for each domain that the parser knows, with a name and a type that it keeps. */
function takeKeys(document: Document): Readers {
  const readers: Readers = {graph: new Map(), node: new Map(), edge: new Map()};
  const keys = descendants(document, 'key');
  checkLimit('attributes', keys.length);
  for (const key of keys) {
    const name = key.getAttribute('attr.name') || required(key, 'id');
    const type = key.getAttribute('attr.type') ?? '';
    const stated = key.getAttribute('for') ?? 'all';
    const read = scalarReader(type);
    checkName(name, key.lineNumber);
    key.setAttribute('attr.name', name);
    for (const domain of DOMAINS.filter(each => stated === each || stated === 'all')) {
      const isRough = type !== 'boolean' && (domain === 'graph' || CHANNELS.includes(name));
      const copy = key.cloneNode(true) as Element;
      copy.setAttribute('for', domain);
      copy.setAttribute('attr.type', read && isRough ? 'double' : 'string');
      key.parentNode?.appendChild(copy);
      if (read) readers[domain].set(name, read);
    }
    key.parentNode?.removeChild(key);
  }
  return readers;
}

export function readGraphml(document: Document, graph: Element): GraphFile {
  const [hyperedge] = descendants(graph, 'hyperedge');
  if (hyperedge) throw broken('a graph cannot hold a <hyperedge>.', hyperedge.lineNumber);
  checkLimit('attributes', childElements(graph).filter(child => child.tagName === 'data').length);
  const readers = takeKeys(document);
  const directedByDefault = graph.getAttribute('edgedefault')?.toLowerCase() === 'directed';
  graph.setAttribute('edgedefault', 'directed');

  // NetworkX numbers the edges of each pair of nodes from 0, so its ids are not keys.
  const ids = descendants(graph, 'edge').flatMap(edge => edge.getAttribute('id') || []);
  const hasKeys = new Set(ids).size === ids.length;

  return readElements(document, graph, {
    createParser,
    takeEdge: edge => {
      const stated = edge.getAttribute('directed');
      return {
        key: (hasKeys && edge.getAttribute('id')) || undefined,
        undirected: stated ? !/^(?:true|1)$/i.test(stated) : !directedByDefault,
      };
    },
    finish: (kind, attributes) => {
      for (const [name, value] of Object.entries(attributes)) {
        const read = readers[kind].get(name);
        if (read && typeof value === 'string') attributes[name] = read(value);
      }
      return attributes;
    },
  });
}
