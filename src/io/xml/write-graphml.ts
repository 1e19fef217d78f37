/** Writes GraphML, with one key for each attribute of the graph, its nodes and its edges. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {forEachAttributes} from '../attributes.js';
import {CHANNELS} from './graphml.js';
import {
  checkSize,
  declare,
  defaultDirection,
  escaped,
  isPresent,
  Markup,
  valueText,
  type Field,
} from './markup.js';
import type {Domain} from './model.js';

/** Declares a domain's keys, and gives the function that writes an element's `<data>`. */
function addKeys(markup: Markup, graph: AbstractGraph, domain: Domain): (of: Attributes) => string {
  const fields = new Map<string, Field>();
  const survey = (attributes: Attributes): void => {
    for (const [name, value] of Object.entries(attributes)) {
      if (isPresent(value)) declare(fields, name, value);
    }
  };
  if (domain === 'graph') survey(graph.getAttributes());
  else forEachAttributes(graph, domain, (_, attributes) => survey(attributes));
  checkSize('attributes', fields.size);

  // As numbers, these three would be read back as one colour.
  const hasChannels = CHANNELS.every(name => fields.has(name));
  const idOf = ({id}: Field): string => domain[0] + id;
  for (const [name, field] of fields) {
    if (hasChannels && CHANNELS.includes(name)) field.type = 'string';
    const meaning = `attr.name="${escaped(name)}" attr.type="${field.type}"`;
    markup.add(`  <key id="${idOf(field)}" for="${domain}" ${meaning}/>`);
  }
  return attributes => {
    let data = '';
    for (const [name, value] of Object.entries(attributes)) {
      if (!isPresent(value)) continue;
      const field = fields.get(name) as Field;
      data += `<data key="${idOf(field)}">${valueText(value, field.type)}</data>`;
    }
    return data;
  };
}

function element(name: string, identity: string, data: string): string {
  return `    <${name} ${identity}${data ? `>${data}</${name}>` : '/>'}`;
}

export function writeGraphml(graph: AbstractGraph): string {
  const markup = new Markup(graph);
  const direction = defaultDirection(graph);
  markup.add('<graphml xmlns="http://graphml.graphdrawing.org/xmlns">');
  const graphData = addKeys(markup, graph, 'graph');
  const nodeData = addKeys(markup, graph, 'node');
  const edgeData = addKeys(markup, graph, 'edge');
  markup.add(`  <graph edgedefault="${direction}">${graphData(graph.getAttributes())}`);
  graph.forEachNode((key, attributes) => {
    markup.add(element('node', `id="${escaped(key)}"`, nodeData(attributes)));
  });
  graph.forEachEdge((key, attributes, source, target, _from, _to, undirected) => {
    const ends = `id="${escaped(key)}" source="${escaped(source)}" target="${escaped(target)}"`;
    const isUsual = undirected === (direction === 'undirected');
    const identity = isUsual ? ends : `${ends} directed="${!undirected}"`;
    markup.add(element('edge', identity, edgeData(attributes)));
  });
  markup.add('  </graph>\n</graphml>');
  return markup.finish();
}
