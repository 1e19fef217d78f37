/** What ten times the edges cost, and the memory that the larger instance takes. */
import {bipartite, instance, sparse, uniform} from '../instances.js';
import {load, runOurs} from '../processes.js';
import {builds, picked, seeds} from '../settings.js';
import {digits, duration, spread, table} from '../tables.js';
import {median} from '../timing.js';

/** A label, our function, and the shape for a number of edges. */
const PROBLEMS = [
  ['ratio cycle', 'minimumRatioCycle', size => sparse(size / 5, size)],
  ['ratio tree', 'minimumRatioSpanningTree', size => sparse(size / 5, size)],
  ['ratio assignment', 'minimumRatioAssignment', size => bipartite(size / 10, size)],
  ['densest', 'densestSubgraph', size => uniform(size / 5, size)],
];

const [SMALL, LARGE] = [200_000, 2_000_000];

function* rows() {
  for (const [label, call, shape] of PROBLEMS.filter(([label]) => picked(label))) {
    for (const {suffix, build} of builds()) {
      const [small, large] = [SMALL, LARGE].map(size =>
        seeds(3).map(seed => {
          load(instance(shape(size))(seed));
          return runOurs(call, {}, {build});
        }),
      );
      if (!small[0]) continue;
      const late = large.some(run => run.late);
      const steps = large.map((run, i) => run.seconds / small[i].seconds);
      yield [
        label + suffix,
        ...[small, large].map(runs => duration(median(runs.map(run => run.seconds)))),
        spread(steps, late ? 'over ' : ''),
        late ? '–' : digits(Math.max(...large.map(run => run.bytes)) / LARGE),
      ];
    }
  }
}

export default () =>
  table(['job', '200,000 edges', 'two million', 'ratio (worst)', 'bytes an edge'], rows());
