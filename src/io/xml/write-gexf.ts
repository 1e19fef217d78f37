/** Writes GEXF 1.2. A value goes to one of GEXF's own fields only if that field can hold it. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {cellText, forEachAttributes, type Kind} from '../attributes.js';
import {isDecimal} from '../numbers.js';
import {
  checkSize,
  declare,
  defaultDirection,
  escaped,
  isPresent,
  Markup,
  NOT_IN_XML,
  valueText,
  type Field,
} from './markup.js';

const NAMESPACE = 'http://www.gexf.net/1.2draft';
const HEX = /^#(?:[\da-f]{3}){1,2}$/i;
const RGB = /^rgba?\((\d+), ?(\d+), ?(\d+)(?:, ?([\d.]+))?\)$/i;
const AXES = ['x', 'y', 'z'];
const VIZ_NUMBERS = {node: [...AXES, 'size'], edge: ['thickness']};

/** Other readers look for these elements anywhere in the file. */
const STRUCTURE = /^(?:graph|meta|node|edge|attributes|default|__proto__)$/i;

/** Whether a graph attribute can be an element of the metadata. */
export function fitsMetadata(name: string, value: unknown): boolean {
  const isScalar = ['string', 'number', 'boolean'].includes(typeof value);
  const isTag = /^[a-z_][\w.-]*$/i.test(name) && !STRUCTURE.test(name);
  return isScalar && isTag && !NOT_IN_XML.test(String(value));
}

function addMetadata(markup: Markup, {lastModifiedDate: date, ...others}: Attributes): void {
  const isDated = date && fitsMetadata('lastModifiedDate', date);
  markup.add(`  <meta${isDated ? ` lastmodifieddate="${escaped(String(date))}"` : ''}>`);
  for (const [name, value] of Object.entries(others)) {
    if (fitsMetadata(name, value)) markup.add(`    <${name}>${escaped(String(value))}</${name}>`);
  }
  markup.add('  </meta>');
}

function hasOwnField(kind: Kind, name: string, value: unknown): boolean {
  if (name === 'label') return value !== '';
  if (name === 'color') return typeof value === 'string' && (HEX.test(value) || RGB.test(value));
  if (name !== 'weight') return VIZ_NUMBERS[kind].includes(name) && Number.isFinite(value);
  const text = cellText(value);
  return kind === 'edge' && (isDecimal(text) || /^(?:-?Infinity)?$/.test(text));
}

function addDeclarations(markup: Markup, graph: AbstractGraph, kind: Kind): Map<string, Field> {
  const fields = new Map<string, Field>();
  forEachAttributes(graph, kind, (_, attributes) => {
    for (const [name, value] of Object.entries(attributes)) {
      if (isPresent(value) && !hasOwnField(kind, name, value)) declare(fields, name, value);
    }
  });
  checkSize('attributes', fields.size);
  if (fields.size === 0) return fields;
  markup.add(`    <attributes class="${kind}">`);
  for (const [name, {id, type}] of fields) {
    const spelt = type === 'int' ? 'integer' : type;
    markup.add(`      <attribute id="${id}" title="${escaped(name)}" type="${spelt}"/>`);
  }
  markup.add('    </attributes>');
  return fields;
}

function colorElement(color: string): string {
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  const channels =
    RGB.exec(color)?.slice(1) ?? [1, 3, 5].map(at => Number(`0x${digits.slice(at, at + 2)}`));
  const [r, g, b, a] = channels;
  return `<viz:color r="${r}" g="${g}" b="${b}"${a === undefined ? '' : ` a="${a}"`}/>`;
}

/** One line for a node or an edge, whose start tag begins with `identity`. */
function element(
  kind: Kind,
  identity: string,
  given: Attributes,
  fields: Map<string, Field>,
): string {
  let [own, values, viz, position] = ['', '', '', ''];
  for (const [name, value] of Object.entries(given)) {
    if (!isPresent(value)) continue;
    if (!hasOwnField(kind, name, value)) {
      const {id, type} = fields.get(name) as Field;
      values += `<attvalue for="${id}" value="${valueText(value, type)}"/>`;
    } else if (name === 'label') own += ` label="${valueText(value, 'string')}"`;
    else if (name === 'weight') own += ` weight="${valueText(value, 'double')}"`;
    else if (name === 'color') viz += colorElement(value);
    else if (AXES.includes(name)) position += ` ${name}="${value}"`;
    else viz += `<viz:${name} value="${value}"/>`;
  }
  const content =
    (values && `<attvalues>${values}</attvalues>`) +
    viz +
    (position && `<viz:position${position}/>`);
  return `      <${kind} ${identity}${own}${content ? `>${content}</${kind}>` : '/>'}`;
}

export function writeGexf(graph: AbstractGraph): string {
  const markup = new Markup(graph);
  const direction = defaultDirection(graph);
  markup.add(`<gexf version="1.2" xmlns="${NAMESPACE}" xmlns:viz="${NAMESPACE}/viz">`);
  addMetadata(markup, graph.getAttributes());
  markup.add(`  <graph defaultedgetype="${direction}">`);
  const nodeFields = addDeclarations(markup, graph, 'node');
  const edgeFields = addDeclarations(markup, graph, 'edge');
  markup.add('    <nodes>');
  graph.forEachNode((key, attributes) => {
    markup.add(element('node', `id="${escaped(key)}"`, attributes, nodeFields));
  });
  markup.add('    </nodes>\n    <edges>');
  graph.forEachEdge((key, attributes, source, target, _from, _to, undirected) => {
    const type = undirected ? 'undirected' : 'directed';
    const ends = `id="${escaped(key)}" source="${escaped(source)}" target="${escaped(target)}"`;
    const identity = type === direction ? ends : `${ends} type="${type}"`;
    markup.add(element('edge', identity, attributes, edgeFields));
  });
  markup.add('    </edges>\n  </graph>\n</gexf>');
  return markup.finish();
}
