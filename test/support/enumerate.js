/** Every feasible solution of each problem, by brute force. A solution is a list of indices. */
import {compare, divide, total, ZERO} from './fractions.js';

export const range = length => Array.from({length}, (_, index) => index);

/** All subsets that `allows` lets grow one item at a time. */
export function subsets(length, allows = () => true) {
  const found = [[]];
  for (let item = 0; item < length; item++) {
    found.push(...found.filter(set => allows(set, item)).map(set => [...set, item]));
  }
  return found;
}

export function largest(sets) {
  const size = Math.max(...sets.map(set => set.length));
  return sets.filter(set => set.length === size);
}

export function isForest({order, sources, targets}, edges) {
  let tree = range(order);
  return edges.every(edge => {
    const [a, b] = [tree[sources[edge]], tree[targets[edge]]];
    tree = tree.map(label => (label === a ? b : label));
    return a !== b;
  });
}

export const forests = shape =>
  largest(subsets(shape.sources.length, (set, edge) => isForest(shape, [...set, edge])));

/** Sources are on one side, and targets on the other. */
export const matchings = ({sources, targets}) =>
  largest(
    subsets(sources.length, (set, edge) =>
      set.every(other => sources[other] !== sources[edge] && targets[other] !== targets[edge]),
    ),
  );

export function cycles({order, sources, targets}) {
  const found = [];
  const walk = (start, node, path) => {
    sources.forEach((source, edge) => {
      if (source !== node || targets[edge] < start) return;
      if (targets[edge] === start) found.push([...path, edge]);
      else if (path.every(earlier => targets[earlier] !== targets[edge])) {
        walk(start, targets[edge], [...path, edge]);
      }
    });
  };
  for (const start of range(order)) walk(start, start, []);
  return found;
}

/** The best value and the solutions that reach it. */
export function best(solutions, valueOf, sense) {
  const sign = sense === 'minimum' ? 1 : -1;
  const values = solutions.map(valueOf);
  const value = values.reduce((a, b) => (sign * compare(b, a) < 0 ? b : a));
  return {value, optimal: solutions.filter((_, i) => compare(values[i], value) === 0)};
}

/** `null` without solutions, and `'non-positive'` if some total of denominators is. */
export function bestRatio(solutions, input, sense) {
  if (solutions.every(solution => solution.length === 0)) return null;
  const denominator = items => total(input.denominators, items, input.denominatorOffset);
  if (solutions.some(items => compare(denominator(items), ZERO) <= 0)) return 'non-positive';
  const ratio = items =>
    divide(total(input.numerators, items, input.numeratorOffset), denominator(items));
  return best(solutions, ratio, sense);
}

export const sorted = indices => [...indices].sort((a, b) => a - b);
export const union = sets => sorted(new Set(sets.flat()));
