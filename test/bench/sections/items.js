/** The problems without a graph. A native sort is `Float64Array.prototype.sort` on the numerators. */
import {minimumRatioKnapsack, minimumRatioSubset} from 'graphology-fractional';
import {dense, instance, WEIGHTS, WIDE_WEIGHTS} from '../instances.js';
import {inProcess} from '../processes.js';
import {picked} from '../settings.js';
import {digits, counted, table} from '../tables.js';
import {time} from '../timing.js';

const SHAPES = {integers: WEIGHTS.integers, doubles: WEIGHTS.doubles, ...WIDE_WEIGHTS};

export function subset(weights, length, options) {
  const {numerators, denominators} = instance(dense(1, length), SHAPES[weights])();
  const {seconds, result} = time(() =>
    minimumRatioSubset({numerators, denominators, size: length / 4, ...options}),
  );
  const sort = time(() => numerators.slice().sort()).seconds;
  return {seconds, sort, subproblems: result.iterations, value: result.value};
}

export function knapsack(weights, length) {
  const {numerators, denominators} = instance(dense(1, length), SHAPES[weights])();
  const sizes = numerators.map((_, item) => 1 + ((item * 7919) % 499));
  const input = {numerators, denominators, sizes, capacity: 100_000, demand: 90_000};
  const {seconds, result} = time(() => minimumRatioKnapsack(input));
  return {seconds, subproblems: result.iterations};
}

function* rows() {
  for (const [label, measure, length] of [
    ['subset, 250,000 of a million items', 'subset', 1_000_000],
    ['knapsack, 1,000 items, capacity 100,000', 'knapsack', 1000],
  ]) {
    if (!picked(label)) continue;
    let integers;
    for (const weights of Object.keys(SHAPES)) {
      const run = inProcess(import.meta.url, measure, [weights, length]);
      integers ??= run;
      const sorts = run.sort ? digits(run.seconds / run.sort) : '–';
      yield [label, weights, counted(run), digits(run.seconds / integers.seconds), sorts];
    }
  }
}

export default () =>
  table(['job', 'weights', 'time (subproblems)', 'over integers', 'in native sorts'], rows());
