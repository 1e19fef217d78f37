import {UndirectedGraph} from 'graphology';
import {expect, test} from 'vitest';
import * as main from '../../../src/index.js';
import * as indexed from '../../../src/indexed/index.js';
import {PRICE_TABLES, priceTable} from '../../bench/rates.js';
import {range} from '../../support/enumerate.js';
import {caught, graphOf, saved} from '../../support/expectations.js';

const pair = (there, back, Graph) =>
  graphOf(
    [
      ['a', 'b', there],
      ['b', 'a', back],
    ],
    Graph,
  );

test('a product is that of the decimals, where doubles say otherwise', () => {
  expect(0.1 * 3 * (10 / 3)).toBeGreaterThan(1);
  expect(main.findArbitrage(pair({rate: '3/10'}, {rate: '10/3'}))).toBeNull();
  const found = main.findArbitrage.assign(pair({rate: 0.3}, {rate: 10 / 3}));
  expect(saved(found)).toMatchObject({
    product: '20000000000000001/20000000000000000',
    value: 1,
    nodes: ['a', 'b'],
  });
});

test('the fee is taken from every trade, exactly', () => {
  const graph = pair({rate: 1.25}, {rate: 1.25});
  expect(main.findArbitrage(graph, {fee: 0.2})).toBeNull();
  expect(String(main.findArbitrage(graph, {fee: 0.1}).product)).toBe('81/64');
});

test('bad rates, fees and edges are errors', () => {
  for (const rate of [undefined, -1, Infinity, NaN])
    expect(
      caught('invalid-weight', () => main.findArbitrage(pair({rate: 1}, {rate}))).edges,
    ).toEqual(['e1']);
  for (const options of [{fee: 1}, {fee: -0.1}, {fee: 'some'}, {critical: true}])
    caught('invalid-option', () => main.findArbitrage(pair({rate: 1}, {rate: 1}), options));
  caught('undirected-edge', () =>
    main.findArbitrage(graphOf([['a', 'b', {rate: 2}]], UndirectedGraph)),
  );
});

test('a result is invalid with another product, or under a fee that eats its gain', () => {
  const graph = pair({rate: 1.25}, {rate: 1.25});
  const found = saved(main.findArbitrage(graph, {certificate: true}));
  expect(main.verify(graph, {...found, product: '2', value: 2}).valid).toBe(false);
  expect(main.verify(graph, {...found, product: '1', value: 1}, {fee: 0.2}).reason).toMatch(
    /not above 1/,
  );
});

test.each(Object.entries(PRICE_TABLES))(
  'a table of %s gains just where it should',
  (_, {rate, gains}) => {
    expect(indexed.findArbitrage(priceTable(60, rate, 1)) !== null).toBe(gains);
  },
);

test('a long chain of nearly fair pairs has no loop that gains, and a long ring outgrows the digits', () => {
  const nodes = range(20_000);
  const rates = nodes.map(node => 1 + Math.sin(node) / 3);
  const chain = {
    order: nodes.length + 1,
    sources: [...nodes, ...nodes.map(node => node + 1)],
    targets: [...nodes.map(node => node + 1), ...nodes],
    rates: [...rates, ...rates.map(rate => (1 - 2 ** -51) / rate)],
  };
  expect(indexed.findArbitrage(chain)).toBeNull();
  const ring = {
    order: nodes.length,
    sources: nodes,
    targets: nodes.map(node => (node + 1) % nodes.length),
  };
  caught('limit-exceeded', () =>
    indexed.findArbitrage({...ring, rates: rates.map(rate => rate + 1)}),
  );
});
