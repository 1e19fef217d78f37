import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import * as shapes from '../../bench/instances.js';
import {oneWeight} from '../../support/expectations.js';
import {expectProved, GRAPHS, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';

describe.each(Object.entries(WEIGHTS))('with weights of the kind "%s"', (_, weights) => {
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
});

test('a path of a million nodes is its own densest part', () => {
  const {ratio} = indexed.densestSubgraph({...millionNodes().path, weights: null});
  expect(String(ratio)).toBe('999999/1000000');
});
