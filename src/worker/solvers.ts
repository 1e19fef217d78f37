/** The thread's table of solvers. */
import type {Problem, Solver} from '../model/definition.js';
import {solveArborescence} from '../problems/arborescence/solve.js';
import {solveAssignment} from '../problems/assignment/solve.js';
import {solveCycle, solveNegativeCycle} from '../problems/cycle/solve.js';
import {solveDensest} from '../problems/densest/solve.js';
import {solveMatching} from '../problems/matching/solve.js';
import {solvePath} from '../problems/path/solve.js';
import {solveTree} from '../problems/tree/solve.js';

export const SOLVERS: Record<Problem['name'], Solver> = {
  tree: solveTree,
  cycle: solveCycle,
  'negative-cycle': solveNegativeCycle,
  assignment: solveAssignment,
  matching: solveMatching,
  densest: solveDensest,
  arborescence: solveArborescence,
  path: solvePath,
};
