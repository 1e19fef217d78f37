import {expect, test} from 'vitest';
import {maximizeRatio, maximumRatioSubset, minimumRatioSubset} from '../../src/index.js';
import {range} from '../support/enumerate.js';
import {compare, divide, exact, text} from '../support/fractions.js';
import {randomSource} from '../support/random.js';

/** Small integers over p-values, where each of Dinkelbach's steps gains a few bits out of 1,000. */
function wide(seed, length) {
  const {integer, real} = randomSource(seed);
  return {
    numerators: range(length).map(() => integer(1, 10_000)),
    denominators: range(length).map(() => 10 ** (-300 * real() ** 3)),
  };
}

const lightest = weights => [weights.reduce((best, w, i) => (w < weights[best] ? i : best), 0)];

test.each([1, 2, 3])('leaps cross 300 orders of magnitude in a few steps (seed %i)', seed => {
  const input = wide(seed, 2000);
  const ratios = input.numerators.map((c, i) => divide(exact(c), exact(input.denominators[i])));
  const steps = [];
  const {ratio, iterations} = maximizeRatio(
    {...input, solve: lightest},
    {onIteration: step => steps.push(step)},
  );
  expect(String(ratio)).toBe(text(ratios.sort(compare).at(-1)));
  expect(iterations).toBeLessThan(18);
  // A leap is a subproblem like any other, and the best so far never gets worse.
  expect(steps.map(step => step.iteration)).toEqual(range(iterations).map(i => i + 1));
  expect(steps.slice(1).every((step, i) => step.ratio.compare(steps[i].ratio) >= 0)).toBe(true);
});

test.each([50, 2000])('%i items over wide denominators take few steps', size => {
  const {numerators, denominators} = wide(4, 5 * size);
  const {ratio, iterations} = maximumRatioSubset({numerators, denominators, size});
  const inverse = minimumRatioSubset({numerators: denominators, denominators: numerators, size});
  expect(String(ratio.multiply(inverse.ratio))).toBe('1');
  expect(iterations).toBeLessThan(size > 1000 ? 6 : 12);
});
