import type {Document, Element} from '@xmldom/xmldom';
import createParser from 'graphology-gexf/common/parser.js';
import type {Attributes} from 'graphology-types';
import {show} from '../../errors.js';
import type {Kind} from '../attributes.js';
import {checkName, type GraphFile} from '../builder.js';
import {broken} from '../faults.js';
import {checkLimit} from '../limits.js';
import {exactValue} from '../numbers.js';
import {descendants, required} from './document.js';
import {readElements, scalarReader} from './elements.js';

/** The declared attributes, by the name under which the parser reports each. */
type Model = Map<string, {title: string; read?: (text: string) => unknown}>;

/**
 * The parser reads one block of declarations for each kind, and lets a colour or a size overwrite
 * an attribute of that name. So they move to one block, under names that clash with nothing.
 */
function takeModel(document: Document, graph: Element, kind: Kind): Model {
  const model: Model = new Map();
  const merged = document.createElement('attributes');
  merged.setAttribute('class', kind);
  const declarations = descendants(graph, 'attributes')
    .filter(block => block.getAttribute('class') === kind)
    .flatMap(block => descendants(block, 'attribute'));
  checkLimit('attributes', declarations.length);
  for (const declaration of declarations) {
    const id = required(declaration, 'id');
    const title = declaration.getAttribute('title') || id;
    const read = scalarReader(declaration.getAttribute('type') ?? '');
    checkName(title, declaration.lineNumber);
    model.set(`#${id}`, {title, read});
    declaration.setAttribute('id', `#${id}`);
    if (read) declaration.setAttribute('type', 'string');
    merged.appendChild(declaration);
  }
  graph.appendChild(merged);
  return model;
}

function renameValues(graph: Element, models: Record<Kind, Model>): void {
  const seen = new Set<string>();
  let owner: unknown;
  for (const value of descendants(graph, 'attvalue')) {
    const id = value.getAttribute('id') || required(value, 'for');
    const kind = value.parentNode?.parentNode?.nodeName;
    required(value, 'value');
    if ((kind === 'node' || kind === 'edge') && !models[kind].has(`#${id}`)) {
      throw broken(`the ${kind} attribute ${show(id)} is not declared.`, value.lineNumber);
    }
    if (value.parentNode !== owner) seen.clear();
    owner = value.parentNode;
    if (kind === 'edge' && seen.has(id)) {
      const cause = `the edge attribute ${show(id)} has several values.`;
      throw broken(`${cause} Export one moment of a dynamic graph.`, value.lineNumber);
    }
    seen.add(id);
    value.setAttribute('id', `#${id}`);
  }
}

function isUndirected(element: Element, name: string, fallback: boolean): boolean {
  const type = element.getAttribute(name)?.toLowerCase();
  element.setAttribute(name, 'directed');
  if (!type) return fallback;
  if (/^(?:directed|undirected|mutual)$/.test(type)) return type !== 'directed';
  throw broken(`the edge type ${show(type)} is not directed or undirected.`, element.lineNumber);
}

function finish(model: Model, parsed: Attributes, element: Element): Attributes {
  const attributes: Attributes = {};
  for (const name in parsed) if (!model.has(name)) attributes[name] = parsed[name];
  const weight = element.getAttribute('weight');
  if (weight !== null) attributes.weight = exactValue(weight.trim());
  for (const name in parsed) {
    const declared = model.get(name);
    if (declared) attributes[declared.title] = declared.read?.(parsed[name]) ?? parsed[name];
  }
  return attributes;
}

export function readGexf(document: Document, graph: Element): GraphFile {
  // The parser takes a comment among the metadata for an element.
  for (const meta of descendants(document, 'meta')) {
    for (const child of Array.from(meta.childNodes))
      if (child.nodeType !== 1) child.textContent = '';
  }
  const models = {
    node: takeModel(document, graph, 'node'),
    edge: takeModel(document, graph, 'edge'),
  };
  renameValues(graph, models);
  const byDefault = isUndirected(graph, 'defaultedgetype', true);
  return readElements(document, graph, {
    createParser,
    takeEdge: edge => ({
      key: edge.getAttribute('id') || undefined,
      undirected: isUndirected(edge, 'type', byDefault),
    }),
    finish: (kind, parsed, element) => finish(models[kind], parsed, element),
  });
}
