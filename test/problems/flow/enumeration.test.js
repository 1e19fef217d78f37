import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import * as indexed from '../../../src/indexed/index.js';
import {
  check,
  listOf,
  methods,
  offsets,
  senses,
  signed,
  SPELLINGS,
  twoWeights,
} from '../../support/arbitraries.js';
import {best, range, subsets} from '../../support/enumerate.js';
import {caught, saved} from '../../support/expectations.js';
import {add, compare, divide, exact, text, total, ZERO} from '../../support/fractions.js';
import {
  amountOf,
  hasUnlimitedPath,
  largestFlows,
  limitsOf,
  sentBy,
  unlimitedCycles,
} from './flows.js';

const among = (...values) => fc.noBias(fc.constantFrom(...values));
const times = ([a, b], [c, d]) => [a * c, b * d];

/** Up to five edges, of which at most two have no limit. */
const networks = fc
  .record({order: among(2, 3, 3, 4, 4), size: among(0, 2, 3, 4, 4, 5, 5, 5)})
  .chain(({order, size}) =>
    fc.record({
      order: fc.constant(order),
      sources: listOf(among(...range(order)), size),
      targets: listOf(among(...range(order)), size),
      capacities: listOf(among(0, 1, 1, 2, 2, 3, Infinity), size),
    }),
  )
  .filter(({capacities}) => capacities.filter(each => each === Infinity).length <= 2);

const withEnds = network =>
  listOf(among('from', 'to', '', ''), network.order - 2).map(rest => {
    const roles = ['from', 'to', ...rest];
    const having = role => range(network.order).filter(node => roles[node] === role);
    return {...network, from: having('from'), to: having('to')};
  });
const withSupplies = network =>
  listOf(among(-3, -1, 0, 0, 1, 2), network.order).map(supplies => ({...network, supplies}));
const withBounds = network =>
  listOf(among(0, 0, 0, 0, 0, 0, 0, 0, 1, 2), network.sources.length).map(bounds => ({
    ...network,
    lowerBounds: bounds.map((bound, edge) => Math.min(bound, network.capacities[edge])),
  }));
const shipments = networks
  .chain(each => fc.oneof(withEnds(each), withSupplies(each)))
  .chain(withBounds);

/** All amounts are multiples of one unit, so that whole flows in it are all the corners. */
const units = among(1, 1, 0.1, '1/3', 1 / 3, 1e20, 1e-200);
function inUnits(network, unit) {
  const scaled = list =>
    list?.map(each => (Number.isFinite(each) ? text(times(exact(each), exact(unit))) : each));
  const {capacities, lowerBounds, supplies} = network;
  const input = {...network, capacities: scaled(capacities)};
  return lowerBounds
    ? {...input, lowerBounds: scaled(lowerBounds), supplies: scaled(supplies)}
    : input;
}

const costOf = (weights, flow, unit, offset = 0) =>
  flow.reduce(
    (sum, amount, edge) =>
      add(sum, times(times(exact(weights[edge]), exact(Math.abs(amount))), exact(unit))),
    exact(offset),
  );

/** Solves with a certificate, which must hold. Returns the result, and its flow in units on every edge. */
function solved(name, input, unit) {
  const result = indexed[name](input, {certificate: true});
  expect(indexed.verify(input, saved(result))).toEqual({valid: true});
  const flow = input.sources.map(() => 0);
  result.flows?.forEach((amount, i) => (flow[result.edges[i]] = Number(amount.divide(unit))));
  return [result, flow];
}

/** The lower bounds must force more across the border of the nodes, one way, than can cross it back. */
function expectInfeasible(network, work) {
  const {nodes} = caught('infeasible', work);
  const {sources, targets, capacities, lowerBounds} = network;
  const limits = limitsOf(network);
  const surplus = (tails, heads, sign) =>
    range(sources.length).reduce(
      (sum, edge) => {
        const crossing = nodes.includes(heads[edge]) - nodes.includes(tails[edge]);
        return sum + (crossing > 0 ? lowerBounds[edge] : crossing < 0 ? -capacities[edge] : 0);
      },
      nodes.reduce((sum, node) => sum + Math.min(0, sign * limits[node]), 0),
    );
  expect(Math.max(surplus(sources, targets, 1), surplus(targets, sources, -1))).toBeGreaterThan(0);
}

function expectUnbounded({capacities, sources, targets, undirected}, work) {
  const {edges} = caught('unbounded', work);
  expect(edges.map(edge => capacities[edge])).toEqual(edges.map(() => Infinity));
  if (!undirected)
    expect(edges.slice(1).map(edge => sources[edge])).toEqual(
      edges.slice(0, -1).map(edge => targets[edge]),
    );
  return edges;
}

/** A flow that another beats must be rejected, whatever true totals it states. */
function expectBeatenRejected(input, result, flow, unit, network, value) {
  const edges = range(flow.length).filter(edge => flow[edge] !== 0);
  const sent = sentBy(network, flow);
  const forged = {
    ...saved(result),
    edges,
    nodes: [...new Set(edges.flatMap(edge => [input.sources[edge], input.targets[edge]]))],
    flows: edges.map(edge => text(times(exact(flow[edge]), exact(unit)))),
    unmet: range(input.order).filter(
      node => network.supplies && sent[node] !== network.supplies[node],
    ),
    weight: text(value),
    value: Number(indexed.Rational.from(text(value))),
  };
  expect(indexed.verify(input, forged).reason).toMatch(/would pay/);
}

test('a maximum flow is a largest one, and the cut is the least with the fewest nodes', () => {
  const cases = fc.tuple(networks.chain(withEnds), fc.boolean(), units);
  check(
    cases,
    ([shape, undirected, unit]) => {
      const network = {...shape, undirected};
      const input = inUnits(network, unit);
      if (hasUnlimitedPath(network))
        return void expectUnbounded(network, () => indexed.maximumFlow(input));
      const {order, sources, targets, capacities, from, to} = network;
      const leaving = side =>
        range(sources.length).filter(edge => {
          const crossing = side.includes(sources[edge]) - side.includes(targets[edge]);
          return undirected ? crossing !== 0 : crossing > 0;
        });
      const weightOf = side => leaving(side).reduce((sum, edge) => sum + capacities[edge], 0);
      const [side] = subsets(order)
        .filter(
          set => from.every(node => set.includes(node)) && !to.some(node => set.includes(node)),
        )
        .sort((a, b) => weightOf(a) - weightOf(b) || a.length - b.length);

      const [cut] = solved('minimumCut', input, unit);
      expect(cut).toMatchObject({nodes: side, edges: leaving(side)});
      expect(Number(cut.weight.divide(unit))).toBe(weightOf(side));
      const [{amount, weight}, flow] = solved('maximumFlow', input, unit);
      expect([amount, weight]).toEqual([cut.weight, cut.weight]);
      expect(amountOf(network, flow)).toBe(weightOf(side));
    },
    600,
  );
});

describe.each(Object.entries(SPELLINGS))('with %s', (_, positive) => {
  test('a cost flow is the best of those that ship the most', () => {
    const cases = shipments.chain(network =>
      fc.tuple(
        fc.constant(network),
        listOf(signed(positive, 2), network.sources.length),
        senses,
        units,
      ),
    );
    check(
      cases,
      ([network, weights, sense, unit]) => {
        const [name, input] = [`${sense}CostFlow`, {...inUnits(network, unit), weights}];
        const work = () => indexed[name](input);
        const flows = largestFlows(network);
        const pays = edges =>
          compare(total(weights, edges), ZERO) === (sense === 'minimum' ? -1 : 1);
        if (flows.length === 0) return expectInfeasible(network, work);
        if (hasUnlimitedPath(network)) return void expectUnbounded(network, work);
        if (unlimitedCycles(network).some(pays))
          return expect(pays(expectUnbounded(network, work))).toBe(true);

        const {value, optimal} = best(flows, flow => costOf(weights, flow, unit), sense);
        const [result, flow] = solved(name, input, unit);
        expect(String(result.weight)).toBe(text(value));
        expect(optimal).toContainEqual(flow);
        const worse = flows.find(other => !optimal.includes(other));
        if (worse)
          expectBeatenRejected(input, result, worse, unit, network, costOf(weights, worse, unit));
      },
      150,
    );
  });

  test('a ratio flow is the best of those that ship the most', () => {
    const cases = shipments
      .filter(({sources}) => sources.length > 0)
      .chain(network =>
        fc.tuple(
          fc.constant(network),
          twoWeights(positive, network.sources.length),
          offsets(positive),
          senses,
          methods(),
          units,
        ),
      );
    check(
      cases,
      ([network, columns, constants, sense, method, unit]) => {
        const name = `${sense}RatioFlow`;
        const input = {...inUnits(network, unit), ...columns, ...constants, method};
        const {numerators, denominators, numeratorOffset, denominatorOffset} = input;
        const work = () => indexed[name](input);
        const flows = largestFlows(network);
        if (flows.length === 0) return expectInfeasible(network, work);
        if (hasUnlimitedPath(network)) return void expectUnbounded(network, work);
        const below = flow => costOf(denominators, flow, unit, denominatorOffset);
        const rays = unlimitedCycles(network);
        if (
          flows.some(flow => compare(below(flow), ZERO) <= 0) ||
          rays.some(ray => compare(total(denominators, ray), ZERO) < 0)
        )
          return void caught('non-positive-denominator', work);

        const {value} = best(
          flows,
          flow => divide(costOf(numerators, flow, unit, numeratorOffset), below(flow)),
          sense,
        );
        const improves = ray =>
          compare(total(numerators, ray), times(value, total(denominators, ray))) ===
          (sense === 'minimum' ? -1 : 1);
        if (rays.some(improves)) return expect(improves(expectUnbounded(network, work))).toBe(true);
        expect(String(solved(name, input, unit)[0].ratio)).toBe(text(value));
      },
      150,
    );
  });
});

test('an undirected edge carries a cost flow either way', () => {
  const cases = networks
    .filter(({capacities}) => !capacities.includes(Infinity))
    .chain(withSupplies)
    .chain(network =>
      fc.tuple(
        fc.constant({...network, undirected: true}),
        listOf(among(0, 1, 2, 0.3), network.sources.length),
      ),
    );
  check(
    cases,
    ([network, weights]) => {
      const {value, optimal} = best(
        largestFlows(network),
        flow => costOf(weights, flow, 1),
        'minimum',
      );
      const [result, flow] = solved('minimumCostFlow', {...network, weights}, 1);
      expect(String(result.weight)).toBe(text(value));
      expect(optimal).toContainEqual(flow);
    },
    200,
  );
});

test('requireFull holds just when all of the supply or all of the demand is shipped', () => {
  check(
    networks.chain(withSupplies),
    network => {
      const input = {...network, weights: null, requireFull: true};
      const [supply, demand] = [1, -1].map(sign =>
        network.supplies.reduce((sum, each) => sum + Math.max(0, sign * each), 0),
      );
      const amount = amountOf(network, largestFlows(network)[0]);
      if (amount === Math.min(supply, demand) && supply > 0 === demand > 0)
        expect(Number(solved('minimumCostFlow', input, 1)[0].amount)).toBe(amount);
      else expect(caught('infeasible', () => indexed.minimumCostFlow(input)).nodes).not.toEqual([]);
    },
    300,
  );
});
