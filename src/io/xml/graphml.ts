/** Reads GraphML. Nested graphs are flattened, and an edge to a port ends at the port's node. */
import type {Attributes} from 'graphology-types';
import {show} from '../../errors.js';
import {checkName, type Draft} from '../draft.js';
import {broken} from '../faults.js';
import {DOMAINS, readBoolean, scalarReader, type Domain, type Model} from './model.js';
import {required, type Scope, type Tag} from './walk.js';

export const CHANNELS = ['r', 'g', 'b'];

/** Gephi writes a colour as three attributes. */
function joinColor(attributes: Attributes): void {
  if (attributes.r === undefined || 'color' in attributes) return;
  const bytes: unknown[] = CHANNELS.map(name => attributes[name]);
  if (!bytes.every((byte): byte is number => typeof byte === 'number' && (byte & 255) === byte))
    return;
  for (const name of CHANNELS) delete attributes[name];
  attributes.color = `#${bytes.map(byte => byte.toString(16).padStart(2, '0')).join('')}`;
}

function isUndirectedGraph({attributes: {edgedefault}, line}: Tag, outer: boolean): boolean {
  if (!edgedefault) return outer;
  if (/^(?:un)?directed$/i.test(edgedefault)) return /^u/i.test(edgedefault);
  throw broken(`edgedefault is ${show(edgedefault)}, not directed or undirected.`, line);
}

function isUndirectedEdge({attributes: {directed}, line}: Tag, byDefault: boolean): boolean {
  const stated = directed ? readBoolean(directed) : !byDefault;
  if (typeof stated === 'boolean') return !stated;
  throw broken(`directed is ${show(stated)}, not true or false.`, line);
}

export class Graphml {
  constructor(
    private readonly draft: Draft,
    private readonly model: Model,
  ) {}

  /** A child of the root that is not the graph. */
  other(tag: Tag): Scope | void {
    if (tag.name === 'node' || tag.name === 'edge') {
      throw broken(`this <${tag.name}> is outside the <graph>.`, tag.line);
    }
    if (tag.name !== 'key') return;
    const id = required(tag, 'id');
    const {'attr.name': name, 'attr.type': type = '', for: stated = 'all'} = tag.attributes;
    const domains = DOMAINS.filter(domain => stated === domain || stated === 'all');
    return this.model.declare(domains, id, {name: name || id, read: scalarReader(type)}, tag);
  }

  graph(tag: Tag): Scope {
    const {attributes} = this.draft;
    if (tag.attributes.id) attributes.id = tag.attributes.id;
    return this.content('graph', attributes, isUndirectedGraph(tag, true));
  }

  private member(tag: Tag, undirected: boolean): Scope | void {
    const {name, line} = tag;
    if (tag.isForeign || name === 'data' || name === 'port') return;
    if (name === 'hyperedge') throw broken('a graph cannot hold a <hyperedge>.', line);
    if (name === 'key') return this.other(tag);
    const attributes: Attributes = {};
    if (name === 'node') this.draft.addNode(required(tag, 'id'), attributes, line);
    else if (name === 'edge') {
      this.draft.addEdge({
        key: tag.attributes.id || undefined,
        source: required(tag, 'source'),
        target: required(tag, 'target'),
        undirected: isUndirectedEdge(tag, undirected),
        attributes,
        line,
      });
    } else {
      const inner = name === 'graph' ? isUndirectedGraph(tag, undirected) : undirected;
      return {child: child => this.member(child, inner)};
    }
    return this.content(name, attributes, undirected);
  }

  /** Only the `<data>` right inside an element is its own. */
  private content(domain: Domain, attributes: Attributes, undirected: boolean): Scope {
    const values = domain === 'graph' ? {} : attributes;
    return {
      child: tag =>
        tag.name === 'data' && !tag.isForeign
          ? this.data(domain, values, tag)
          : this.member(tag, undirected),
      end: () => {
        if (domain === 'graph') Object.assign(attributes, values);
        else joinColor(attributes);
        this.model.fillDefaults(domain, attributes);
      },
    };
  }

  /** As in NetworkX, a key serves any element, whichever it was declared for. */
  private data(domain: Domain, values: Attributes, tag: Tag): Scope {
    const {model} = this;
    const id = required(tag, 'key');
    const declared = model.find(domain, id) ??
      DOMAINS.map(other => model.find(other, id)).find(Boolean) ?? {
        name: checkName(id, tag.line),
        read: String,
      };
    return {text: text => model.set(values, declared, text)};
  }
}
