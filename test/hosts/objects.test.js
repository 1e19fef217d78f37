/** Options that are no literals, and results that have been cloned. */
import * as main from 'graphology-fractional';
import * as indexed from 'graphology-fractional/indexed';
import {readGraph} from 'graphology-fractional/io';
import * as worker from 'graphology-fractional/worker';
import {describe, expect, test} from 'vitest';
import {CASES, makeGraph} from '../released/cases.js';
import {graphOf} from '../support/expectations.js';

/** An instance whose class has each function as a method, and each value behind a getter. */
function asInstance(literal) {
  class Options {
    #held = literal;
    static read = (options, name) => options.#held[name];
    helper() {}
  }
  for (const [name, value] of Object.entries(literal)) {
    const asMethod = {
      value(...parts) {
        return Options.read(this, name)(...parts);
      },
    };
    const asGetter = {
      get() {
        return Options.read(this, name);
      },
    };
    Object.defineProperty(
      Options.prototype,
      name,
      typeof value === 'function' ? asMethod : asGetter,
    );
  }
  return new Options();
}

describe.each([
  ['a class instance', asInstance],
  ['inherited', Object.create],
  ['frozen', literal => Object.freeze({...literal})],
])('options that are %s act as a literal does', (_, disguise) => {
  test.each(Object.entries(CASES))('in %s', async (name, given) => {
    const filterEdge = (edge, _, source, target, from, to, undirected) =>
      source !== 'c' && from !== undefined && undirected === false;
    const options = {...given, filterEdge, certificate: true};
    const expected = main[name](makeGraph(), options);
    expect(main[name](makeGraph(), disguise(options))).toEqual(expected);
    expect(await worker[name](makeGraph(), disguise(options))).toEqual(expected);
    expect(main.verify(makeGraph(), expected, disguise(options))).toEqual({valid: true});
  });

  test('on arrays', () => {
    const input = {order: 3, sources: [0, 1, 1], targets: [1, 0, 2], weights: [1, 9, 4]};
    const options = {root: 1, certificate: true};
    const result = indexed.minimumArborescence(disguise(input), disguise(options));
    expect(result.value).toBe(13);
    expect(indexed.minimumArborescence(disguise({...input, ...options}))).toEqual(result);
    expect(indexed.verify(disguise(input), result, disguise(options))).toEqual({valid: true});
    expect(indexed.verify(input, result, disguise({root: 0})).valid).toBe(false);
  });

  test('on items', () => {
    const input = {numerators: [1, 30], denominators: [1, 20], size: 1};
    const offset = {numeratorOffset: 10};
    expect(main.minimumRatioSubset(disguise(input), disguise(offset)).items).toEqual([1]);
    expect(main.minimumRatioSubset(disguise({...input, ...offset})).value).toBe(2);
  });

  test('for a file', () => {
    const graph = readGraph('p,q\na,b\n', disguise({source: 'q', target: 'p'}));
    expect(graph.hasDirectedEdge('b', 'a')).toBe(true);
  });
});

describe('a cloned result', () => {
  test.each(Object.entries(CASES))('of %s is valid', (name, given) => {
    const options = {...given, certificate: true};
    const clone = structuredClone(main[name](makeGraph(), options));
    expect(main.verify(makeGraph(), clone, options)).toEqual({valid: true});
  });

  test('has ratios that are weights everywhere', () => {
    const third = structuredClone(main.Rational.from('1/3'));
    expect(String(main.Rational.from(third).add(third))).toBe('2/3');
    const graph = graphOf([['a', 'b', {weight: third}]]);
    const options = {getEdgeNumerator: 'weight', getEdgeDenominator: null, numeratorOffset: third};
    expect(String(main.minimumRatioSpanningTree(graph, options).ratio)).toBe('2/3');
    const matrix = {weights: [[third, 1]], unmatchedWeight: third};
    expect(String(indexed.minimumWeightAssignment(matrix).weight)).toBe('2/3');
    const items = {numerators: [third], denominators: [1], sizes: [third], capacity: third};
    expect(String(main.maximumRatioKnapsack(items).ratio)).toBe('1/3');
  });

  test('need not be in lowest terms, but needs bigints and a denominator', () => {
    expect(String(main.Rational.from({numerator: 2n, denominator: -6n}))).toBe('-1/3');
    expect(() => main.Rational.from({numerator: 1n, denominator: 0n})).toThrow(
      main.FractionalError,
    );
    expect(() => main.Rational.from({numerator: 1, denominator: 3})).toThrow(main.FractionalError);
  });
});
