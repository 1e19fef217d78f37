/** The steps of a call before and after solving, which a worker may do in between. */
import type {AbstractGraph} from 'graphology-types';
import {INDICES, reporting} from '../errors.js';
import {checkGraph, graphFields, readGraph} from '../input/graph.js';
import type {Reading} from '../input/instance.js';
import {
  asOptions,
  invalidOption,
  readTaskSettings,
  type Listener,
  type Options,
} from '../input/options.js';
import {TASKS, type TaskName} from '../input/tasks.js';
import type {GraphGoal, Outcome} from '../problems/outcome.js';
import {present, unmatchedNodes} from '../problems/results.js';
import {mapIndices} from '../structures/arrays.js';
import type {Matching, Subgraph} from '../types.js';

export interface Call extends Reading<string> {
  goal: GraphGoal;
  /** The attributes that `.assign` writes. */
  marks: {edge: string; node: string};
}

function attributeName(options: Options, name: string): string {
  const value = options[name] === undefined ? 'optimal' : options[name];
  if (typeof value === 'string' && value !== '' && value !== '__proto__') return value;
  throw invalidOption(name, value, 'an attribute name');
}

/** Checks the options and reads the graph. `extra` names further options to let through. */
export function prepare(
  name: TaskName,
  graph: AbstractGraph,
  given: unknown,
  extra: string[] = [],
): Call {
  return reporting(name, INDICES, () => {
    checkGraph(graph);
    const task = TASKS[name];
    const options = asOptions(given);
    const settings = readTaskSettings(task, options, [...graphFields(task), ...extra]);
    return {
      goal: {...task, settings, onIteration: options.onIteration as Listener | undefined},
      marks: {
        edge: attributeName(options, 'edgeAttribute'),
        node: attributeName(options, 'nodeAttribute'),
      },
      ...readGraph(name, graph, task, options),
    };
  });
}

export function finish(call: Call, outcome: Outcome | null): Subgraph | Matching | null {
  if (outcome === null) return null;
  const result = present(call.goal, outcome, call);
  if (call.goal.problem !== 'assignment') return result;
  return {
    ...result,
    pairs: result.edges.map((_, i): [string, string] => [
      result.nodes[2 * i],
      result.nodes[2 * i + 1],
    ]),
    unmatched: mapIndices(unmatchedNodes(call.instance.order, outcome), call.labels.node),
  };
}

/** Marks every edge and node, with one event for each of the two. */
export function mark(graph: AbstractGraph, {marks}: Call, result: Subgraph | null): void {
  const edges = new Set(result?.edges);
  const nodes = new Set(result?.nodes);
  // New objects: graphology lets edges share one, with each other and with the caller's data.
  graph.updateEachEdgeAttributes(
    (edge, attributes) => ({...attributes, [marks.edge]: edges.has(edge)}),
    {attributes: [marks.edge]},
  );
  graph.updateEachNodeAttributes(
    (node, attributes) => ({...attributes, [marks.node]: nodes.has(node)}),
    {attributes: [marks.node]},
  );
}
