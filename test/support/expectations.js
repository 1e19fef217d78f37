import {MultiDirectedGraph} from 'graphology';
import {expect} from 'vitest';
import {FractionalError} from '../../src/index.js';
import * as indexed from '../../src/indexed/index.js';
import {best, bestRatio, sorted, union} from './enumerate.js';
import {compare, text, total, ZERO} from './fractions.js';

/** The error that `work` throws, which must be ours and have this code. */
export function caught(code, work) {
  let thrown;
  try {
    work();
  } catch (error) {
    thrown = error;
  }
  if (thrown !== undefined && !(thrown instanceof FractionalError)) throw thrown;
  expect(thrown?.code).toBe(code);
  return thrown;
}

/** A graph from rows of [source, target, attributes]. Edges are keyed e0, e1, … */
export function graphOf(rows, Graph = MultiDirectedGraph) {
  const graph = new Graph();
  rows.forEach(([source, target, attributes], i) =>
    graph.mergeEdgeWithKey(`e${i}`, source, target, attributes),
  );
  return graph;
}

export const saved = result => JSON.parse(JSON.stringify(result));

/** The default for `proofs` below. A problem without `critical` gives its own. */
export const PROOFS = {certificate: true, critical: true};

function expectOptimal(name, input, options, field, {value, optimal}, proofs = PROOFS) {
  const result = indexed[name](input, options);
  expect(String(result[field])).toBe(text(value));
  expect(optimal.map(sorted)).toContainEqual(sorted(result.edges));

  const proved = indexed[name](input, {...options, ...proofs});
  expect(proved.edges).toEqual(result.edges);
  expect(proved.criticalEdges).toEqual(proofs.critical && union(optimal));
  expect(indexed.verify(input, saved(proved))).toEqual({valid: true});
}

/** Compares an indexed ratio function, its ties and its certificate with enumeration. */
export function expectBestRatio(name, input, options, solutions, proofs) {
  const expected = bestRatio(solutions, input, name.slice(0, 7));
  if (expected === null) return expect(indexed[name](input, options)).toBeNull();
  if (expected !== 'non-positive')
    return expectOptimal(name, input, options, 'ratio', expected, proofs);

  const {edges} = caught('non-positive-denominator', () => indexed[name](input, options));
  expect(solutions.map(sorted)).toContainEqual(sorted(edges));
  expect(compare(total(input.denominators, edges, input.denominatorOffset), ZERO)).toBeLessThan(1);
}

export function expectBestWeight(name, input, options, solutions, proofs) {
  const expected = best(solutions, edges => total(input.weights, edges), name.slice(0, 7));
  expectOptimal(name, input, options, 'weight', expected, proofs);
}

/** The instance with its numerators as its only weights. */
export function oneWeight(input) {
  return {...input, weights: input.numerators, numerators: undefined, denominators: undefined};
}
