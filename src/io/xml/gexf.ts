/** Reads GEXF 1.0 to 1.3. */
import type {Attributes} from 'graphology-types';
import {show} from '../../errors.js';
import type {Kind} from '../attributes.js';
import {checkName, type Draft} from '../draft.js';
import {broken} from '../faults.js';
import {exactValue} from '../numbers.js';
import {addViz, gexfReader} from './gexf-values.js';
import {readNumber, type Model} from './model.js';
import {required, type Scope, type Tag} from './walk.js';

/** Whether each type of edge is undirected. */
const TYPES = new Map([
  ['directed', false],
  ['undirected', true],
  ['mutual', true],
]);

export class Gexf {
  private isUndirected = true;

  constructor(
    private readonly draft: Draft,
    private readonly model: Model,
  ) {}

  /** A child of the root that is not the graph. */
  other(tag: Tag): Scope | void {
    if (tag.name !== 'meta') return this.member(tag);
    const {attributes} = this.draft;
    if (tag.attributes.lastmodifieddate) {
      attributes.lastModifiedDate = tag.attributes.lastmodifieddate;
    }
    return {
      child: ({name, line}) => ({
        text: text => {
          if (text.trim()) attributes[checkName(name.toLowerCase(), line)] = text;
        },
      }),
    };
  }

  graph({attributes, line}: Tag): Scope {
    const type = attributes.defaultedgetype || 'undirected';
    const isUndirected = TYPES.get(type.toLowerCase());
    if (isUndirected === undefined) {
      throw broken(`the edge type ${show(type)} is not directed or undirected.`, line);
    }
    this.isUndirected = isUndirected;
    return this.members;
  }

  private readonly members: Scope = {child: tag => this.member(tag)};

  private member(tag: Tag): Scope | void {
    if (tag.isForeign) return;
    if (tag.name === 'edge') return this.edge(tag);
    if (tag.name === 'node') return this.node(tag);
    return tag.name === 'attributes' ? this.declarations(tag) : this.members;
  }

  private declarations(block: Tag): Scope | void {
    const kind = block.attributes.class?.toLowerCase();
    if (kind !== 'node' && kind !== 'edge') return;
    return {
      child: tag => {
        if (tag.name !== 'attribute') return;
        const id = required(tag, 'id');
        const {title, type = ''} = tag.attributes;
        return this.model.declare([kind], id, {name: title || id, read: gexfReader(type)}, tag);
      },
    };
  }

  private node(tag: Tag): Scope {
    const attributes = ownFields(tag);
    this.draft.addNode(required(tag, 'id'), attributes, tag.line);
    return this.content('node', attributes);
  }

  private edge(tag: Tag): Scope {
    const attributes = ownFields(tag);
    const {id, type} = tag.attributes;
    const stated = type ? TYPES.get(type.toLowerCase()) : undefined;
    // NetworkX writes a user's attribute "type" where the direction belongs.
    if (type && stated === undefined) attributes.type = type;
    this.draft.addEdge({
      key: id || undefined,
      source: required(tag, 'source'),
      target: required(tag, 'target'),
      undirected: stated ?? this.isUndirected,
      attributes,
      line: tag.line,
    });
    return this.content('edge', attributes);
  }

  /** An `<attvalue>` overrides the element's own fields, and they override the defaults. */
  private content(kind: Kind, attributes: Attributes): Scope {
    const values: Attributes = {};
    const scope: Scope = {
      child: tag => {
        if (tag.name === 'attvalues') return scope;
        if (tag.name === 'attvalue') return this.addValue(kind, values, tag);
        addViz(attributes, tag);
        return this.member(tag);
      },
      end: () => {
        Object.assign(attributes, values);
        // Gephi keeps a weight that changes over time under this id, with a title of its own.
        const title = kind === 'edge' ? this.model.find(kind, 'weight')?.name : undefined;
        if (title && 'weight' in attributes && !Object.hasOwn(values, title)) {
          attributes[title] = attributes.weight;
        }
        this.model.fillDefaults(kind, attributes);
        if (title && Object.hasOwn(attributes, title)) attributes.weight = attributes[title];
      },
    };
    return scope;
  }

  private addValue(kind: Kind, values: Attributes, tag: Tag): void {
    const id = tag.attributes.id || required(tag, 'for');
    const declared = this.model.find(kind, id) ?? {name: checkName(id, tag.line), read: exactValue};
    this.model.set(values, declared, required(tag, 'value'));
  }
}

function ownFields({attributes: {label, weight, kind}}: Tag): Attributes {
  const attributes: Attributes = {};
  if (label) attributes.label = label;
  if (weight !== undefined) attributes.weight = readNumber(weight);
  if (kind) attributes.kind = kind;
  return attributes;
}
