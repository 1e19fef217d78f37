/** Weights that are worked out from the nodes tie in bulk. The certificate is the judge. */
import {describe, expect, test} from 'vitest';
import * as indexed from '../../src/indexed/index.js';
import * as shapes from '../bench/instances.js';
import {oneWeight} from '../support/expectations.js';

function expectVerified(name, input, options = {}) {
  const given = name.includes('Ratio') ? input : oneWeight(input);
  const proved = indexed[name](given, {...options, certificate: true});
  expect(indexed.verify(given, proved, options)).toEqual({valid: true});
  expect(indexed[name](given, options).value).toBe(proved.value);
}

const GRAPH = shapes.sparse(240, 900);
const CASES = [
  ['RatioSpanningTree', GRAPH],
  ['RatioArborescence', GRAPH],
  ['RatioPath', shapes.layers(12, 20, 4)],
  ['RatioCycle', GRAPH],
  ['MeanCycle', shapes.smallComponents(60)],
  ['WeightAssignment', shapes.dense(60)],
  ['WeightAssignment', shapes.dense(40, 50), {unmatchedWeight: 0.3}],
  ['WeightAssignment', shapes.chain(450, 2)],
  ['RatioAssignment', shapes.band(450, 3)],
  ['RatioAssignment', shapes.bipartite(450, 1400)],
  ['RatioAssignment', shapes.bipartite(200, 600, false)],
  ['WeightMatching', GRAPH],
  ['WeightMatching', shapes.uniform(301, 700), {unmatchedWeight: 0.3}],
  ['RatioMatching', GRAPH],
];

describe.each(Object.entries(shapes.NODE_WEIGHTS))('with %s for weights', (kind, weights) => {
  test.each(CASES)('each %s has a valid certificate (%#)', (name, shape, options) => {
    const input = shapes.instance(shape, weights)();
    for (const sense of ['minimum', 'maximum']) expectVerified(sense + name, input, options);
  });

  test('a dense assignment and the densest subgraph have valid certificates', () => {
    expectVerified('minimumWeightAssignment', shapes.instance(shapes.dense(400), weights)());
    const input = shapes.instance(GRAPH, weights)();
    expectVerified('densestSubgraph', {...input, numerators: input.numerators.map(Math.abs)});
  });
});

test('a matching on sums with a few other edges has a valid certificate', () => {
  const spoilt = (random, graph) => {
    const [sum, d] = shapes.NODE_WEIGHTS.sums(random, graph);
    return [edge => (random.real() < 0.01 ? 2 * random.real() : sum(edge)), d];
  };
  const input = shapes.instance(shapes.sparse(3000, 9000), spoilt)();
  for (const name of ['maximumWeightMatching', 'minimumWeightMatching'])
    expectVerified(name, input);
});
