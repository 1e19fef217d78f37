import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import * as shapes from '../../bench/instances.js';
import {expectProved, GRAPHS, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';

describe.each(Object.entries(WEIGHTS))('with weights of the kind "%s"', (_, weights) => {
  test.each(['minimum', 'maximum'])('each %s tree has a valid certificate', sense => {
    for (const input of instancesOf(GRAPHS, weights)) {
      expectProved(`${sense}RatioSpanningTree`, input, [
        {},
        {algorithm: 'prim', method: 'megiddo'},
      ]);
    }
  });
});

test.each(['integers', 'doubles'])(
  'graphs large enough for the shortcuts keep their certificates, on %s',
  kind => {
    for (const input of instancesOf(
      [shapes.sparse(5000, 25_000), shapes.torus(70)],
      WEIGHTS[kind],
    )) {
      expectProved('maximumRatioSpanningTree', input, [{}, {algorithm: 'prim'}]);
    }
  },
);

test('a path of a million nodes is its own tree', () => {
  const {weight} = indexed.minimumSpanningTree(millionNodes().path, {algorithm: 'prim'});
  expect(String(weight)).toBe('-999997/10');
});
