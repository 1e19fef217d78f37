/** What each public function on graphs optimises. */
import type {Certificate} from '../types.js';

export type Task = Pick<Certificate, 'problem' | 'objective' | 'sense'>;

export const TASKS = {
  minimumRatioSpanningTree: {problem: 'tree', objective: 'ratio', sense: 'minimum'},
  maximumRatioSpanningTree: {problem: 'tree', objective: 'ratio', sense: 'maximum'},
  minimumSpanningTree: {problem: 'tree', objective: 'weight', sense: 'minimum'},
  maximumSpanningTree: {problem: 'tree', objective: 'weight', sense: 'maximum'},
  minimumRatioCycle: {problem: 'cycle', objective: 'ratio', sense: 'minimum'},
  maximumRatioCycle: {problem: 'cycle', objective: 'ratio', sense: 'maximum'},
  minimumMeanCycle: {problem: 'cycle', objective: 'mean', sense: 'minimum'},
  maximumMeanCycle: {problem: 'cycle', objective: 'mean', sense: 'maximum'},
  findNegativeCycle: {problem: 'negative-cycle', objective: 'weight', sense: 'minimum'},
  minimumRatioAssignment: {problem: 'assignment', objective: 'ratio', sense: 'minimum'},
  maximumRatioAssignment: {problem: 'assignment', objective: 'ratio', sense: 'maximum'},
  minimumWeightAssignment: {problem: 'assignment', objective: 'weight', sense: 'minimum'},
  maximumWeightAssignment: {problem: 'assignment', objective: 'weight', sense: 'maximum'},
  densestSubgraph: {problem: 'densest', objective: 'ratio', sense: 'maximum'},
} as const satisfies Record<string, Task>;

export type TaskName = keyof typeof TASKS;

/** Whether each edge has a numerator and a denominator, rather than one weight. */
export function hasTwoWeights({problem, objective}: Task): boolean {
  return objective === 'ratio' && problem !== 'densest';
}

export function isDirected({problem}: Task): boolean {
  return problem === 'cycle' || problem === 'negative-cycle';
}
