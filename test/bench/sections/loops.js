/** Cycles in undirected graphs against a loop on LEMON's matching, and arbitrage on tables of 200 currencies. */
import {findArbitrage} from 'graphology-fractional/indexed';
import {compare, costs, kind} from '../compare.js';
import {instance, roads, sparse, torus, WEIGHTS} from '../instances.js';
import {lemon} from '../peers.js';
import {inProcess} from '../processes.js';
import {PRICE_TABLES, priceTable} from '../rates.js';
import {picked, seeds} from '../settings.js';
import {duration, table} from '../tables.js';
import {median, time} from '../timing.js';

const PEER = lemon('LEMON', 'undirected_cycle.cpp');
const [ratio, mean] = [
  kind('ratio cycle', 'minimumRatioCycle', PEER),
  kind('mean cycle', 'minimumMeanCycle', PEER),
];
const undirected = shape => random => ({...shape(random), undirected: true});

const [RANDOM, TORUS, ROADS] = [sparse(20_000, 100_000), torus(224), roads(224)].map(undirected);
const JOBS = [
  ratio('random', instance(RANDOM), {inDoubles: instance(RANDOM, WEIGHTS.doubles)}),
  ratio('torus', instance(TORUS), {inDoubles: instance(TORUS, WEIGHTS.doubles)}),
  mean('roads', instance(ROADS), {inDoubles: instance(ROADS, WEIGHTS.doubles)}),
  mean('equal weights', instance(RANDOM, WEIGHTS.ties)),
];

export function arbitrage(name, seed) {
  const input = priceTable(200, PRICE_TABLES[name].rate, seed);
  return time(() => findArbitrage(input)).seconds;
}

function* tables() {
  for (const name of Object.keys(PRICE_TABLES).filter(picked)) {
    const times = seeds(3).map(seed => inProcess(import.meta.url, 'arbitrage', [name, seed]));
    yield [name, duration(median(times)), duration(Math.max(...times))];
  }
}

export default () =>
  [
    compare(JOBS, {seeds: 3, limit: 200}),
    costs(JOBS),
    table(['arbitrage on', 'time', 'worst'], tables()),
  ].join('\n\n');
