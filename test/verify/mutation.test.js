import {readFileSync} from 'node:fs';
import {describe, expect, test} from 'vitest';
import * as fractional from '../../src/index.js';
import {caught, graphOf, saved} from '../support/expectations.js';
import {changed, JUNK, pathsOf} from '../support/forgery.js';
import {CASES, makeGraph} from '../released/cases.js';

const {verify, Rational} = fractional;
const fixtures = JSON.parse(readFileSync(new URL('../released/results-v1.json', import.meta.url)));

/** Defines a test only for the problems that it applies to. */
const testIf = applies => (applies ? test : () => {});

describe.each(Object.entries(CASES))('%s', (name, options) => {
  const graph = makeGraph();
  const critical = name !== 'findNegativeCycle' || undefined;
  const live = fractional[name](graph, {...options, certificate: true, critical});
  const result = saved(live);
  const reasonFor = (claim, on = graph) => {
    const {valid, reason} = verify(on, claim, options);
    expect(valid).toBe(false);
    return reason;
  };

  test('is valid live, back from JSON, and as format version 1 saved it', () => {
    for (const claim of [live, result, fixtures[name]])
      expect(verify(graph, claim, options)).toEqual({valid: true});
  });

  test('is invalid with a number off by 10^-40', () => {
    const paths = result.ratio
      ? [['ratio'], ['totals', 'numerator'], ['totals', 'denominator']]
      : [['weight']];
    for (const path of paths) {
      expect(
        reasonFor(changed(result, path, x => String(Rational.from(x).add('1e-40')))),
      ).toContain(path.at(-1));
    }
  });

  test('is invalid with any edge swapped, or any list cut short', () => {
    result.edges.forEach((_, i) => {
      for (const other of graph.edges().filter(edge => edge !== result.edges[i])) {
        reasonFor(changed(result, ['edges', i], () => other));
      }
    });
    for (const list of ['edges', 'nodes', 'pairs', 'unmatched', 'criticalEdges'].filter(
      key => result[key],
    )) {
      reasonFor(changed(result, [list], values => values.slice(1)));
    }
  });

  test('is invalid with its sense flipped', () => {
    reasonFor(
      changed(result, ['certificate', 'sense'], sense =>
        sense === 'minimum' ? 'maximum' : 'minimum',
      ),
    );
  });

  test('is invalid, and no crash, with any part of it malformed', () => {
    const checked = pathsOf(result).filter(([key]) => key !== 'iterations');
    for (const path of checked) {
      for (const junk of JUNK) {
        expect(reasonFor(changed(result, path, () => junk))).toEqual(expect.any(String));
      }
    }
  });

  const table = ['potentials', 'shares'].find(key => result.certificate[key]);
  testIf(table)('is invalid with a dual value of the solution changed, and names the place', () => {
    const used = table === 'shares' ? result.edges : result.nodes;
    result.certificate[table].values.forEach(([key], i) => {
      for (const step of used.includes(key) ? [1n, -1n] : []) {
        const claim = changed(result, ['certificate', table, 'values', i, 1], value =>
          String(BigInt(value) + step),
        );
        expect(reasonFor(claim)).toMatch(/(edge|node) "/);
      }
    });
  });

  testIf(critical)('is invalid once the graph has a better edge, and names it', () => {
    const better = makeGraph();
    const cost = name.startsWith('min') ? -1000 : 1000;
    better.addEdgeWithKey('new', 'x', 'b', {cost, time: name === 'densestSubgraph' ? 1000 : 1});
    expect(reasonFor(result, better)).toContain('"new"');
  });

  testIf(name.endsWith('Cycle'))('is invalid once one of its edges is turned round', () => {
    const turned = makeGraph();
    const [edge] = result.edges;
    turned.dropEdge(edge);
    turned.addEdgeWithKey(
      edge,
      graph.target(edge),
      graph.source(edge),
      graph.getEdgeAttributes(edge),
    );
    expect(reasonFor(result, turned)).toContain(`"${edge}"`);
  });

  testIf(critical)('is invalid for a feasible solution that adds up but is not the best', () => {
    const filterEdge = edge => edge !== result.edges[0];
    reasonFor(fractional[name](graph, {...options, filterEdge, certificate: true}));
  });
});

test.each(['SpanningTree', 'Cycle', 'Assignment'])(
  'a ratio %s is invalid once a total denominator can be negative',
  problem => {
    const options = {getEdgeNumerator: 'c', getEdgeDenominator: 'd'};
    const graph = graphOf([
      ['a', 'b', {c: 1, d: 1}],
      ['b', 'a', {c: 1, d: 1}],
    ]);
    const result = fractional[`minimumRatio${problem}`](graph, {...options, certificate: true});
    graph.addEdge('a', 'b', {c: 50, d: -5});
    expect(verify(graph, result, options)).toEqual({
      valid: false,
      reason: expect.stringMatching(/denominator/),
    });
  },
);

test('a result without a certificate is invalid, but a bad graph or a misspelt option is an error', () => {
  const graph = makeGraph();
  expect(verify(graph, fractional.minimumSpanningTree(graph)).reason).toContain(
    'certificate: true',
  );
  expect(verify(graph, null).valid).toBe(false);
  caught('invalid-graph', () => verify({}, fixtures.densestSubgraph));
  caught('invalid-option', () => verify(graph, fixtures.densestSubgraph, {getEdgeWieght: 'time'}));
});

test('an assignment is invalid where the solver would refuse: not full, or not bipartite', () => {
  const graph = graphOf(['ax', 'bx', 'cx', 'cy', 'cz'].map(([from, to]) => [from, to, {}]));
  const result = fractional.minimumWeightAssignment(graph, {certificate: true});
  expect(verify(graph, result)).toEqual({valid: true});
  expect(verify(graph, result, {requireFull: true}).reason).toContain('unmatched');
  graph.addEdgeWithKey('loop', 'x', 'x');
  expect(verify(graph, result).reason).toContain('"loop"');
});
