/** Sizes that enumeration cannot reach. Here the certificate, or the construction, is the judge. */
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import * as shapes from '../../bench/instances.js';
import {oneWeight} from '../../support/expectations.js';
import {GRAPHS, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';
import {randomSource} from '../../support/random.js';
import {clusters, onions, triangles} from './graphs.js';

function proved(name, input) {
  const result = indexed[name](input, {certificate: true});
  expect(indexed.verify(input, result)).toEqual({valid: true});
  return result;
}

function expectAllProved(input) {
  const unmatchedWeight = input.numerators.slice(0, input.order);
  const plain = oneWeight(input);
  proved('minimumWeightMatching', plain);
  proved('maximumWeightMatching', plain);
  proved('minimumWeightMatching', {...plain, unmatchedWeight});
  proved('maximumWeightMatching', {...plain, unmatchedWeight, maxCardinality: true});
  proved('minimumRatioMatching', input);
  proved('maximumRatioMatching', {...input, maxCardinality: false, denominatorOffset: 500});
}

/** How many sets of a certificate lie around its most deeply nested node. */
function depthOf({certificate}) {
  const depths = [];
  for (const {sets} of certificate.duals.sets) {
    depths.push(1 + Math.max(0, ...sets.map(inner => depths[inner])));
  }
  return depths.reduce((a, b) => Math.max(a, b), 0);
}

const wide = Object.entries(shapes.WIDE_WEIGHTS);

test.each([...Object.entries(WEIGHTS), ...wide])('matchings on %s are proved', (_, weights) => {
  const graphs = [...GRAPHS, shapes.uniform(301, 400), shapes.powerLaw(300, 900)];
  instancesOf(graphs, weights).forEach(expectAllProved);
});

describe.each([
  ['integers', cost => cost],
  ['thirds in doubles', cost => cost / 3],
  ['bigints that doubles cannot tell apart', cost => String(10n ** 40n + BigInt(cost))],
])('with %s', (_, weigh) => {
  test('triangles of triangles nest, open up and are proved', () => {
    const depths = [1, 2, 3, 4, 5].map(seed => {
      const input = shapes.instance(triangles(5, weigh))(seed);
      expectAllProved(input);
      return depthOf(proved('minimumWeightMatching', oneWeight(input)));
    });
    expect(Math.max(...depths)).toBeGreaterThan(2);
  });

  test('20,000 nested blossoms overflow no stack, and name each node once', () => {
    const input = oneWeight(shapes.instance(onions(20_000, weigh))());
    const result = proved('minimumWeightMatching', input);
    expect(result.edges).toContain(input.sources.length - 1);
    expect(depthOf(result)).toBeGreaterThan(10_000);
    const {sets} = result.certificate.duals;
    expect(sets.flatMap(({nodes}) => nodes).length).toBeLessThanOrEqual(input.order);
  });
});

test('far clusters of odd size are joined by edges that are on no shortlist', () => {
  for (const seed of [1, 2, 3]) expectAllProved(shapes.instance(clusters(8 + seed, 15))(seed));
});

test('a path whose duals outgrow doubles gets its only perfect matching', () => {
  const order = 5000;
  const path = {order, ...shapes.edges(order - 1, edge => [edge, edge + 1])};
  const weights = Array.from(path.sources, edge => (edge % 2 === 0 ? 2 ** 41 + 1 : -(2 ** 41)));
  const {weight} = proved('minimumWeightMatching', {...path, weights});
  expect(String(weight)).toBe(String(2500n * (2n ** 41n + 1n)));
});

test('a path whose rounding errors add up past doubles gets its only perfect matching', () => {
  const order = 200;
  const level = 10n ** 38n / 7n;
  // The last edge is in no perfect matching. It hides that the others' two terms nearly cancel.
  const graph = {
    order,
    ...shapes.edges(order, edge => (edge < order - 1 ? [edge, edge + 1] : [0, 2])),
  };
  for (let seed = 1; seed <= 30; seed++) {
    const {integer} = randomSource(seed);
    const denominators = Array.from(graph.sources, (_, edge) =>
      BigInt(integer(edge === 0 ? 1 : 0, 3)),
    );
    const numerators = denominators.map(
      d => level * d + BigInt(integer(0, 2 ** (seed % 15))) * 10n ** 20n,
    );
    numerators[order - 1] = 1000n * level;
    const total = values =>
      values.reduce((sum, value, edge) => (edge % 2 === 0 ? sum + value : sum), 0n);
    const {edges, totals} = proved('minimumRatioMatching', {...graph, numerators, denominators});
    expect(edges).toHaveLength(order / 2);
    expect(String(totals.numerator)).toBe(String(total(numerators)));
    expect(String(totals.denominator)).toBe(String(total(denominators)));
  }
});

test('duals that overflow between two steps stay out of the certificate', () => {
  // The empty matching comes first, with a ratio near 10^300.
  const huge = 10n ** 300n;
  const {ratio} = proved('minimumRatioMatching', {
    order: 4,
    sources: [0, 0, 1, 0, 1, 2],
    targets: [1, 2, 2, 3, 3, 3],
    numerators: [5, 4, 8, 2, 9, 9],
    denominators: [3, 2, 3, 3, 2, 3],
    maxCardinality: false,
    numeratorOffset: `${huge + 1n}/${huge}`,
    denominatorOffset: `1/${huge}`,
  });
  expect(String(ratio)).toBe('1');
});

test('a ring of a million nodes takes every other edge', () => {
  const {ring} = millionNodes();
  expect(String(indexed.minimumWeightMatching(ring).weight)).toBe('-150000');
});
