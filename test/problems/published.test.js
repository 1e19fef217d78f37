import {readFileSync} from 'node:fs';
import Graph from 'graphology';
import karateClub from 'graphology-generators/social/karate-club.js';
import {describe, expect, test} from 'vitest';
import {flightGraph} from '../../docs/examples/flights-data.js';
import * as fractional from '../../src/index.js';
import * as indexed from '../../src/indexed/index.js';
import {CYCLES, hasCycles, readCircuit} from '../support/corpus.js';
import {oneWeight, saved} from '../support/expectations.js';

describe('delay over distance on 20,000 flights', () => {
  const [airports, twoSides] = [flightGraph(), flightGraph({twoSides: true})];
  const variants = {
    Cycle: [{}, {method: 'bisection'}],
    SpanningTree: [{}, {algorithm: 'prim'}, {method: 'bisection'}, {method: 'megiddo'}],
    Assignment: [{}, {algorithm: 'hungarian'}, {algorithm: 'scaling'}, {method: 'bisection'}],
  };

  test.each([
    ['minimum', 'Cycle', '-49/158'],
    ['maximum', 'Cycle', '571/232'],
    ['minimum', 'SpanningTree', '-3477/54494'],
    ['maximum', 'SpanningTree', '23347/61295'],
    ['minimum', 'Assignment', '-125/3946'],
    ['maximum', 'Assignment', '3393/20569'],
  ])('the %s ratio %s is %s', (sense, problem, ratio) => {
    const graph = problem === 'Assignment' ? twoSides : airports;
    for (const variant of variants[problem]) {
      const options = {
        getEdgeNumerator: 'delay',
        getEdgeDenominator: 'distance',
        certificate: true,
        ...variant,
      };
      const result = fractional[`${sense}Ratio${problem}`](graph, options);
      expect(String(result.ratio)).toBe(ratio);
      expect(fractional.verify(graph, saved(result), options)).toEqual({valid: true});
    }
  });
});

test("the densest part of Zachary's karate club has 42 edges on 16 nodes", () => {
  const graph = karateClub(Graph);
  const result = fractional.densestSubgraph(graph, {certificate: true});
  expect([String(result.ratio), result.edges.length, result.nodes.length]).toEqual([
    '21/8',
    42,
    16,
  ]);
  expect(fractional.verify(graph, result)).toEqual({valid: true});
});

describe("Dasdan's cycle benchmarks", () => {
  if (!hasCycles) {
    test('need the corpus', ({skip}) => {
      console.warn(`Skipped Dasdan's cycle benchmarks: there is no corpus at ${CYCLES}.`);
      skip();
    });
    return;
  }
  const [, ...rows] = readFileSync(`${CYCLES}/expected.tsv`, 'utf8').trim().split('\n');

  test.each(rows.map(row => row.split('\t').slice(0, 5)))(
    '%s has its known optima',
    (file, ...expected) => {
      const circuit = readCircuit(file);
      const found = ['minimumRatio', 'maximumRatio', 'minimumMean', 'maximumMean'].map(name => {
        const input = name.endsWith('Mean') ? oneWeight(circuit) : circuit;
        const result = indexed[`${name}Cycle`](input, {certificate: true});
        if (result) expect(indexed.verify(input, result)).toEqual({valid: true});
        return String(result?.ratio ?? 'none');
      });
      expect(found).toEqual(expected);
    },
  );
});
