/**
 * Sifts a large graph for the few arcs that its best cycles are likely to use. It affects speed only.
 *
 * At a parameter near the optimum, a good cycle is an endless walk that gains no weight, so each of
 * its arcs lies on one of the graph's lightest paths. Sweeps lengthen the lightest known paths into
 * and out of every node, and every few sweeps the half of the arcs that join them worst are dropped.
 * So dozens of sweeps cost as much as a few on the whole graph.
 */
import type {Adjacency} from '../../structures/adjacency.js';
import {doubles, ints} from '../../structures/allocate.js';

// An arc's fields lie side by side, as do a node's two lightest paths. Ends are places in `paths`.
const TAIL = 0;
const HEAD = 1;
const WEIGHT = 2;
const ARC = 3;
const FIELDS = 4;
const INTO = 0;
const OUT_OF = 1;

/**
 * Where paths seldom meet, light ones multiply without end once about 1/e arcs a node are negative.
 * That is where long cycles appear, so a parameter that leaves a few more is a guess at the optimum.
 */
const NEGATIVE_ARCS_A_NODE = 0.4;
const LISTED_ARCS_A_NODE = 3;

/** The sweeps before each halving of the list. */
const STAGES = [3, 3, 4, 6, 9];

/** Its multiples spread a sample evenly, and keep step with no pattern in the arcs. */
const GOLDEN_RATIO = 1.618033988749895;
const SAMPLED_NODES = 800;
const SAMPLED_PATHS = 512;

/** Weights become small integers, so that a sweep needs no branch and half the memory. */
const LIGHTEST = -4096;
const HEAVIEST = 1 << 20;

function sortedSample(size: number, length: number, value: (i: number) => number): Float64Array {
  const sample = doubles(size);
  for (let i = 0; i < size; i++) sample[i] = value(Math.floor(((i * GOLDEN_RATIO) % 1) * length));
  return sample.sort();
}

/** Lists the lightest arcs, or none if hardly any is negative. */
function lightArcs(
  {order, heads}: Adjacency,
  tails: Int32Array,
  cost: Float64Array,
  time: Float64Array,
  guesses: boolean,
): Int32Array {
  const size = Math.ceil((SAMPLED_NODES * cost.length) / order);
  const ratios = sortedSample(size, cost.length, arc => cost[arc] / Math.abs(time[arc]));
  const parameter = guesses ? ratios[Math.floor(NEGATIVE_ARCS_A_NODE * SAMPLED_NODES)] : 0;
  const weights = sortedSample(size, cost.length, arc => cost[arc] - parameter * time[arc]);
  if (!(weights[0] < 0)) return ints(0);

  const limit = weights[Math.min(size - 1, LISTED_ARCS_A_NODE * SAMPLED_NODES)];
  const scale = LIGHTEST / weights[0];
  const list = ints(FIELDS * Math.min(cost.length, Math.ceil(1.1 * LISTED_ARCS_A_NODE * order)));
  let end = 0;
  for (let arc = 0; arc < cost.length && end < list.length; arc++) {
    const weight = cost[arc] - parameter * time[arc];
    list[end + TAIL] = 2 * tails[arc];
    list[end + HEAD] = 2 * heads[arc];
    list[end + WEIGHT] = Math.max(-HEAVIEST, Math.min(HEAVIEST, weight * scale));
    list[end + ARC] = arc;
    end += FIELDS * +(weight < limit);
  }
  return list.subarray(0, end);
}

/** Lets every listed arc lengthen the lightest paths into its head and out of its tail. */
function sweep(list: Int32Array, paths: Int32Array): void {
  for (let at = 0; at < list.length; at += FIELDS) {
    const tail = list[at + TAIL];
    const head = list[at + HEAD];
    const weight = list[at + WEIGHT];
    const ending = (paths[tail + INTO] + weight - paths[head + INTO]) | 0;
    const starting = (weight + paths[head + OUT_OF] - paths[tail + OUT_OF]) | 0;
    paths[head + INTO] += ending & (ending >> 31);
    paths[tail + OUT_OF] += starting & (starting >> 31);
  }
}

function pathThrough(list: Int32Array, at: number, paths: Int32Array): number {
  return paths[list[at + TAIL] + INTO] + list[at + WEIGHT] + paths[list[at + HEAD] + OUT_OF];
}

/** Keeps the arcs on the lighter paths, in place. */
function halve(list: Int32Array, paths: Int32Array): Int32Array {
  const sample = sortedSample(SAMPLED_PATHS, list.length / FIELDS, i =>
    pathThrough(list, FIELDS * i, paths),
  );
  const median = sample[SAMPLED_PATHS / 2];
  let end = 0;
  for (let at = 0; at < list.length; at += FIELDS) {
    const isKept = +(pathThrough(list, at, paths) < median);
    list[end + TAIL] = list[at + TAIL];
    list[end + HEAD] = list[at + HEAD];
    list[end + WEIGHT] = list[at + WEIGHT];
    list[end + ARC] = list[at + ARC];
    end += FIELDS * isKept;
  }
  return list.subarray(0, end);
}

/** The likely arcs, in order, at the parameter of these costs or else at a guessed one. */
export function sift(
  graph: Adjacency,
  tails: Int32Array,
  cost: Float64Array,
  time: Float64Array,
  guesses: boolean,
): Int32Array {
  let list = lightArcs(graph, tails, cost, time, guesses);
  const paths = ints(2 * graph.order);
  for (const sweeps of STAGES) {
    if (list.length === 0) break;
    for (let count = 0; count < sweeps; count++) sweep(list, paths);
    list = halve(list, paths);
  }
  return ints(list.length / FIELDS).map((_, i) => list[FIELDS * i + ARC]);
}
