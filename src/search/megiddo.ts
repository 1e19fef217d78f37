/**
 * Megiddo's parametric search (1979), for problems that a sort solves.
 *
 * Each item's weight is a line c − L·d. Quicksort orders the lines at the unknown optimum L*, one
 * level of recursion at a time. Two lines that cross inside the interval known to hold L* cannot be
 * compared yet, so the linear problem is solved at the median of a level's crossings until none is
 * left inside. That takes O(log² n) subproblems in expectation, whatever the size of the numbers.
 */
import {compareFractions, compareIntegers, type Fraction} from '../exact/integers.js';
import {Shuffler} from '../structures/shuffler.js';
import type {Search} from './search.js';

interface Line {
  c: bigint;
  d: bigint;
}

/** Lines whose order is still open, with the one that they are compared to. */
interface Group {
  lines: Line[];
  pivot: Line;
}

const MEDIAN_SAMPLE = 31;

export function megiddo(search: Search): void {
  const {c, d} = search.objective;
  const shuffler = new Shuffler();
  // low ≤ L* ≤ search.best.
  let low: Fraction = {numerator: -c.bound(), denominator: 1n};

  const isInside = (parameter: Fraction): boolean =>
    compareFractions(low, parameter) < 0 && compareFractions(parameter, search.best) < 0;
  const toGroup = (lines: Line[]): Group => ({lines, pivot: lines[shuffler.below(lines.length)]});

  let groups = [
    toGroup(
      Array.from(c.column.values, (_, i) => ({
        c: c.factor * c.column.integer(i),
        d: d.factor * d.column.integer(i),
      })),
    ),
  ];
  while (groups.length > 0 && compareFractions(low, search.best) < 0) {
    let crossings = groups.flatMap(group => crossingsOf(group, isInside));
    while (crossings.length > 0) {
      const parameter = sampleMedian(crossings, shuffler);
      if (!search.findBelow(parameter)) low = parameter;
      crossings = crossings.filter(isInside);
    }
    groups = groups.flatMap(group => split(group, low)).map(toGroup);
  }

  // One order now holds across the interval, so its greedy solution is cheapest at L* too.
  const {numerator, denominator} = search.best;
  const between = {
    numerator: low.numerator + numerator,
    denominator: low.denominator + denominator,
  };
  if (isInside(between)) search.findBelow(between);
}

function crossingsOf(
  {lines, pivot}: Group,
  isInside: (parameter: Fraction) => boolean,
): Fraction[] {
  const crossings: Fraction[] = [];
  for (const {c, d} of lines) {
    if (d === pivot.d) continue;
    const crossing =
      d > pivot.d
        ? {numerator: c - pivot.c, denominator: d - pivot.d}
        : {numerator: pivot.c - c, denominator: pivot.d - d};
    if (isInside(crossing)) crossings.push(crossing);
  }
  return crossings;
}

function sampleMedian(parameters: Fraction[], shuffler: Shuffler): Fraction {
  const sample =
    parameters.length <= MEDIAN_SAMPLE
      ? parameters.slice()
      : Array.from({length: MEDIAN_SAMPLE}, () => parameters[shuffler.below(parameters.length)]);
  return sample.sort(compareFractions)[sample.length >> 1];
}

/** The lines below and above the pivot just right of `parameter`, where more than one is left. */
function split({lines, pivot}: Group, parameter: Fraction): Line[][] {
  const below: Line[] = [];
  const above: Line[] = [];
  for (const line of lines) {
    const side =
      compareIntegers(
        (line.c - pivot.c) * parameter.denominator,
        (line.d - pivot.d) * parameter.numerator,
      ) || compareIntegers(pivot.d, line.d);
    if (side !== 0) (side < 0 ? below : above).push(line);
  }
  return [below, above].filter(part => part.length > 1);
}
