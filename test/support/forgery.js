/** Indexed results that `verify` must refuse. */
import {expect} from 'vitest';
import * as indexed from '../../src/indexed/index.js';
import {saved} from './expectations.js';

/**
 * Makes a result of each solution by forbidding all other edges. Unless it ties with the optimum, it
 * is invalid for the whole input, with its own certificate and with the optimum's.
 */
export function expectBeatenRejected(name, input, solutions) {
  const [field, weights] = input.weights ? ['weight', 'weights'] : ['ratio', 'numerators'];
  const forbidden = name.startsWith('minimum') ? Infinity : -Infinity;
  const best = indexed[name](input, {certificate: true});
  for (const edges of solutions.filter(solution => solution.length > 0)) {
    const only = input[weights].map((weight, edge) => (edges.includes(edge) ? weight : forbidden));
    const other = indexed[name]({...input, [weights]: only}, {certificate: true});
    const ties = other[field].equals(best[field]);
    expect(indexed.verify(input, {...other, certificate: best.certificate}).valid).toBe(ties);
    if (!ties) expect(indexed.verify(input, other).valid).toBe(false);
  }
}

/** The path to every value in a JSON tree. */
export const pathsOf = (value, path = []) =>
  typeof value === 'object'
    ? [path, ...Object.keys(value).flatMap(key => pathsOf(value[key], [...path, key]))]
    : [path];

/** A saved copy of a result, with the value at `path` changed. */
export function changed(result, path, change) {
  const copy = {root: saved(result)};
  const keys = ['root', ...path];
  const parent = keys.slice(0, -1).reduce((value, key) => value[key], copy);
  parent[keys.at(-1)] = change(parent[keys.at(-1)]);
  return copy.root;
}

export const JUNK = [null, true, 'junk', 0.123, {}, [[]], '1e999999999', Object.create(null)];

/** The result is valid, and invalid with junk in the place of any value but `iterations`. */
export function expectJunkRejected(input, result) {
  expect(indexed.verify(input, result)).toEqual({valid: true});
  for (const path of pathsOf(saved(result)).filter(([key]) => key !== 'iterations')) {
    for (const junk of JUNK) {
      const {valid} = indexed.verify(
        input,
        changed(result, path, () => junk),
      );
      expect({path, junk, valid}).toEqual({path, junk, valid: false});
    }
  }
}
