import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {layers, WIDE_WEIGHTS} from '../../bench/instances.js';
import {range} from '../../support/enumerate.js';
import {caught, oneWeight} from '../../support/expectations.js';
import {expectProved, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';

const GRAPHS = [layers(20, 20, 5), layers(200, 3, 2)];
const ENDS = [{}, {from: [0, 1, 50], to: range(400).filter(node => node % 7 === 0)}];

describe.each(Object.entries({...WEIGHTS, ...WIDE_WEIGHTS}))(
  'with weights of the kind "%s"',
  (_, weights) => {
    test.each(['minimum', 'maximum'])('each %s path has a valid certificate', sense => {
      for (const graph of instancesOf(GRAPHS, weights)) {
        for (const input of ENDS.map(ends => ({...graph, ...ends}))) {
          expectProved(`${sense}RatioPath`, input, [{}]);
          expectProved(`${sense}WeightPath`, oneWeight(input), [{}]);
        }
      }
    });
  },
);

test('a path of a million nodes is followed to its end', () => {
  const {order, path} = millionNodes();
  const {weight, nodes, criticalEdges} = indexed.maximumWeightPath(path, {critical: true});
  expect([String(weight), nodes.length, criticalEdges.length]).toEqual([
    '-999997/10',
    order,
    order - 1,
  ]);
});

test('a ring of a million nodes is the cycle that the error names', () => {
  const {order, ring} = millionNodes();
  expect(caught('cyclic', () => indexed.minimumWeightPath(ring)).edges.length).toBe(order);
});
