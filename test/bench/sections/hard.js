/** Families that are known to be hard for one algorithm or another. */
import {compare} from '../compare.js';
import * as shapes from '../instances.js';
import {
  DENSE,
  plainAssignment,
  ratioAssignment,
  ratioCycle,
  ratioTree,
  scipy,
  SPARSE,
} from '../jobs.js';

const {instance, WEIGHTS} = shapes;

const JOBS = [
  ...[ratioAssignment, plainAssignment].flatMap(job => [
    job('c = i·j', instance(shapes.multiplicationTable(1000))),
    job('geometric', instance(shapes.geometric(1000))),
  ]),
  ratioAssignment('100 × 10,000', instance(shapes.dense(100, 10_000))),
  ratioAssignment('10,000 × 100', instance(shapes.dense(10_000, 100))),
  ratioAssignment('no full matching', instance(shapes.bipartite(20_000, 60_000, false)), {
    peer: scipy('partial'),
  }),
  ratioAssignment('path', instance(shapes.bipartitePath(20_000))),
  ...[
    [ratioAssignment, DENSE],
    [ratioTree, SPARSE],
    [ratioCycle, SPARSE],
  ].flatMap(([job, shape]) => [
    job('all ties', instance(shape, WEIGHTS.ties)),
    job('near-ties', instance(shape, WEIGHTS.nearTies)),
  ]),
  ...[ratioTree, ratioCycle].flatMap(job => [
    job('star', instance(shapes.star(500_000))),
    job('path', instance(shapes.path(500_000))),
  ]),
  ratioCycle('ring', instance(shapes.sparse(1_000_000, 1_000_000))),
  ratioCycle('one long optimum', instance(shapes.cheapRing(200_000, 1_000_000))),
  ratioCycle('small components', instance(shapes.smallComponents(100_000))),
];

export default () => compare(JOBS, {seeds: 1, limit: 5});
