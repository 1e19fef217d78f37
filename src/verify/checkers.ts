/** The table of what `verify` can check. */
import type {Checker} from '../checking/claim.js';
import {checkArborescence} from '../problems/arborescence/checker.js';
import * as arborescence from '../problems/arborescence/definition.js';
import {checkAssignment, joinSides} from '../problems/assignment/checker.js';
import * as assignment from '../problems/assignment/definition.js';
import {checkCycle, checkNegativeCycle} from '../problems/cycle/checker.js';
import * as cycle from '../problems/cycle/definition.js';
import {checkDensest} from '../problems/densest/checker.js';
import * as densest from '../problems/densest/definition.js';
import {checkMatching} from '../problems/matching/checker.js';
import * as matching from '../problems/matching/definition.js';
import {checkPath} from '../problems/path/checker.js';
import * as path from '../problems/path/definition.js';
import {checkTree} from '../problems/tree/checker.js';
import * as tree from '../problems/tree/definition.js';

/** The types of all the functions whose results these check. */
export type AnySignature =
  | tree.PlainTree
  | tree.RatioTree
  | cycle.RatioCycle
  | cycle.MeanCycle
  | cycle.NegativeCycle
  | assignment.PlainAssignment
  | assignment.RatioAssignment
  | matching.PlainMatching
  | matching.RatioMatching
  | densest.Densest
  | arborescence.PlainArborescence
  | arborescence.RatioArborescence
  | path.PlainPath
  | path.RatioPath;

/** A function, so that a bundle without `verify` holds none of it. */
export function checkers(): Checker[] {
  return [
    {tasks: tree.TASKS, check: checkTree},
    {tasks: cycle.TASKS, check: checkCycle},
    {tasks: [cycle.negative], check: checkNegativeCycle},
    {tasks: assignment.TASKS, check: checkAssignment, respell: joinSides},
    {tasks: matching.TASKS, check: checkMatching},
    {tasks: densest.TASKS, check: checkDensest},
    {tasks: arborescence.TASKS, check: checkArborescence},
    {tasks: path.TASKS, check: checkPath},
  ];
}
