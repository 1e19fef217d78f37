import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import * as shapes from '../../bench/instances.js';
import {oneWeight} from '../../support/expectations.js';
import {expectProved, GRAPHS, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';

describe.each(Object.entries({...WEIGHTS, ...shapes.WIDE_WEIGHTS}))(
  'with weights of the kind "%s"',
  (_, weights) => {
    test('each densest subgraph has a valid certificate', () => {
      instancesOf([...GRAPHS, shapes.powerLaw(300, 900)], weights).forEach(input => {
        const sizes = {...oneWeight(input), weights: input.numerators.map(Math.abs)};
        expectProved('densestSubgraph', sizes, [{}]);
        expectProved(
          'densestSubgraph',
          {...sizes, nodeWeights: input.denominators.slice(0, input.order)},
          [{}],
        );
      });
    });
  },
);

test.each(['integers', 'doubles', 'ones'])(
  'graphs that balance slowly keep their certificates, on %s',
  kind => {
    const slow = [shapes.uniform(3000, 4500), shapes.torus(50), shapes.path(2000)];
    for (const input of instancesOf(slow, WEIGHTS[kind])) {
      expectProved('densestSubgraph', oneWeight(input), [{}, {method: 'bisection'}]);
    }
  },
);

test('node weights across 300 orders of magnitude take few subproblems', () => {
  for (const input of instancesOf(GRAPHS, shapes.WIDE_WEIGHTS.denominators)) {
    const nodeWeights = input.denominators.slice(0, input.order);
    expect(indexed.densestSubgraph({...oneWeight(input), nodeWeights}).iterations).toBeLessThan(6);
  }
});

test("peeling leaves the caller's arrays as they were", () => {
  const make = () => oneWeight(shapes.instance(shapes.powerLaw(300, 900))());
  const input = make();
  expect(indexed.densestSubgraph(input).nodes.length).toBeLessThan(100);
  expect(input).toEqual(make());
});

test('a path of a million nodes is its own densest part', () => {
  const {ratio} = indexed.densestSubgraph({...millionNodes().path, weights: null});
  expect(String(ratio)).toBe('999999/1000000');
});
