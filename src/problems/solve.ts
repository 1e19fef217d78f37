import type {Instance} from '../input/instance.js';
import {solveAssignment} from './assignment/solve.js';
import {solveCycle, solveNegativeCycle} from './cycle/solve.js';
import {solveDensest} from './densest/solve.js';
import type {GraphGoal, Outcome} from './outcome.js';
import {solveTree} from './tree/solve.js';

const SOLVERS = {
  tree: solveTree,
  cycle: solveCycle,
  'negative-cycle': solveNegativeCycle,
  assignment: solveAssignment,
  densest: solveDensest,
};

/** Solves any problem on a graph. Returns `null` where there is nothing to choose. */
export function solve(instance: Instance, goal: GraphGoal): Outcome | null {
  return SOLVERS[goal.problem](instance, goal);
}
