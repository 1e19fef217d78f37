import fc from 'fast-check';
import {MultiGraph} from 'graphology';
import {expect, test} from 'vitest';
import {shortestPath, verify} from '../../../src/index.js';
import {check, listOf, shapes, signed, SPELLINGS} from '../../support/arbitraries.js';
import {best, cycles, range} from '../../support/enumerate.js';
import {caught, saved} from '../../support/expectations.js';
import {compare, text, total, ZERO} from '../../support/fractions.js';

const routes = positive =>
  shapes.chain(shape => {
    const {length} = shape.sources;
    const ends = fc.array(fc.noBias(fc.nat(shape.order - 1)), {minLength: 1, maxLength: 2});
    return fc
      .record({
        weights: fc.oneof(
          listOf(positive, length),
          listOf(fc.oneof(positive, fc.constant(0)), length),
          listOf(signed(positive, 5), length),
        ),
        twoWay: fc.oneof(
          fc.constant([]),
          listOf(fc.boolean(), length),
          listOf(fc.constant(true), length),
        ),
        from: ends,
        to: ends,
      })
      .map(more => ({...shape, ...more}));
  });

function waysOf({sources, targets, twoWay}) {
  return sources.flatMap((source, edge) => [
    {edge, tail: source, head: targets[edge]},
    ...(twoWay[edge] ? [{edge, tail: targets[edge], head: source}] : []),
  ]);
}

function simplePaths(ways, starts) {
  const paths = starts.map(start => ({nodes: [start], edges: []}));
  for (const {nodes, edges} of paths) {
    for (const {edge, tail, head} of ways) {
      if (tail === nodes.at(-1) && !nodes.includes(head))
        paths.push({nodes: [...nodes, head], edges: [...edges, edge]});
    }
  }
  return paths;
}

test.each(Object.entries(SPELLINGS))(
  'with %s, the route is the lightest simple path',
  (_, positive) => {
    check(
      routes(positive),
      input => {
        const {order, sources, targets, weights, twoWay, from, to} = input;
        const graph = new MultiGraph();
        for (const node of range(order)) graph.addNode(node);
        weights.forEach((weight, edge) =>
          graph[twoWay[edge] ? 'addUndirectedEdgeWithKey' : 'addDirectedEdgeWithKey'](
            edge,
            sources[edge],
            targets[edge],
            {weight},
          ),
        );
        const ways = waysOf(input);
        const reaches = (starts, ends) =>
          simplePaths(ways, starts).filter(({nodes}) => ends.includes(nodes.at(-1)));
        const isNegative = edges => compare(total(weights, edges), ZERO) < 0;
        const isUnbounded = cycles({
          order,
          sources: ways.map(way => way.tail),
          targets: ways.map(way => way.head),
        }).some(cycle => {
          const node = [ways[cycle[0]].tail];
          return (
            isNegative(cycle.map(way => ways[way].edge)) &&
            reaches(from, node).length > 0 &&
            reaches(node, to).length > 0
          );
        });
        const work = () => shortestPath(graph, {from, to, certificate: true});
        if (isUnbounded)
          return expect(isNegative(caught('unbounded', work).edges.map(Number))).toBe(true);
        const paths = reaches(from, to);
        if (paths.length === 0) return expect(work()).toBeNull();

        const {value, optimal} = best(paths, ({edges}) => total(weights, edges), 'minimum');
        const stays = optimal.filter(({edges}) => edges.length === 0);
        const result = work();
        expect(String(result.weight)).toBe(text(value));
        expect(stays.length > 0 ? stays : optimal).toContainEqual({
          nodes: result.nodes.map(Number),
          edges: result.edges.map(Number),
        });
        expect(verify(graph, saved(result), {from, to})).toEqual({valid: true});

        const worse = paths.find(path => !optimal.includes(path));
        if (!worse) return;
        const weight = result.weight.multiply(0).add(text(total(weights, worse.edges)));
        const forged = {
          ...result,
          weight,
          value: Number(weight),
          nodes: worse.nodes.map(String),
          edges: worse.edges.map(String),
        };
        expect(verify(graph, forged, {from, to}).reason).toMatch(/a lighter way/);
      },
      250,
    );
  },
);
