/** Sizes that enumeration cannot reach. Here the certificate, or the construction, is the judge. */
import {expect} from 'vitest';
import * as indexed from '../../src/indexed/index.js';
import * as shapes from '../bench/instances.js';
import {PROOFS} from './expectations.js';

export const WEIGHTS = {
  ...shapes.WEIGHTS,
  'few integers': ({integer}) => [() => integer(-2, 2), () => integer(1, 2)],
  'integers whose sums overflow': ({integer}) => [() => integer(-(2 ** 50), 2 ** 50), () => 1],
  'near-ties far from zero': ({integer}) => [
    () => integer(1, 3) * (1 + integer(0, 9) * 2 ** -52),
    () => 0.1 * integer(1, 2),
  ],
  'the largest double beside small ones': ({integer, real}) => [
    () => (integer(0, 9) ? real() : Number.MAX_VALUE),
    () => 1 + real(),
  ],
  'doubles of every size': ({integer, real}) => [
    () => real() * 10 ** integer(-40, 40),
    () => 1 + real(),
  ],
};

export const GRAPHS = [
  shapes.sparse(300, 1500),
  shapes.torus(15),
  shapes.smallComponents(40),
  shapes.uniform(60, 2500),
];

export function expectProved(name, input, variants, proofs = PROOFS) {
  const values = variants.map(options => {
    const plain = indexed[name](input, options);
    const proved = indexed[name](input, {...options, ...proofs});
    expect(indexed.verify(input, proved)).toEqual({valid: true});
    expect(plain.edges).toEqual(proved.edges);
    return String(proved.ratio ?? proved.weight);
  });
  expect(new Set(values).size).toBe(1);
}

/** One instance of each shape, with these weights. */
export const instancesOf = (list, weights) => list.map(shape => shapes.instance(shape, weights)());

/** A ring of a million nodes with weights 0.1 and −0.3 in turn, and the path that it holds. */
export function millionNodes() {
  const order = 1_000_000;
  const sources = Int32Array.from({length: order}, (_, node) => node);
  const targets = sources.map(node => (node + 1) % order);
  const weights = Float64Array.from(sources, node => (node % 2 === 0 ? 0.1 : -0.3));
  const ring = {order, sources, targets, weights};
  const path = {
    order,
    sources: sources.slice(0, -1),
    targets: targets.slice(0, -1),
    weights: weights.slice(0, -1),
  };

  return {order, ring, path};
}
