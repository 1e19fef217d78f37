/** The graph functions for data that is in arrays. */
import {INDICES, reporting} from '../errors.js';
import {indexedFields, mergeInput, readIndexed} from '../input/indexed.js';
import {readTaskSettings, type Listener} from '../input/options.js';
import {TASKS, type TaskName} from '../input/tasks.js';
import {present, unmatchedNodes} from '../problems/results.js';
import {solve} from '../problems/solve.js';
import type {BySide, Signatures} from './types.js';

/** Options may stand in the input, or follow it. */
export type IndexedFunction<K extends keyof Signatures> = (
  input: Signatures[K][0] & Signatures[K][1],
  options?: Signatures[K][1],
) => Signatures[K][2];

function bySide(nodes: Iterable<number>, rows: number): BySide {
  const sides: BySide = {rows: [], columns: []};
  for (const node of nodes) {
    if (node < rows) sides.rows.push(node);
    else sides.columns.push(node - rows);
  }
  return sides;
}

function run(name: TaskName, given: unknown, givenOptions: unknown): unknown {
  const task = TASKS[name];
  const input = mergeInput(given, givenOptions);
  const settings = readTaskSettings(task, input, indexedFields(task));
  const goal = {...task, settings, onIteration: input.onIteration as Listener | undefined};
  const reading = readIndexed(name, task, input);
  if (task.problem !== 'assignment') {
    const outcome = reporting(name, reading.labels, () => solve(reading.instance, goal));
    return outcome && present(task, outcome, reading);
  }

  const rows = input.rows as number;
  const sideLabels = {
    ...reading.labels,
    node: (node: number) => (node < rows ? node : node - rows),
  };
  const outcome = reporting(name, sideLabels, () => solve(reading.instance, goal));
  if (outcome === null) return null;
  const nodes = bySide(outcome.nodes, rows);
  return {
    ...present(task, outcome, reading),
    nodes,
    pairs: nodes.rows.map((row, i) => [row, nodes.columns[i]]),
    unmatched: bySide(unmatchedNodes(reading.instance.order, outcome), rows),
  };
}

function define<K extends keyof Signatures>(name: TaskName): IndexedFunction<K> {
  return (input, options) =>
    reporting(name, INDICES, () => run(name, input, options)) as Signatures[K][2];
}

/** The spanning forest of least ratio. Direction and self-loops are ignored. */
export const minimumRatioSpanningTree = /* @__PURE__ */ define<'ratioTree'>(
  'minimumRatioSpanningTree',
);
/** The spanning forest of greatest ratio. Direction and self-loops are ignored. */
export const maximumRatioSpanningTree = /* @__PURE__ */ define<'ratioTree'>(
  'maximumRatioSpanningTree',
);

/** The simple directed cycle of least ratio. `edges[i]` leaves `nodes[i]`. */
export const minimumRatioCycle = /* @__PURE__ */ define<'ratioCycle'>('minimumRatioCycle');
/** The simple directed cycle of greatest ratio. `edges[i]` leaves `nodes[i]`. */
export const maximumRatioCycle = /* @__PURE__ */ define<'ratioCycle'>('maximumRatioCycle');

/** The simple directed cycle of least mean weight. `edges[i]` leaves `nodes[i]`. */
export const minimumMeanCycle = /* @__PURE__ */ define<'meanCycle'>('minimumMeanCycle');
/** The simple directed cycle of greatest mean weight. `edges[i]` leaves `nodes[i]`. */
export const maximumMeanCycle = /* @__PURE__ */ define<'meanCycle'>('maximumMeanCycle');

/** Among the largest matchings of a bipartite graph, the one of least ratio. */
export const minimumRatioAssignment =
  /* @__PURE__ */ define<'ratioAssignment'>('minimumRatioAssignment');
/** Among the largest matchings of a bipartite graph, the one of greatest ratio. */
export const maximumRatioAssignment =
  /* @__PURE__ */ define<'ratioAssignment'>('maximumRatioAssignment');

/** The spanning forest of least weight. Direction and self-loops are ignored. */
export const minimumSpanningTree = /* @__PURE__ */ define<'tree'>('minimumSpanningTree');
/** The spanning forest of greatest weight. Direction and self-loops are ignored. */
export const maximumSpanningTree = /* @__PURE__ */ define<'tree'>('maximumSpanningTree');

/** Among the largest matchings of a bipartite graph, the one of least weight. */
export const minimumWeightAssignment =
  /* @__PURE__ */ define<'assignment'>('minimumWeightAssignment');
/** Among the largest matchings of a bipartite graph, the one of greatest weight. */
export const maximumWeightAssignment =
  /* @__PURE__ */ define<'assignment'>('maximumWeightAssignment');

/** Some simple directed cycle of negative weight, anywhere in the graph. */
export const findNegativeCycle = /* @__PURE__ */ define<'negativeCycle'>('findNegativeCycle');

/** The largest node set with the most edge weight for its node weight. */
export const densestSubgraph = /* @__PURE__ */ define<'densest'>('densestSubgraph');
