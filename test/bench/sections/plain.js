/** The one-weight problems, and the packages on npm. */
import {compare, kind} from '../compare.js';
import {instance, sparse, WEIGHTS} from '../instances.js';
import {DENSE, plainAssignment, ratioAssignment, SPARSE} from '../jobs.js';
import {lemon, script} from '../peers.js';

const munkres = script('munkres', 'npm.js', 'munkres');
const linearSum = script('linear-sum-assignment', 'npm.js', 'linearSumAssignment');
const plainTree = kind(
  'plain tree',
  'minimumSpanningTree',
  script('kruskal-mst', 'npm.js', 'kruskalMst'),
);
const negativeCycle = kind(
  'negative cycle',
  'findNegativeCycle',
  lemon('LEMON', 'lemon.cpp', 'bellman-ford'),
);

/** Negative edges, but positive weights shifted by potentials, so no negative cycle. */
const shifted = random => {
  const graph = SPARSE(random);
  const height = Array.from({length: graph.order}, () => random.integer(0, 10_000));
  const numerator = edge =>
    random.integer(1, 10_000) + height[graph.sources[edge]] - height[graph.targets[edge]];
  return {...graph, numerator};
};

const JOBS = [
  plainTree('100,000 edges', instance(sparse(20_000, 100_000))),
  plainAssignment('dense', instance(DENSE), {peer: munkres}),
  plainAssignment('dense, doubles', instance(DENSE, WEIGHTS.doubles), {peer: munkres}),
  plainAssignment('dense', instance(DENSE), {peer: linearSum}),
  ratioAssignment('dense', instance(DENSE), {peer: munkres}),
  negativeCycle('none to find', instance(shifted)),
];

export default () => compare(JOBS, {seeds: 3});
