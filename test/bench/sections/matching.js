/** Matchings in any graph against their peers, and what doubles and memory cost. */
import {compare, costs, kind} from '../compare.js';
import {instance, terrain, uniform, WEIGHTS} from '../instances.js';
import {lemon, script} from '../peers.js';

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

const JOBS = [
  [heaviest, 'random', instance(RANDOM), instance(RANDOM, WEIGHTS.doubles)],
  [perfect, '1,500 points', instance(points(1500, Math.round)), instance(points(1500, Number))],
  [ratio, 'random', instance(RANDOM), instance(RANDOM, WEIGHTS.doubles)],
].map(([job, name, integers, doubles]) => job(name, integers, {inDoubles: doubles}));

const SMALL = heaviest('2,000 nodes', instance(uniform(2000, 10_000)), {
  peer: script('edmonds-blossom-fixed', 'blossom.js', 'heaviest'),
});

export default () => [compare([...JOBS, SMALL], {seeds: 3}), costs(JOBS)].join('\n\n');
