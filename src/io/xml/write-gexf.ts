/** Writes GEXF. A value goes to one of GEXF's own fields only if that field can hold it. */
import write from 'graphology-gexf/common/writer.js';
import type {AbstractGraph, Attributes} from 'graphology-types';
import {Fault, show} from '../../errors.js';
import {cellText, forEachAttributes, type Kind} from '../attributes.js';
import {XML_LIMITS} from '../limits.js';
import {isDecimal} from '../numbers.js';

const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const COLOR = /^(?:#[\da-f]{3}|#[\da-f]{6}|rgba?\(\d+, ?\d+, ?\d+(?:, ?[\d.]+)?\))$/i;
const VIZ_NUMBERS = {node: ['x', 'y', 'z', 'size'], edge: ['thickness']};

/** Readers look for these elements anywhere in the file. */
const STRUCTURE = /^(?:graph|meta|node|edge|attributes|default)$/;

function unwritable(subject: string): Fault {
  return new Fault('invalid-graph', `GEXF cannot hold ${subject}. Write JSON.`);
}

function checked(text: string): string {
  if (NOT_IN_XML.test(text)) throw unwritable(`the control character in ${show(text)}`);
  return text;
}

/** Whether a graph attribute can be an element of the metadata. */
export function fitsMetadata(name: string, value: unknown): boolean {
  const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
  const isTag = /^[a-z_][\w.-]*$/i.test(name) && !STRUCTURE.test(name);
  return isScalar && isTag && !NOT_IN_XML.test(String(value));
}

/** The one type of each attribute. It is `string` where the values differ in type. */
function typesOf(graph: AbstractGraph, kind: Kind): Map<string, string> {
  const types = new Map<string, string>();
  forEachAttributes(graph, kind, (_, attributes) => {
    for (const [name, value] of Object.entries(attributes)) {
      if (value === null || value === undefined) continue;
      const isNative = typeof value === 'boolean' || (typeof value === 'number' && !isNaN(value));
      const type = isNative ? typeof value : 'string';
      types.set(name, (types.get(name) ?? type) === type ? type : 'string');
    }
  });
  for (const name of types.keys()) {
    // The writer keeps its declarations in a plain object.
    if (checked(name) in Object.prototype) throw unwritable(`an attribute named ${show(name)}`);
  }
  return types;
}

function formatter(graph: AbstractGraph, kind: Kind): (key: string, given: Attributes) => object {
  const types = typesOf(graph, kind);
  return (key, given) => {
    checked(key);
    const element: Attributes = {attributes: {}, viz: {}};
    for (const [name, value] of Object.entries(given)) {
      if (value === null || value === undefined) continue;
      const text = checked(cellText(value));
      const isWeight = name === 'weight' && kind === 'edge';
      if (name === 'label') element.label = text;
      else if (isWeight && (isDecimal(text) || /^(?:-?Infinity)?$/.test(text)))
        element.weight = text;
      else if (name === 'color' && COLOR.test(text)) element.viz.color = text;
      else if (VIZ_NUMBERS[kind].includes(name) && Number.isFinite(value))
        element.viz[name] = value;
      else element.attributes[name] = types.get(name) === 'string' ? text : value;
    }
    return element;
  };
}

/** An element takes up to 7 tags and attributes, and each of its values 3 more. */
function checkSize(graph: AbstractGraph): void {
  let parts = 0;
  for (const kind of ['node', 'edge'] as const) {
    forEachAttributes(graph, kind, (_, values) => (parts += 7 + 3 * Object.keys(values).length));
  }
  if (parts > XML_LIMITS.partsWritten) {
    throw new Fault('limit-exceeded', 'the graph is too large for GEXF. Write CSV or JSON.');
  }
}

export function writeGexf(graph: AbstractGraph): string {
  checkSize(graph);
  const metadata = Object.entries(graph.getAttributes()).filter(entry => fitsMetadata(...entry));
  const view = Object.create(graph, {
    getAttributes: {value: () => Object.fromEntries(metadata.map(([k, v]) => [k, String(v)]))},
  }) as AbstractGraph;
  return write(view, {formatNode: formatter(graph, 'node'), formatEdge: formatter(graph, 'edge')});
}
