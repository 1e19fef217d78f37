/** Matchings in any graph against their peers, and what doubles and memory cost. */
import {compare, kind} from '../compare.js';
import {instance, terrain, uniform, WEIGHTS} from '../instances.js';
import {lemon, script} from '../peers.js';
import {load, runOurs} from '../processes.js';
import {picked, seeds} from '../settings.js';
import {digits, duration, spread, table} from '../tables.js';
import {median} from '../timing.js';

const onLemon = job => lemon('LEMON', 'matching.cpp', job);
const heaviest = kind('heaviest matching', 'maximumWeightMatching', onLemon('heaviest'));
const perfect = kind('lightest perfect matching', 'minimumWeightMatching', onLemon('perfect'));
const ratio = kind('ratio matching', 'maximumRatioMatching', onLemon('ratio'));

const RANDOM = uniform(100_000, 500_000);

/** Every pair of random points, at their distance. */
const points = (order, round) => random => {
  const {denominator: distance, ...graph} = terrain(order)(random);
  return {...graph, numerator: edge => round(distance(edge))};
};

const PAIRS = [
  [heaviest, 'random', instance(RANDOM), instance(RANDOM, WEIGHTS.doubles)],
  [perfect, '1,500 points', instance(points(1500, Math.round)), instance(points(1500, Number))],
  [ratio, 'random', instance(RANDOM), instance(RANDOM, WEIGHTS.doubles)],
].map(([job, name, integers, doubles]) => [job(name, integers), doubles]);

const SMALL = heaviest('2,000 nodes', instance(uniform(2000, 10_000)), {
  peer: script('edmonds-blossom-fixed', 'blossom.js', 'heaviest'),
});

const SEEDS = 3;

function* costs() {
  for (const [{label, call, make}, inDoubles] of PAIRS.filter(([job]) => picked(job.label))) {
    const [integers, doubles] = [make, inDoubles].map(maker =>
      seeds(SEEDS).map(seed => {
        const input = maker(seed);
        load(input);
        const run = runOurs(call, {}, {verify: seed === 1 && maker === inDoubles});
        return {...run, bytes: run.bytes / input.sources.length};
      }),
    );
    yield [
      label,
      ...[integers, doubles].map(runs => duration(median(runs.map(run => run.seconds)))),
      spread(doubles.map((run, i) => run.seconds / integers[i].seconds)),
      digits(Math.max(...[...integers, ...doubles].map(run => run.bytes))),
    ];
  }
}

export default function matching() {
  const speed = compare([...PAIRS.map(([job]) => job), SMALL], {seeds: SEEDS});
  console.log();
  const header = ['job', 'small integers', 'full doubles', 'ratio (worst)', 'bytes an edge'];
  return `${speed}\n\n${table(header, costs())}`;
}
