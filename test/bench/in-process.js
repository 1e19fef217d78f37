/** Measurements that need a graphology graph or a plain list. Prints JSON: see sections.js. */
import Graph from 'graphology';
import * as fractional from 'graphology-fractional';
import * as indexed from 'graphology-fractional/indexed';
import {bipartite, instance, sparse, WEIGHTS} from './instances.js';
import {SPARSE} from './jobs.js';
import {time} from './timing.js';

const options = {getEdgeNumerator: 'cost', getEdgeDenominator: 'time'};

function toGraph({rows = 0, sources, targets, numerators, denominators}, key) {
  const graph = new Graph({type: 'directed', multi: true});
  sources.forEach((source, edge) => {
    graph.mergeEdge(key(source), key(rows + targets[edge]), {
      cost: numerators[edge],
      time: denominators[edge],
    });
  });
  return graph;
}

const MEASURES = {
  reading(prefix) {
    const input = instance(SPARSE)();
    const graph = toGraph(input, node => `${prefix}${node}`);
    const bare = time(() => {
      let total = 0;
      graph.forEachEdge((_, attributes) => (total += attributes.cost + attributes.time));
      return total;
    });
    // Reading ends where the last edge has been seen, which the filter can tell.
    const last = graph.edges().at(-1);
    const reading = [];
    const whole = time(() => {
      const start = performance.now();
      const filterEdge = edge => (
        edge === last && reading.push((performance.now() - start) / 1000),
        true
      );
      return fractional.minimumRatioCycle(graph, {...options, filterEdge});
    });
    const read = reading.sort((a, b) => a - b)[(reading.length - 1) >> 1];
    return {bare: bare.seconds, read, solve: whole.seconds - read};
  },

  small(name) {
    const input = instance(name.endsWith('Assignment') ? bipartite(20, 100) : sparse(25, 100))();
    const graph = toGraph(input, node => `n${node}`);
    const {cold, seconds} = time(() => fractional[name](graph, options));
    return {cold, graph: seconds, indexed: time(() => indexed[name](input)).seconds};
  },

  subset(weights, method, length) {
    const {numerators, denominators} = instance(
      () => ({rows: 1, columns: Number(length)}),
      WEIGHTS[weights],
    )();
    const {seconds, result} = time(() =>
      fractional.minimumRatioSubset({numerators, denominators, size: length / 4, method}),
    );
    const sort = time(() => numerators.slice().sort()).seconds;
    return {seconds, sort, subproblems: result.iterations, value: result.value};
  },

  knapsack(weights) {
    const {numerators, denominators} = instance(
      () => ({rows: 1, columns: 1000}),
      WEIGHTS[weights],
    )();
    const sizes = numerators.map((_, item) => 1 + ((item * 7919) % 499));
    const input = {numerators, denominators, sizes, capacity: 100_000, demand: 90_000};
    const {seconds, result} = time(() => fractional.minimumRatioKnapsack(input));
    return {seconds, subproblems: result.iterations};
  },
};

const [measure, ...args] = process.argv.slice(2);
console.log(JSON.stringify(MEASURES[measure](...args)));
