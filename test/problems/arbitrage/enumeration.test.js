import fc from 'fast-check';
import {expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {check, listOf, shapes, SPELLINGS} from '../../support/arbitraries.js';
import {cycles} from '../../support/enumerate.js';
import {saved} from '../../support/expectations.js';
import {add, exact, text} from '../../support/fractions.js';

const times = ([a, b], [c, d]) => [a * c, b * d];
const log = ([a, b]) =>
  [a, b]
    .map(
      term => Math.log(Number(`0.${String(term).slice(0, 20)}`)) + String(term).length * Math.LN10,
    )
    .reduce((x, y) => x - y);

/** Rates from a list of prices. Each may then be nudged, by `spell`. */
const fromPrices = (price, spell) =>
  shapes.chain(shape =>
    fc
      .tuple(
        listOf(price, shape.order),
        listOf(fc.noBias(fc.integer({min: -6, max: 1})), shape.sources.length),
      )
      .map(([prices, nudges]) => ({
        ...shape,
        rates: nudges.map((nudge, edge) =>
          spell(prices[shape.sources[edge]], prices[shape.targets[edge]], nudge),
        ),
      })),
  );
const nudged = digits => (a, b, nudge) =>
  `${BigInt(a) * 10n ** digits + BigInt(nudge < -2 ? 0 : nudge)}/${BigInt(b) * 10n ** digits}`;
const anyRates = rate =>
  shapes.chain(shape =>
    listOf(fc.oneof({weight: 8, arbitrary: rate}, fc.constant(0)), shape.sources.length).map(
      rates => ({...shape, rates}),
    ),
  );

const TABLES = {
  'quotients of doubles': fromPrices(SPELLINGS['full doubles'], (a, b) => a / b),
  'quotients of doubles, mostly a bit lower': fromPrices(
    SPELLINGS['full doubles'],
    (a, b, nudge) => (a / b) * (1 + nudge * 2 ** -53),
  ),
  'exactly fair rates': fromPrices(SPELLINGS['small integers'], (a, b) => `${a}/${b}`),
  'rates that are off in the 30th digit': fromPrices(SPELLINGS['small integers'], nudged(30n)),
  'rates that are off in the 500th digit': fromPrices(SPELLINGS['small integers'], nudged(500n)),
  'short decimals': anyRates(SPELLINGS['short decimals']),
  'rates of every spelling': anyRates(SPELLINGS.mixtures),
};

test.each(Object.entries(TABLES))(
  'with %s, a loop is found just when one gains, and none gains clearly more',
  (_, tables) => {
    const fees = fc.constantFrom(undefined, undefined, undefined, 0, 1e-16, '1/11');
    check(
      fc.tuple(tables, fees),
      ([input, fee]) => {
        const kept = add([1n, 1n], times([-1n, 1n], exact(fee ?? 0)));
        const gaining = cycles(input)
          .map(edges => ({
            edges,
            product: edges.reduce(
              (all, edge) => times(times(all, kept), exact(input.rates[edge])),
              [1n, 1n],
            ),
          }))
          .filter(({product: [a, b]}) => a > b);
        const found = indexed.findArbitrage(input, {fee, certificate: true});
        if (gaining.length === 0) return expect(found).toBeNull();
        const own = gaining.find(({edges}) => String(edges) === String(found.edges));
        expect(String(found.product)).toBe(text(own.product));
        const mean = ({edges, product}) => log(product) / edges.length;
        expect(Math.max(...gaining.map(mean)) - mean(own)).toBeLessThan(1e-9);
        expect(indexed.verify(input, saved(found), {fee})).toEqual({valid: true});
      },
      300,
    );
  },
);
