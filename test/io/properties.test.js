import {gzipSync} from 'node:zlib';
import fc from 'fast-check';
import {MultiGraph} from 'graphology';
import {expect, test} from 'vitest';
import {FractionalError, readGraph, writeGraph} from 'graphology-fractional/io';
import {READ_FORMATS} from '../../src/io/options.js';
import {check} from '../support/arbitraries.js';
import {rowsOf} from './helpers.js';
import {SAMPLES} from './samples.js';

const unit = fc.constantFrom(...`a1=+-@'",;.<&#%{é😀 \t\n`);
const text = fc.string({unit, minLength: 1, maxLength: 6}).filter(each => each === each.trim());
const name = fc.oneof(text, fc.constantFrom('NA', '1', '2', '007', 'source', 'from', 'valueOf'));
const number = fc.oneof(fc.integer(), fc.double({noNaN: true})).map(value => value + 0);
const decimals = fc.constantFrom('9007199254740993', '0.10000000000000000001');
const digits = fc.oneof(decimals, fc.constantFrom('1e400', '-7/3'));
const note = text.filter(each => Number.isNaN(Number(each)));
const record = (fields, requiredKeys = []) =>
  fc.record(fields, {requiredKeys, noNullPrototype: true});

const values = {cost: number, exact: digits, 'a "<note>"': note, flag: fc.boolean()};
const edge = fc.tuple(
  fc.nat(),
  fc.nat(),
  fc.boolean(),
  record({weight: fc.oneof(number, decimals), ...values}, ['weight']),
);
const node = fc.tuple(name, record({label: text, x: number, size: number, ...values}));

const graphs = fc
  .tuple(
    fc.uniqueArray(node, {selector: ([key]) => key, minLength: 1, maxLength: 5}),
    fc.uniqueArray(fc.tuple(text, edge), {selector: ([key]) => key, maxLength: 6}),
    record({title: note}),
  )
  .map(([nodes, edges, attributes]) => {
    const graph = new MultiGraph();
    graph.replaceAttributes(attributes);
    for (const [key, own] of nodes) graph.addNode(key, own);
    for (const [key, [from, to, undirected, own]] of edges) {
      const [source, target] = [from, to].map(index => nodes[index % nodes.length][0]);
      // graphology's own methods cannot join a node of that name.
      if (source === 'valueOf' || target === 'valueOf') continue;
      graph[undirected ? 'addUndirectedEdgeWithKey' : 'addDirectedEdgeWithKey'](
        key,
        source,
        target,
        own,
      );
    }
    return graph;
  });

const directionsOf = graph => graph.mapEdges(key => graph.isDirected(key));

/** JSON spells a node's infinity as a string. */
const spelt = graph =>
  JSON.stringify(graph.mapNodes((key, own) => [key, Object.entries(own).map(String).sort()]));

test.each(['json', 'gexf', 'graphml', 'csv'])('any graph survives %s', format => {
  const survives = graph => {
    const again = readGraph(Buffer.from(writeGraph(graph, format)));
    expect(rowsOf(again)).toEqual(rowsOf(graph));
    expect(directionsOf(again)).toEqual(directionsOf(graph));
    if (format === 'csv') return;
    expect(again.edges()).toEqual(graph.edges());
    expect(again.getAttributes()).toEqual(graph.getAttributes());
    if (format === 'json') expect(spelt(again)).toBe(spelt(graph));
    else expect(again.export().nodes).toEqual(graph.export().nodes);
  };
  check(graphs, survives, 300);
});

const PIECES = [
  ...'"\'<>&[]{}(),;:#%*\\-.0 \t\n\0\xff',
  '',
  'NA',
  '__proto__',
  'constructor',
  '1e999',
  'null',
];

/** Each blow replaces a stretch with a piece of syntax, or with another stretch. */
const blows = fc.array(
  fc.tuple(
    fc.nat(),
    fc.oneof(fc.nat(3), fc.nat(200)),
    fc.oneof(fc.constantFrom(...PIECES), fc.nat()),
  ),
  {minLength: 1, maxLength: 4},
);

function damaged(whole, damage) {
  return damage.reduce((file, [place, length, piece]) => {
    const at = place % (file.length + 1);
    const insert =
      typeof piece === 'string' ? piece : whole.substr(piece % whole.length, piece % 40);
    return file.slice(0, at) + insert + file.slice(at + length);
  }, whole);
}

const options = record({
  format: fc.constantFrom(...READ_FORMATS),
  twoSided: fc.boolean(),
  simple: fc.boolean(),
  columns: fc.constant(['cost']),
  nodes: blows.map(damage => damaged('id,mass\na,1\n"b",2.5\n', damage)),
});

const FILES = {...SAMPLES, 'g.csv.gz': gzipSync(SAMPLES['g.csv']).toString('latin1')};

test.each(Object.keys(FILES))('a damaged %s gives a graph or a FractionalError', fileName => {
  const settings = fc.oneof(fc.constantFrom({}, {fileName}), options);
  const isOrderly = ([damage, given]) => {
    const file = damaged(FILES[fileName], damage);
    let outcome;
    try {
      outcome = readGraph(Buffer.from(file, 'latin1'), given).export();
    } catch (error) {
      outcome = error;
    }
    if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(FractionalError);
    else expect(outcome.edges).toBeInstanceOf(Array);
  };
  check(fc.tuple(blows, settings), isOrderly, 300);
});
