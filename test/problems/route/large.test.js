import {expect, test} from 'vitest';
import {shortestPath, verify} from '../../../src/indexed/index.js';
import {
  instance,
  NODE_WEIGHTS,
  sparse,
  torus,
  WEIGHTS,
  WIDE_WEIGHTS,
} from '../../bench/instances.js';

test.each(Object.entries({...WEIGHTS, ...WIDE_WEIGHTS, ...NODE_WEIGHTS}))(
  'a route on %s is proved',
  (name, weights) => {
    for (const shape of [torus(40), sparse(2000, 8000)]) {
      const {order, sources, targets, numerators} = instance(shape, weights)(1);
      // Differences cancel round every cycle, but for their rounding.
      const lifted = name === 'differences' ? numerators.map(weight => weight + 1e-9) : numerators;
      const input = {order, sources, targets, weights: lifted, from: 0, to: [order - 1, 820]};
      expect(verify(input, shortestPath(input, {certificate: true}))).toEqual({valid: true});
    }
  },
);
