/**
 * The slowdown over small integers on the same graph, for each shape of weight. The last column is
 * a call with a certificate over one without, on fractions. `--rows` sees "job, column".
 */
import {
  bipartite,
  dense,
  FRACTIONS,
  instance,
  layers,
  sparse,
  uniform,
  WEIGHTS,
  WIDE_WEIGHTS,
} from '../instances.js';
import {load, runOurs} from '../processes.js';
import {builds, picked, seeds} from '../settings.js';
import {duration, spread, table} from '../tables.js';
import {median} from '../timing.js';

/** Nodes weigh 1 but for wide denominators: any spread makes the answer a few light nodes. */
const withNodeWeights = (input, weights) =>
  weights === WIDE_WEIGHTS.denominators
    ? {...input, nodeWeights: input.denominators.slice(0, input.order)}
    : input;

/** A label, our function, the shape for a number of edges, and any change to the instance. */
const PROBLEMS = [
  ['ratio cycle', 'minimumRatioCycle', size => sparse(size / 5, size)],
  ['ratio tree', 'minimumRatioSpanningTree', size => sparse(size / 5, size)],
  ['ratio arborescence', 'minimumRatioArborescence', size => sparse(size / 5, size)],
  ['plain arborescence', 'minimumArborescence', size => sparse(size / 5, size)],
  ['ratio path', 'minimumRatioPath', size => layers(101, size / 500, 5)],
  ['ratio assignment, dense', 'minimumRatioAssignment', size => dense(Math.round(Math.sqrt(size)))],
  ['ratio assignment, sparse', 'minimumRatioAssignment', size => bipartite(size / 10, size)],
  [
    'lightest assignment, dense',
    'minimumWeightAssignment',
    size => dense(Math.round(Math.sqrt(size))),
  ],
  ['lightest assignment, sparse', 'minimumWeightAssignment', size => bipartite(size / 10, size)],
  ['heaviest assignment, sparse', 'maximumWeightAssignment', size => bipartite(size / 10, size)],
  ['ratio matching', 'minimumRatioMatching', size => sparse(size / 5, size)],
  ['heaviest matching', 'maximumWeightMatching', size => sparse(size / 5, size)],
  ['lightest perfect matching', 'minimumWeightMatching', size => sparse(size / 5, size)],
  ['densest', 'densestSubgraph', size => uniform(size / 5, size), withNodeWeights],
];

const [SIZE, FRACTIONS_SIZE, LIMIT] = [90_000, 8000, 10];

/** Each column's run, and the run that it is set against. */
const INTEGERS = {size: SIZE, weights: WEIGHTS.integers};
const UNPROVED = {size: FRACTIONS_SIZE, weights: FRACTIONS};
const COLUMNS = [
  ...Object.entries(WIDE_WEIGHTS).map(([name, weights]) => [name, {size: SIZE, weights}, INTEGERS]),
  ['proof', {...UNPROVED, options: {certificate: true}}, UNPROVED],
];

function cells([label, call, shape, adapt = input => input], build) {
  const known = new Map();
  function runsOf(setup) {
    const run = seed => {
      load(adapt(instance(shape(setup.size), setup.weights)(seed), setup.weights));
      return runOurs(call, setup.options, {build, limit: LIMIT});
    };
    if (!known.has(setup)) known.set(setup, seeds(3).map(run));
    return known.get(setup);
  }
  if (!runsOf(INTEGERS)[0]) return null;

  const slowdowns = COLUMNS.map(([name, setup, base]) => {
    if (!picked(`${label}, ${name}`)) return '–';
    const runs = runsOf(setup);
    const ratios = runs.map((run, i) => run.seconds / runsOf(base)[i].seconds);
    return spread(ratios, runs.some(run => run.late) ? 'over ' : '');
  });
  return [duration(median(runsOf(INTEGERS).map(run => run.seconds))), ...slowdowns];
}

function* rows() {
  for (const problem of PROBLEMS) {
    if (!COLUMNS.some(([name]) => picked(`${problem[0]}, ${name}`))) continue;
    for (const {suffix, build} of builds()) {
      const figures = cells(problem, build);
      if (figures) yield [problem[0] + suffix, ...figures];
    }
  }
}

export default () => table(['job', 'integers', ...COLUMNS.map(([name]) => name)], rows());
