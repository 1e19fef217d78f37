/** The functions on graphology graphs. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {reporting} from '../errors.js';
import type {TaskName} from '../input/tasks.js';
import {solve} from '../problems/solve.js';
import {finish, mark, prepare} from './call.js';
import type {Kind, OptionsArgument, OptionsByKind, ResultByKind} from './options.js';

type Solver<K extends Kind> = <
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  ...options: OptionsArgument<K, OptionsByKind<N, E>[K]>
) => ResultByKind[K];

export type GraphFunction<K extends Kind> = Solver<K> & {
  /** Returns the same result, and sets a boolean on every edge and node. */
  assign: Solver<K>;
};

function define<K extends Kind>(name: TaskName): GraphFunction<K> {
  const variant = (assigns: boolean) => (graph: AbstractGraph, options?: unknown) => {
    const call = prepare(name, graph, options);
    const result = finish(
      call,
      reporting(name, call.labels, () => solve(call.instance, call.goal)),
    );
    if (assigns) mark(graph, call, result);
    return result;
  };
  return Object.assign(variant(false), {assign: variant(true)}) as unknown as GraphFunction<K>;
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
