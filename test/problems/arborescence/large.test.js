import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {instance, nestedCycles, sparse, WIDE_WEIGHTS} from '../../bench/instances.js';
import {oneWeight} from '../../support/expectations.js';
import {expectProved, GRAPHS, instancesOf, millionNodes, WEIGHTS} from '../../support/large.js';

const PROOF = {certificate: true};

describe.each(Object.entries({...WEIGHTS, ...WIDE_WEIGHTS}))(
  'with weights of the kind "%s"',
  (_, weights) => {
    test.each(['minimum', 'maximum'])('each %s arborescence has a valid certificate', sense => {
      for (const graph of instancesOf(GRAPHS, weights)) {
        for (const input of [graph, {...graph, root: 7}]) {
          expectProved(`${sense}RatioArborescence`, input, [{}], PROOF);
          expectProved(`${sense}Arborescence`, oneWeight(input), [{}], PROOF);
        }
      }
    });
  },
);

test.each(['integers', 'doubles'])(
  'a graph large enough for a sampled start keeps its certificate, on %s',
  kind => {
    const input = instance(sparse(5000, 25_000), WEIGHTS[kind])();
    expectProved('minimumRatioArborescence', input, [{}], PROOF);
    expectProved('maximumRatioArborescence', {...input, root: 0}, [{}], PROOF);
  },
);

test.each(['integers', 'doubles', 'nearTies'])(
  'with every edge both ways, on %s, it weighs what the spanning tree does',
  kind => {
    const input = oneWeight(instance(sparse(500, 2000), WEIGHTS[kind])());
    const {order, sources, targets, weights} = input;
    const both = {
      order,
      sources: [...sources, ...targets],
      targets: [...targets, ...sources],
      weights: [...weights, ...weights],
    };
    const {weight} = indexed.minimumSpanningTree(input);
    expect(indexed.minimumArborescence(both).weight).toEqual(weight);
    expect(indexed.minimumArborescence(both, {root: 99}).weight).toEqual(weight);
  },
);

test('sets that nest 50,000 deep are contracted, proved and checked', () => {
  const input = oneWeight(instance(nestedCycles(50_001))());
  const result = indexed.minimumArborescence(input, PROOF);
  const {sets} = result.certificate.duals;
  expect(sets.length).toBe(49_999);
  expect(sets.slice(1).every((set, i) => set.sets[0] === i && set.nodes.length === 1)).toBe(true);
  expect(indexed.verify(input, result)).toEqual({valid: true});
});

test('a ring of a million nodes loses one of its heaviest edges', () => {
  const {weight, roots} = indexed.minimumArborescence(millionNodes().ring);
  expect([String(weight), roots.length]).toEqual(['-1000001/10', 1]);
});
