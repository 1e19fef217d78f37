/** Calls on a graphology graph, over the floor of one bare pass and the same call on arrays. */
import {pathToFileURL} from 'node:url';
import {GETTERS, toGraph} from '../graphs.js';
import {instance, sparse} from '../instances.js';
import {here, inProcess} from '../processes.js';
import {builds, picked, seeds} from '../settings.js';
import {duration, spread, table} from '../tables.js';
import {median, now} from '../timing.js';

const TREE = 'minimumRatioSpanningTree';
const CYCLE = 'minimumRatioCycle';

/** Each row's label, and what it is set against. */
const ROWS = {
  first: ['ratio tree, first call', 'the floor'],
  later: ['ratio tree, later call', 'the floor'],
  edited: ['ratio tree, after an edge is dropped and added', 'the floor'],
  filtered: ['ratio tree, with getters and a filter', 'the floor'],
  plain: ['plain tree, later call', 'the floor'],
  cycle: ['ratio cycle, later call', 'the floor'],
  worker: ['ratio tree, later call in the worker', 'the floor'],
  verify: ['`verify` of the cycle', 'the floor'],
  assign: ['ratio tree, repeated `.assign`', 'a later call'],
  certificate: ['ratio cycle with `certificate`', 'a later call'],
};

/** No collection is forced between runs, so each counts where it falls. */
async function typical(work, before = () => {}, runs = 7) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    before(run);
    const start = now();
    await work();
    times.push(now() - start);
  }
  return median(times);
}

/** For each row, its time and the one that it is set against. */
export async function measure(seed, size, build) {
  const [main, indexed, worker] = await Promise.all(
    ['index', 'indexed', 'worker'].map(entry => import(pathToFileURL(`${build}/dist/${entry}.js`))),
  );
  const input = instance(sparse(size / 5, size))(seed);
  const {order, sources, targets, numerators: weights} = input;
  // Solved before there is a graph, so that the floor pays for no collection of one.
  const proved = indexed[CYCLE](input, {certificate: true});
  const solving = {
    tree: await typical(() => indexed[TREE](input)),
    plain: await typical(() => indexed.minimumSpanningTree({order, sources, targets, weights})),
    cycle: await typical(() => indexed[CYCLE](input)),
    verify: await typical(() => indexed.verify(input, proved), undefined, 3),
  };

  let graph;
  const rebuild = () => (graph = toGraph(input, node => `station ${node}`));
  const first = await typical(() => main[TREE](graph, GETTERS), rebuild, 3);
  const bare = await typical(() => {
    let total = 0;
    graph.forEachEdge((_, attributes) => (total += attributes.cost + attributes.time));
    return total;
  });
  const floor = name => bare + solving[name];
  const call = (f, options) => typical(() => f(graph, options));
  const later = await call(main[TREE], GETTERS);
  const cycle = await call(main[CYCLE], GETTERS);

  const some = graph.edges().slice(size / 2, size / 2 + 7);
  const edit = run => {
    const [ends, attributes] = [graph.extremities(some[run]), graph.getEdgeAttributes(some[run])];
    graph.dropEdge(some[run]);
    graph.addEdgeWithKey(some[run], ...ends, attributes);
  };
  const getters = {
    getEdgeNumerator: (_, {cost}) => cost,
    getEdgeDenominator: (_, {time}) => time,
    filterEdge: (_, {time}) => time < 100,
  };
  const result = main[CYCLE](graph, {...GETTERS, certificate: true});
  return {
    first: [first, floor('tree')],
    later: [later, floor('tree')],
    cycle: [cycle, floor('cycle')],
    plain: [await call(main.minimumSpanningTree, {getEdgeWeight: 'cost'}), floor('plain')],
    certificate: [await call(main[CYCLE], {...GETTERS, certificate: true}), cycle],
    edited: [await typical(() => main[TREE](graph, GETTERS), edit), floor('tree')],
    filtered: [await call(main[TREE], getters), floor('tree')],
    worker: [await call(worker[TREE], GETTERS), floor('tree')],
    verify: [
      await typical(() => main.verify(graph, result, GETTERS), undefined, 3),
      floor('verify'),
    ],
    assign: [await call(main[TREE].assign, GETTERS), later],
  };
}

/** `EDGES` sets another size. */
function* rows() {
  const size = Number(process.env.EDGES ?? 500_000);
  for (const {suffix, build = here('../..')} of builds()) {
    const runs = seeds(5).map(seed =>
      inProcess(import.meta.url, 'measure', [seed, size, build], 300),
    );
    for (const [name, [label, reference]] of Object.entries(ROWS)) {
      if (!picked(label)) continue;
      const ratios = runs.map(run => run[name][0] / run[name][1]);
      const time = duration(median(runs.map(run => run[name][0])));
      yield [label + suffix, time, reference, spread(ratios)];
    }
  }
}

export default () => table(['call', 'time', 'over', 'ratio (worst)'], rows());
