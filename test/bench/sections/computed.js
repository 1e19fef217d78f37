/** Weights that are worked out from the nodes: against peers, and over independent integers on the same graph. */
import {compare, kind} from '../compare.js';
import {bipartite, chain, instance, layers, NODE_WEIGHTS, sparse, uniform} from '../instances.js';
import {DENSE, plainAssignment} from '../jobs.js';
import {lemon} from '../peers.js';
import {load, runOurs} from '../processes.js';
import {picked, seeds} from '../settings.js';
import {spread, table} from '../tables.js';

const heaviest = kind(
  'heaviest matching',
  'maximumWeightMatching',
  lemon('LEMON', 'matching.cpp', 'heaviest'),
);

const AGAINST_PEERS = [
  ...['gaps', 'Manhattan', 'Euclidean', 'sums', 'products', 'minima', 'few values'].map(name =>
    plainAssignment(name, instance(DENSE, NODE_WEIGHTS[name])),
  ),
  plainAssignment('a chain', instance(chain(30_000, 2))),
  heaviest('integer sums', instance(uniform(20_000, 60_000), NODE_WEIGHTS['integer sums'])),
];

const PROBLEMS = [
  ['ratio tree', 'minimumRatioSpanningTree', sparse(20_000, 100_000)],
  ['ratio arborescence', 'minimumRatioArborescence', sparse(20_000, 100_000)],
  ['ratio path', 'minimumRatioPath', layers(101, 200, 5)],
  ['ratio cycle', 'minimumRatioCycle', sparse(20_000, 100_000)],
  ['ratio assignment', 'minimumRatioAssignment', bipartite(20_000, 60_000)],
  ['ratio matching', 'minimumRatioMatching', sparse(20_000, 60_000)],
  ['densest', 'densestSubgraph', uniform(20_000, 100_000)],
];
const COLUMNS = ['sums', 'differences', 'products', 'minima', 'squared distances', 'few values'];

function* slowdowns() {
  for (const [label, call, shape] of PROBLEMS.filter(([label]) => picked(label))) {
    const secondsOn = weights =>
      seeds(3).map(seed => {
        load(instance(shape, weights)(seed));
        return runOurs(call, {}, {verify: seed === 1}).seconds;
      });
    const base = secondsOn();
    // A densest subgraph takes no negative weight.
    const cell = name =>
      call === 'densestSubgraph' && name === 'differences'
        ? '–'
        : spread(secondsOn(NODE_WEIGHTS[name]).map((seconds, i) => seconds / base[i]));
    yield [label, ...COLUMNS.map(cell)];
  }
}

export default function computed() {
  const speed = compare(AGAINST_PEERS, {seeds: 3});
  console.log();
  return `${speed}\n\n${table(['job', ...COLUMNS], slowdowns())}`;
}
