/** The benchmark's tables. Each section returns one, or nothing if it has no instances. */
import {fileURLToPath} from 'node:url';
import * as shapes from './instances.js';
import {
  BIPARTITE,
  CIRCUITS,
  DENSE,
  HARD,
  HEADLINE,
  KINDS,
  PLAIN,
  SPARSE,
  TORUS,
  UNIFORM,
} from './jobs.js';
import {load, PEER_SECONDS, PEERS, runJson, runOurs, runPeer} from './solvers.js';
import {against, duration, megabytes, table} from './tables.js';

const {instance, WEIGHTS} = shapes;
const inProcess = (...args) =>
  runJson([process.execPath, fileURLToPath(new URL('in-process.js', import.meta.url)), ...args]);

/** The headline's bars, for the chart. */
export const bars = [];

/** Peers round, so their answers are compared loosely. Ours is checked by its certificate. */
function expectAgreement(label, ours, theirs) {
  if (Math.abs(ours - theirs) <= 1e-9 * Math.abs(ours)) return;
  console.error(`The answers differ on ${label}: ${ours} and ${theirs}.`);
  process.exitCode = 1;
}

function* compareRows(jobs) {
  for (const {kind, name, make, target, peer} of jobs) {
    load(make());
    const ours = runOurs(KINDS[kind][0], {verify: true});
    const theirs = runPeer(peer, KINDS[kind][0]);
    const finished = theirs && !theirs.late;
    const share = theirs && ours.seconds / (theirs.seconds ?? PEER_SECONDS);
    if (finished) expectAgreement(`${kind}, ${name}`, ours.value, theirs.value);
    if (finished && jobs === HEADLINE)
      bars.push({label: `${kind}, ${name} (${PEERS[peer][0]})`, share, target});
    yield [
      kind,
      name,
      PEERS[peer][0],
      `${duration(ours.seconds)} (${duration(ours.cold)})`,
      finished ? duration(theirs.seconds) : theirs ? `over ${PEER_SECONDS} s` : 'not installed',
      theirs ? against(share, target, finished ? '' : 'under ') : '–',
      target ?? '–',
      `${ours.subproblems ?? 1} / ${theirs?.subproblems || '–'}`,
      `${megabytes(ours.bytes)} / ${finished ? megabytes(theirs.bytes) : '–'}`,
    ];
  }
}

const compare = jobs => () =>
  jobs.length > 0 &&
  table(
    [
      'job',
      'instance',
      'peer',
      'ours (cold)',
      "peer's",
      'ratio',
      'target',
      'subproblems',
      'peak MB',
    ],
    compareRows(jobs),
  );

function solve(kind, shape, weights, options) {
  load(instance(shape, weights)());
  return runOurs(KINDS[kind][0], options);
}

function* exactnessRows() {
  for (const [kind, name, shape] of [
    ['ratio cycle', 'sparse', SPARSE],
    ['ratio cycle', 'torus', TORUS],
    ['mean cycle', 'sparse', SPARSE],
    ['mean cycle', 'torus', TORUS],
    ['ratio tree', 'sparse', SPARSE],
    ['ratio assignment', 'dense', DENSE],
    ['ratio assignment', 'bipartite', BIPARTITE],
    ['densest subgraph', 'uniform', UNIFORM],
  ]) {
    const integers = solve(kind, shape, WEIGHTS.integers).seconds;
    const doubles = solve(kind, shape, WEIGHTS.doubles, {verify: true}).seconds;
    yield [kind, name, duration(integers), duration(doubles), against(doubles / integers, 2)];
  }
}

function* growthRows() {
  for (const [kind, shape, size, most] of [
    ['ratio cycle', size => shapes.sparse(size / 5, size), 1e6, 20],
    ['ratio tree', size => shapes.sparse(size / 5, size), 1e6, 20],
    ['ratio assignment', size => shapes.bipartite(size / 10, size), 1e6, 30],
  ]) {
    const [tenth, base, tenfold] = [size / 10, size, 10 * size].map(edges =>
      solve(kind, shape(edges)),
    );
    const steps = [base.seconds / tenth.seconds, tenfold.seconds / base.seconds].map(step =>
      against(step, most),
    );
    const times = [tenth, base, tenfold].map(({seconds}) => duration(seconds));
    yield [kind, ...times, steps.join(', '), most, against(tenfold.bytes / (10 * size), 100)];
  }
}

function* readingRows() {
  for (const [keys, prefix] of [
    ['`"123"`', ''],
    ['`"node123"`', 'node'],
  ]) {
    const {bare, read, solve} = inProcess('reading', prefix);
    yield [keys, duration(bare), duration(read), against(read / bare), duration(solve)];
  }
}

function* smallRows() {
  for (const name of ['minimumRatioCycle', 'minimumRatioSpanningTree', 'minimumRatioAssignment']) {
    const {cold, graph, indexed} = inProcess('small', name);
    yield [`\`${name}\``, ...[graph, indexed, cold].map(duration)];
  }
}

const counted = ({seconds, subproblems}) => `${duration(seconds)} (${subproblems})`;

/** One row of times and counts, which must all be for the same answer. */
function alternatives(label, runs) {
  for (const run of runs) if (run) expectAgreement(label, runs[0].value, run.value);
  return [label, ...runs.map(run => (run ? counted(run) : '–'))];
}

function* methodRows() {
  const methods = ['dinkelbach', 'bisection', 'megiddo'];
  for (const [kind, shape] of [
    ['ratio tree', shapes.sparse(20_000, 100_000)],
    ['ratio cycle', shapes.sparse(20_000, 100_000)],
    ['ratio assignment', shapes.bipartite(10_000, 100_000)],
  ]) {
    const applies = method => method !== 'megiddo' || kind === 'ratio tree';
    yield alternatives(
      kind,
      methods.map(method => applies(method) && solve(kind, shape, undefined, {method})),
    );
  }
  yield alternatives(
    'ratio subset',
    methods.map(method => inProcess('subset', 'integers', method, '100000')),
  );
}

function* algorithmRows() {
  for (const [kind, name, shape] of [
    ['ratio tree', 'sparse', SPARSE],
    ['ratio tree', '1,500 points', shapes.terrain(1500)],
    ['ratio assignment', 'dense', DENSE],
    ['ratio assignment', 'bipartite', BIPARTITE],
    ['ratio assignment', 'c = i·j', shapes.multiplicationTable(1000)],
    ['ratio assignment', '100 × 10,000', shapes.dense(100, 10_000)],
  ]) {
    const algorithms =
      kind === 'ratio tree' ? ['auto', 'prim', 'kruskal'] : ['auto', 'hungarian', 'scaling'];
    yield alternatives(
      `${kind}, ${name}`,
      algorithms.map(algorithm => solve(kind, shape, undefined, {algorithm})),
    );
  }
}

function* itemRows() {
  for (const weights of ['integers', 'doubles']) {
    const subset = inProcess('subset', weights, 'dinkelbach', '1000000');
    yield [
      'subset, 250,000 of a million items',
      weights,
      counted(subset),
      against(subset.seconds / subset.sort),
    ];
  }
  for (const weights of ['integers', 'doubles']) {
    yield [
      'knapsack, 1,000 items, capacity 100,000',
      weights,
      counted(inProcess('knapsack', weights)),
      '–',
    ];
  }
}

export const SECTIONS = {
  headline: compare(HEADLINE),
  plain: compare(PLAIN),
  hard: compare(HARD),
  circuits: compare(CIRCUITS),
  exactness: () =>
    table(['job', 'instance', 'small integers', 'full doubles', 'ratio'], exactnessRows()),
  growth: () =>
    table(
      ['job', '100,000 edges', 'a million', 'ten million', 'steps', 'target', 'bytes an edge'],
      growthRows(),
    ),
  reading: () =>
    table(['node keys', 'bare `forEachEdge`', 'reading', 'ratio', 'solving'], readingRows()),
  small: () => table(['function', 'on a graph', 'indexed', 'first call'], smallRows()),
  methods: () => table(['job', 'Dinkelbach', 'bisection', 'Megiddo'], methodRows()),
  algorithms: () =>
    table(['job', '`auto`', '`prim` or `hungarian`', '`kruskal` or `scaling`'], algorithmRows()),
  items: () => table(['job', 'weights', 'time (subproblems)', 'in native sorts'], itemRows()),
};
