/** What is measured. `target` is the most that our time may be, over the peer's. */
import {readdirSync} from 'node:fs';
import {CYCLES, hasCycles, readCircuit} from '../support/corpus.js';
import * as shapes from './instances.js';

const {instance, WEIGHTS} = shapes;

/** Each kind of job: our function, and the peer that it is usually set against. */
export const KINDS = {
  'ratio cycle': ['minimumRatioCycle', 'boost'],
  'mean cycle': ['minimumMeanCycle', 'lemon-howard'],
  'ratio tree': ['minimumRatioSpanningTree', 'lemon-kruskal'],
  'ratio assignment': ['minimumRatioAssignment', 'scipy'],
  'densest subgraph': ['densestSubgraph', 'lemon-preflow'],
  'plain tree': ['minimumSpanningTree', 'kruskal-mst'],
  'plain assignment': ['minimumWeightAssignment', 'scipy-plain'],
  'negative cycle': ['findNegativeCycle', 'lemon-bellman-ford'],
};

const job = (kind, name, make, target, peer = KINDS[kind][1]) => ({kind, name, make, target, peer});

export const SPARSE = shapes.sparse(200_000, 1_000_000);
export const TORUS = shapes.torus(400);
export const DENSE = shapes.dense(1000);
export const BIPARTITE = shapes.bipartite(20_000, 200_000);
export const UNIFORM = shapes.uniform(200_000, 1_000_000);

export const HEADLINE = [
  job('ratio cycle', 'sparse', instance(SPARSE), 0.15),
  job('ratio cycle', 'torus', instance(TORUS), 0.25),
  job('mean cycle', 'sparse', instance(SPARSE), 0.33),
  job('mean cycle', 'torus', instance(TORUS), 0.75),
  job('ratio tree', 'sparse', instance(SPARSE), 0.4),
  job('ratio tree', '1,500 points', instance(shapes.terrain(1500)), 0.2),
  job('ratio assignment', 'dense', instance(DENSE), 0.5),
  job('ratio assignment', 'bipartite', instance(BIPARTITE), 0.2),
  job(
    'densest subgraph',
    'power law',
    instance(shapes.powerLaw(200_000, 1_000_000), WEIGHTS.ones),
    0.5,
  ),
  job('densest subgraph', 'uniform', instance(UNIFORM, WEIGHTS.ones), 0.5),
];

/** Negative edges, but positive weights shifted by potentials, so no negative cycle. */
const shifted = random => {
  const graph = SPARSE(random);
  const height = Array.from({length: graph.order}, () => random.integer(0, 10_000));
  const numerator = edge =>
    random.integer(1, 10_000) + height[graph.sources[edge]] - height[graph.targets[edge]];
  return {...graph, numerator};
};

export const PLAIN = [
  job('plain tree', 'sparse, 100,000 edges', instance(shapes.sparse(20_000, 100_000)), 1),
  job('plain assignment', 'dense', instance(DENSE), 1, 'munkres'),
  job('plain assignment', 'dense, doubles', instance(DENSE, WEIGHTS.doubles), 1, 'munkres'),
  job('plain assignment', 'dense', instance(DENSE), 1, 'linear-sum-assignment'),
  job('ratio assignment', 'dense', instance(DENSE), 1, 'munkres'),
  job('negative cycle', 'sparse, none to find', instance(shifted)),
];

const hard = (kind, name, shape, weights) => job(kind, name, instance(shape, weights), 2);

export const HARD = [
  ...['ratio assignment', 'plain assignment'].flatMap(kind => [
    hard(kind, 'c = i·j, 1,000 × 1,000', shapes.multiplicationTable(1000)),
    hard(kind, 'geometric, 1,000 × 1,000', shapes.geometric(1000)),
  ]),
  hard('ratio assignment', '100 × 10,000', shapes.dense(100, 10_000)),
  hard('ratio assignment', '10,000 × 100', shapes.dense(10_000, 100)),
  job(
    'ratio assignment',
    'no full matching',
    instance(shapes.bipartite(20_000, 60_000, false)),
    2,
    'scipy-partial',
  ),
  hard('ratio assignment', 'path', shapes.bipartitePath(20_000)),
  ...[
    ['ratio assignment', DENSE],
    ['ratio tree', SPARSE],
    ['ratio cycle', SPARSE],
  ].flatMap(([kind, shape]) => [
    hard(kind, 'all ties', shape, WEIGHTS.ties),
    hard(kind, 'near-ties in the last bit', shape, WEIGHTS.nearTies),
  ]),
  ...['ratio tree', 'ratio cycle'].flatMap(kind => [
    hard(kind, 'star', shapes.star(500_000)),
    hard(kind, 'path', shapes.path(500_000)),
  ]),
  hard('ratio cycle', 'ring', shapes.sparse(1_000_000, 1_000_000)),
  hard('ratio cycle', 'one long optimal cycle', shapes.cheapRing(200_000, 1_000_000)),
  hard('ratio cycle', 'many small components', shapes.smallComponents(100_000)),
];

export const CIRCUITS = (hasCycles ? readdirSync(`${CYCLES}/iscas`) : []).map(file =>
  job('ratio cycle', file.replace('.d', ''), () => readCircuit(`iscas/${file}`), 2),
);
