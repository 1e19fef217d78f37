/** Makes a function on graphology graphs of any task and its solver. */
import type {AbstractGraph, Attributes} from 'graphology-types';
import type {Solver, Task} from '../model/definition.js';
import type {OptionsArgument, OptionsOf, Signature} from '../model/signature.js';
import {withScratch} from '../structures/allocate.js';
import {finish, prepare} from './call.js';
import {graphOptions, readEdgesAlone, readGraph, type Reader} from './read-graph.js';

type Call<S extends Signature> = <
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
>(
  graph: AbstractGraph<N, E>,
  ...options: OptionsArgument<S, OptionsOf<S, N, E>>
) => S['result'];

export type GraphFunction<S extends Signature> = Call<S> & {
  /** Returns the same result, and sets a boolean on every edge and node. */
  assign: Call<S>;
};

function withReader<S extends Signature>(
  task: Task<S>,
  solve: Solver,
  read: Reader,
): GraphFunction<S> {
  const known = graphOptions(task);
  const variant = (assigns: boolean) => (graph: AbstractGraph, options?: unknown) =>
    withScratch(() => {
      const call = prepare(task, graph, options, known, read);
      return finish(call, assigns, () => solve(call.reading.instance, call.goal));
    });
  return Object.assign(variant(false), {assign: variant(true)}) as unknown as GraphFunction<S>;
}

export function onGraph<S extends Signature>(task: Task<S>, solve: Solver): GraphFunction<S> {
  return withReader(task, solve, readGraph);
}

/** As `onGraph`, in a smaller bundle, for a problem that reads nothing but the edges. */
export function onEdges<S extends Signature>(task: Task<S>, solve: Solver): GraphFunction<S> {
  return withReader(task, solve, readEdgesAlone);
}
