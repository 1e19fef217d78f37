/** The graph functions, with the solving done in another thread. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import {Fault, INDICES, reporting} from '../errors.js';
import {finish, mark, prepare} from '../graph/call.js';
import type {Kind, OptionsArgument, OptionsByKind, ResultByKind} from '../graph/options.js';
import {asOptions, invalidOption} from '../input/options.js';
import type {TaskName} from '../input/tasks.js';
import {runInThread} from './pool.js';

interface Abortable {
  /** Stops the work at once, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

type Solver<K extends Kind> = <
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  ...options: OptionsArgument<K, OptionsByKind<N, E>[K] & Abortable>
) => Promise<ResultByKind[K]>;

export type WorkerFunction<K extends Kind> = Solver<K> & {
  /** Resolves to the same result, after setting a boolean on every edge and node. */
  assign: Solver<K>;
};

function readSignal(options: unknown): AbortSignal | undefined {
  const signal = asOptions(options).signal as AbortSignal | undefined;
  if (signal === undefined || typeof signal?.throwIfAborted === 'function') return signal;
  throw invalidOption('signal', signal, 'an AbortSignal');
}

function define<K extends Kind>(name: TaskName): WorkerFunction<K> {
  const variant = (assigns: boolean) => async (graph: AbstractGraph, options?: unknown) => {
    const signal = reporting(name, INDICES, () => readSignal(options));
    signal?.throwIfAborted();
    const call = prepare(name, graph, options, ['signal']);
    const {onIteration, ...goal} = call.goal;
    const request = {instance: call.instance, goal, reports: onIteration !== undefined};
    const answer = await runInThread(request, onIteration, signal);

    const result = reporting(name, call.labels, () => {
      if (answer.type === 'outcome') return finish(call, answer.outcome);
      throw new Fault(answer.fault.code, answer.fault.message, answer.fault.evidence);
    });
    if (assigns) mark(graph, call, result);
    return result;
  };
  return Object.assign(variant(false), {assign: variant(true)}) as unknown as WorkerFunction<K>;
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
