import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import * as shapes from '../../bench/instances.js';
import {oneWeight} from '../../support/expectations.js';
import {expectProved, GRAPHS, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';

describe.each(Object.entries(WEIGHTS))('with weights of the kind "%s"', (_, weights) => {
  test.each(['minimum', 'maximum'])('each %s cycle has a valid certificate', sense => {
    for (const input of instancesOf(GRAPHS, weights)) {
      expectProved(`${sense}RatioCycle`, input, [{}]);
      expectProved(`${sense}MeanCycle`, oneWeight(input), [{}]);
    }
  });
});

test.each(['integers', 'doubles'])('a torus large enough for sweeps is proved, on %s', kind => {
  const [input] = instancesOf([shapes.torus(70)], WEIGHTS[kind]);
  expectProved('minimumRatioCycle', input, [{}, {method: 'bisection'}]);
  expectProved('maximumMeanCycle', oneWeight(input), [{}]);
});

test('a million nodes are one cycle in a ring, and have none in a path', () => {
  const {order, ring, path} = millionNodes();
  const {ratio, edges} = indexed.minimumMeanCycle(ring);
  expect([String(ratio), edges.length]).toEqual(['-1/10', order]);
  expect(String(indexed.findNegativeCycle(ring).weight)).toBe('-100000');
  expect(indexed.maximumMeanCycle(path)).toBeNull();
});
