import {Rational} from 'graphology-fractional';

const SAMPLE_SIZE = 1000;

function isWeight(value) {
  try {
    Rational.from(value);
    return true;
  } catch {
    return false;
  }
}

/**
 * The attributes that hold a number somewhere. One with a few bad values is still offered, so
 * that the solver can point them out.
 */
function weightNames(entries) {
  const names = new Set();
  const misses = new Map();
  for (const {attributes} of entries) {
    for (const [name, value] of Object.entries(attributes)) {
      if (names.has(name) || misses.get(name) === SAMPLE_SIZE) continue;
      if (isWeight(value)) names.add(name);
      else misses.set(name, (misses.get(name) ?? 0) + 1);
    }
  }
  return [...names];
}

const without = (names, unwanted) => names.filter(name => !unwanted.includes(name));

export const edgeWeightNames = graph => without(weightNames(graph.edgeEntries()), ['label']);

export const nodeWeightNames = graph =>
  without(weightNames(graph.nodeEntries()), ['label', 'x', 'y', 'z']);
