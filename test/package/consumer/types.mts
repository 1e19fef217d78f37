import {DirectedGraph} from 'graphology';
import {
  densestSubgraph,
  minimumRatioCycle,
  minimumSpanningTree,
  toSubgraph,
  verify,
} from 'graphology-fractional';
import type {Rational, RatioCycleOptions} from 'graphology-fractional';
import {minimumWeightAssignment} from 'graphology-fractional/indexed';
import {readGraph} from 'graphology-fractional/io';
import * as worker from 'graphology-fractional/worker';

type City = {size: number};
type Road = {cost: bigint; time: number; name: string};
const graph = new DirectedGraph<City, Road>();

const options: RatioCycleOptions<City, Road> = {
  getEdgeNumerator: (_, road) => road.cost,
  getEdgeDenominator: 'time',
  filterEdge: (_, road, _source, _target, city) => road.name.length < city.size,
};
const best = minimumRatioCycle.assign(graph, options);
export const ratio: Rational | undefined = best?.ratio;
export const valid: boolean = verify(graph, best, options).valid;
export const time: number = toSubgraph(graph, best).getEdgeAttribute('e', 'time');
export const components: number = minimumSpanningTree(readGraph('')).components;
export const pairs: [number, number][] = minimumWeightAssignment({
  rows: 1,
  columns: 1,
  weights: [1],
}).pairs;
export const later: Promise<{nodes: string[]} | null> = worker.densestSubgraph(graph, {
  getNodeWeight: (_, city) => city.size,
  signal: AbortSignal.abort(),
});

// @ts-expect-error: a road has no such attribute.
minimumRatioCycle(graph, {...options, getEdgeNumerator: (_, road) => road.price});
// @ts-expect-error: nor has a city.
densestSubgraph(graph, {getNodeWeight: (_, city) => city.area});
// @ts-expect-error: a ratio needs its two weights.
minimumRatioCycle(graph);
// @ts-expect-error: cycles take no offsets.
minimumRatioCycle(graph, {...options, numeratorOffset: 1});
