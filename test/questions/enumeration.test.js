import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../src/indexed/index.js';
import {check} from '../support/arbitraries.js';
import {range, sorted, union} from '../support/enumerate.js';
import {caught, saved} from '../support/expectations.js';
import {add, compare, divide, exact, text} from '../support/fractions.js';
import {cases, CYCLES, FAMILIES, KINDS, withRequired} from './families.js';

const times = ([a, b], [c, d]) => [a * c, b * d];
const minus = (x, [c, d]) => add(x, [-c, d]);
const valueOf = result => String(result.ratio ?? result.weight);
const bestFirst = ({solutions, sign}) =>
  [...solutions].sort((a, b) => sign * compare(a.value, b.value));
const isInfeasible = ({input, solutions}) =>
  solutions.length === 0 && input.requiredEdges?.length > 0;

const eitherObjective = (family, kind) =>
  fc.oneof(cases(family, kind, false), cases(family, kind, true));
const perhapsRequired = arbitrary => fc.oneof(arbitrary, withRequired(arbitrary));

/** The totals that alone are best for c − L·d at some L, by increasing d. */
function corners({solutions, sign}) {
  const byTotals = [...solutions].sort((a, b) => compare(a.d, b.d) || sign * compare(a.c, b.c));
  const slope = (a, b) => divide(minus(b.c, a.c), minus(b.d, a.d));
  const hull = [];
  for (const next of byTotals.filter(({d}, i) => i === 0 || compare(d, byTotals[i - 1].d) > 0)) {
    while (
      hull.length > 1 &&
      sign * compare(slope(hull.at(-2), hull.at(-1)), slope(hull.at(-1), next)) >= 0
    )
      hull.pop();
    hull.push(next);
  }
  return hull.map(({c, d}) => `${text(c)} over ${text(d)}`);
}

/** Each rival leaves the solution a half-line of changes to the edge, or all of them. */
function rangeOf({solutions, sign, numerators}, edges, edge) {
  const own = solutions.find(solution => String(solution.edges) === String(edges));
  const has = solution => [BigInt(solution.edges.includes(edge)), 1n];
  const limits = {lower: null, upper: null};
  for (const rival of solutions) {
    const slope = minus(divide(has(own), own.d), divide(has(rival), rival.d));
    if (slope[0] === 0n) continue;
    const limit = add(exact(numerators[edge]), divide(minus(rival.value, own.value), slope));
    const [end, tighter] = times(slope, [BigInt(sign), 1n])[0] > 0n ? ['upper', -1] : ['lower', 1];
    if (!limits[end] || compare(limit, limits[end]) === tighter) limits[end] = limit;
  }
  return {
    edge,
    lower: limits.lower && text(limits.lower),
    upper: limits.upper && text(limits.upper),
  };
}

function expectRanges(found) {
  const {name, input, numerators} = found;
  const ask = () => indexed.sensitivity(indexed[name], input, {edges: range(numerators.length)});
  if (isInfeasible(found)) return caught('infeasible', ask);
  if (found.solutions.length === 0) return expect(ask()).toBeNull();
  const {ranges, ...result} = ask();
  expect(result).toEqual(indexed[name](input));
  const ignoresLoops = /Tree|Arborescence|Matching/.test(name);
  const usable = range(numerators.length).filter(
    edge => !ignoresLoops || input.sources[edge] !== input.targets[edge],
  );
  expect(saved(ranges)).toEqual(usable.map(edge => rangeOf(found, sorted(result.edges), edge)));
}

describe.each(KINDS)('with %s', kind => {
  describe.each(Object.entries(FAMILIES))('of %s', (_, family) => {
    test('requiredEdges gives the best of the solutions that hold them, its ties and a proof', () => {
      check(withRequired(eitherObjective(family, kind)), found => {
        const {name, input} = found;
        const critical = /Arborescence|Matching/.test(name) ? undefined : true;
        const solve = () => indexed[name](input, {certificate: true, critical});
        if (isInfeasible(found)) return caught('infeasible', solve);
        const order = bestFirst(found);
        if (order.length === 0) return expect(solve()).toBeNull();
        const optimal = order
          .filter(({value}) => compare(value, order[0].value) === 0)
          .map(({edges}) => edges);
        const result = solve();
        expect(optimal).toContainEqual(sorted(result.edges));
        expect(result.criticalEdges).toEqual(critical && union(optimal));
        expect(indexed.verify(input, saved(result))).toEqual({valid: true});
      });
    });

    test('ranked gives each solution once, best first', () => {
      check(
        perhapsRequired(eitherObjective(family, kind)),
        found => {
          const ask = () => indexed.ranked(indexed[found.name], found.input);
          if (isInfeasible(found)) return caught('infeasible', ask);
          const [results, expected] = [[...ask()], bestFirst(found)];
          expect(results.map(valueOf)).toEqual(expected.map(({value}) => text(value)));
          expect(
            results.map(result => `${sorted(result.edges)}: ${valueOf(result)}`).sort(),
          ).toEqual(expected.map(({edges, value}) => `${edges}: ${text(value)}`).sort());
        },
        40,
      );
    });

    test('tradeOff gives the corners of the hull, or its ends and a best ratio', () => {
      check(
        perhapsRequired(cases(family, kind, true)),
        found => {
          const ask = limit => indexed.tradeOff(indexed[found.name], found.input, {limit});
          if (isInfeasible(found)) return caught('infeasible', ask);
          if (found.solutions.length === 0) return expect(ask()).toBeNull();
          const expected = corners(found);
          for (const limit of [100, 3, 4]) {
            const {points, complete} = ask(limit);
            const listed = points.map(
              ({totals}) => `${totals.numerator} over ${totals.denominator}`,
            );
            expect(complete).toBe(expected.length <= limit);
            expect(listed).toEqual(expected.filter(corner => listed.includes(corner)));
            expect([listed.length, listed[0], listed.at(-1)]).toEqual([
              Math.min(limit, expected.length),
              expected[0],
              expected.at(-1),
            ]);
            expect(points.map(valueOf)).toContain(text(bestFirst(found)[0].value));
          }
        },
        30,
      );
    });

    test('sensitivity gives the range of every edge', () => {
      check(perhapsRequired(eitherObjective(family, kind)), expectRanges, 25);
    });
  });

  test('sensitivity gives the range of every edge for a cycle', () => {
    check(eitherObjective(CYCLES, kind), expectRanges, 40);
  });
});
