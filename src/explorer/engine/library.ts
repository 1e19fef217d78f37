/** The library's functions by name, for the fronts, which learn from a task what to pass. */
import type {AbstractGraph} from 'graphology-types';
import type {RatioValue, Subgraph, WeightValue} from '../../model/result-types.js';
import * as functions from './functions.js';

export type Result = (RatioValue | WeightValue) & Subgraph;

export function solverNamed(
  name: string,
): (graph: AbstractGraph, options: object) => Result | null {
  return Reflect.get(functions, name);
}
