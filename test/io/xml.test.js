import {describe, expect, test, vi} from 'vitest';
import {readGraph} from 'graphology-fractional/io';
import {expectRefusal, rowsOf, valuesOf} from './helpers.js';

const NODES = '<node id="a"/><node id="b"/>';
const edge = (attributes = '', body = '') =>
  `<edge source="a" target="b" ${attributes}>${body}</edge>`;
const value = (id, text) => `<attvalue for="${id}" value="${text}"/>`;
const values = (...all) => `<attvalues>${all.join('')}</attvalues>`;
const declare = (id, title, type) =>
  `<attributes class="edge"><attribute id="${id}" title="${title}" type="${type}"/></attributes>`;
const gexf = (edges, model = '') =>
  `<gexf><graph defaultedgetype="directed">${model}<nodes>${NODES}</nodes>\n` +
  `<edges>${edges}</edges></graph></gexf>`;
const graphml = (body, keys = '') =>
  `<graphml>${keys}<graph edgedefault="directed">${NODES}\n${body}</graph></graphml>`;

describe('GEXF', () => {
  test('keeps digits and text, under the titles of every block', () => {
    const model = declare('c', 'Cost', 'long') + declare(1, 'code', 'string');
    const body = values(value('c', '9007199254740993'), value(1, '12'));
    const graph = readGraph(gexf(edge('weight="0.10000000000000000001"', body), model));
    expect(rowsOf(graph)).toEqual([
      ['a', 'b', {weight: '0.10000000000000000001', Cost: '9007199254740993', code: '12'}],
    ]);
  });

  test('gives an edge with no id a key that is free, and the same each time', () => {
    expect(readGraph(gexf(edge() + edge('id="0"') + edge())).edges()).toEqual(['_0', '0', '2']);
  });

  test('reads a declared encoding, blank lines before it, and comments in the metadata', () => {
    const meta = '<gexf><meta><!-- note --><creator>\xb9</creator></meta>';
    const text = `\n<?xml version="1.0" encoding="ISO-8859-2"?>${gexf('').replace('<gexf>', meta)}`;
    expect(readGraph(Buffer.from(text, 'latin1')).getAttributes()).toEqual({creator: 'š'});
  });
});

describe('GraphML', () => {
  test('reads keys for all domains, with defaults and exact digits', () => {
    const keys =
      '<key id="y" for="graphml"/>' +
      '<key id="k" for="all" attr.name="cost" attr.type="double"><default>2.50</default></key>';
    const data = text => edge('', `<data key="k">${text}</data>`);
    const graph = readGraph(graphml(edge() + data('9007199254740993') + data('INF'), keys));
    expect(valuesOf(graph, 'cost')).toEqual([2.5, '9007199254740993', Infinity]);
  });

  test('keeps edges that share an id, each with its own direction', () => {
    const graph = readGraph(graphml(edge('id="0"') + edge('id="0" directed="false"')));
    expect(graph.mapEdges(key => [key, graph.isDirected(key)])).toEqual([
      ['0', true],
      ['1', false],
    ]);
  });

  test("a group does not take its members' attributes", () => {
    const group = '<node id="g"><graph><node id="m"><data key="k">x</data></node></graph></node>';
    const graph = readGraph(graphml(group, '<key id="k" for="node" attr.name="name"/>'));
    expect(graph.getNodeAttributes('g')).toEqual({});
    expect(graph.getNodeAttributes('m')).toEqual({name: 'x'});
  });
});

describe('refusals', () => {
  const attributes = Array.from({length: 200}, (_, index) => `a${index}=""`).join(' ');
  const twice = values(value(0, 1), value(0, 2));

  test.each([
    ['a missing node', gexf('<edge source="a" target="z"/>'), /line 2: .*"z"/],
    ['a missing end', graphml('<edge source="a"/>'), /line 2: <edge> has no target/],
    ['a repeated node', graphml('<node id="a"/>'), /line 2: .*"a" is declared twice/],
    ['a repeated edge', gexf(edge('id="e"').repeat(2)), /line 2: .*"e" is declared twice/],
    ['an undeclared value', gexf(edge('', values(value('q', 1)))), /line 2: .*"q"/],
    ['values over time', gexf(edge('', twice), declare(0, 'c', 'float')), /several values/],
    ['an unknown direction', gexf(edge('type="sideways"')), /line 2: .*"sideways"/],
    ['a hyperedge', graphml('<hyperedge/>'), /line 2: .*hyperedge/],
    ['two graphs', graphml('</graph><graph>'), /line 2: a second <graph>/],
    ['no graph', '<gexf/>', /no <graph>/],
    ['a web page', '<html></html>', /"html"/],
    ['an unquoted value', gexf(edge('id=e')), /line 2: the XML is broken/],
    ['an entity', `<!DOCTYPE gexf [<!ENTITY e "x">]>${gexf(edge('id="&e;"'))}`, /entities/],
    ['deep nesting', gexf('<a>'.repeat(100_000)), /nested more than 100/],
    ['dense tags', gexf('<a/>'.repeat(1_500_000)), /1,500,000 tags/],
    ['dense attributes', gexf(edge(attributes)), /more than 100 attributes/],
  ])('%s is an invalid file', (_, text, message) => expectRefusal(text, message));

  test('a file cut anywhere is refused, and nothing is logged', () => {
    const spies = ['error', 'warn'].map(name => vi.spyOn(console, name));
    for (const text of [gexf(edge('weight="2"')), graphml(edge())]) {
      for (let end = 1; end < text.length; end++) expectRefusal(text.slice(0, end), /XML/);
    }
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });
});
