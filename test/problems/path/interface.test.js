/** The worker and the command exist only as built, so these tests import the package by name. */
import {MultiGraph} from 'graphology';
import * as main from 'graphology-fractional';
import * as indexed from 'graphology-fractional/indexed';
import * as worker from 'graphology-fractional/worker';
import {expect, test} from 'vitest';
import {workspace} from '../../cli/helpers.js';
import {graphOf, saved} from '../../support/expectations.js';

const ROWS = [
  ['a', 't', 4, 1],
  ['s', 'a', 1, 1],
  ['s', 'b', 4, 9],
  ['b', 't', 2, 3],
  ['a', 'b', 9, 4],
];
const makeGraph = () =>
  graphOf(
    ROWS.map(([from, to, weight, time]) => [from, to, {weight, time}]),
    MultiGraph,
  );
const RATIO = {getEdgeNumerator: 'weight', getEdgeDenominator: 'time'};
const failure = fields => expect.objectContaining(fields);

test.each([
  ['minimumWeightPath', {}, 'sat', 5],
  ['maximumWeightPath', {}, 'sabt', 12],
  ['minimumRatioPath', RATIO, 'sbt', 0.5],
  ['maximumRatioPath', RATIO, 'sat', 2.5],
  ['maximumWeightPath', {from: 'a', to: ['b', 'a']}, 'ab', 9],
])('%s answers in keys and marks the graph, in a worker too', async (name, given, route, value) => {
  const options = {...given, certificate: true, critical: true};
  for (const entry of [main, worker]) {
    const graph = makeGraph();
    const result = await entry[name].assign(graph, options);
    expect(result).toMatchObject({nodes: [...route], value});
    expect(graph.filterEdges((_, {optimal}) => optimal)).toEqual([...result.edges].sort());
    expect(main.verify(graph, saved(result), options)).toEqual({valid: true});
  }
});

test('the default ends are those of the usable edges', () => {
  const graph = makeGraph();
  graph.setEdgeAttribute('e1', 'weight', Infinity);
  expect(main.minimumWeightPath(graph).nodes).toEqual(['a', 't']);
  expect(main.minimumWeightPath(graph, {filterEdge: edge => edge !== 'e3'}).value).toBe(4);
});

test.each([{from: 't'}, {from: 'a', to: 'a'}, {to: []}, {filterEdge: () => false}])(
  'there is no path for %j',
  options => {
    expect(main.minimumWeightPath(makeGraph(), options)).toBeNull();
    expect(main.maximumRatioPath(makeGraph(), {...RATIO, ...options})).toBeNull();
  },
);

test('a cycle or an undirected edge is an error that names its edges', async () => {
  const graph = makeGraph();
  graph.addDirectedEdgeWithKey('loop', 'b', 'b');
  await expect(worker.minimumWeightPath(graph)).rejects.toMatchObject({
    code: 'cyclic',
    edges: ['loop'],
  });
  graph.addUndirectedEdgeWithKey('both', 's', 't');
  expect(() => main.minimumWeightPath(graph)).toThrow(
    failure({code: 'undirected-edge', edges: ['both']}),
  );
});

test.each([{from: 'nobody'}, {to: ['t', null]}, {to: {}}, {requireFull: true}])(
  '%j is refused',
  options => {
    expect(() => main.minimumWeightPath(makeGraph(), options)).toThrow(
      failure({code: 'invalid-option'}),
    );
  },
);

test('on arrays, the ends may be a typed array but no key', () => {
  const input = {order: 3, sources: [0, 1], targets: [1, 2], weights: null};
  expect(indexed.minimumWeightPath(input, {to: Uint8Array.of(1, 2)}).nodes).toEqual([0, 1]);
  expect(() => indexed.minimumWeightPath(input, {to: '1'})).toThrow(
    failure({code: 'invalid-option'}),
  );
});

test('the subcommand takes --from and --to, and verify takes its result', () => {
  const {run} = workspace({'g.csv': `source,target,weight,time\n${ROWS.join('\n')}\n`});
  const flags = '--from s --to a --to b --maximize';
  const {stdout} = run(`path g.csv ${flags} --certificate --json`);
  expect(JSON.parse(stdout).nodes).toEqual(['s', 'a', 'b']);
  expect(run(`verify g.csv - ${flags}`, stdout).status).toBe(0);
  expect(run('verify g.csv -', stdout).status).toBe(1);
  expect(run('path g.csv --from t').status).toBe(1);
  const cyclic = run('path routes.csv');
  expect([cyclic.status, cyclic.stderr]).toEqual([2, expect.stringContaining('has a cycle')]);
});
