import {verify} from 'graphology-fractional';
import * as solvers from 'graphology-fractional/worker';

/** The attribute that `.assign` writes. The default, `optimal`, could be a column of a file. */
export const MARK = 'explorer:optimal';

const FAMILIES = {tree: 'SpanningTree', cycle: 'Cycle', assignment: 'Assignment'};

function callFor({problem, sense, numerator, denominator}) {
  if (problem === 'densest')
    return [solvers.densestSubgraph, {getEdgeWeight: numerator, getNodeWeight: denominator}];
  const solver = solvers[`${sense}Ratio${FAMILIES[problem]}`];
  return [solver, {getEdgeNumerator: numerator, getEdgeDenominator: denominator}];
}

/** Solves in a worker, marks the solution on the graph, and checks its certificate. */
export async function solve(graph, choice, {excluded, signal, onIteration}) {
  const [solver, weights] = callFor(choice);
  const options = {...weights, filterEdge: edge => !excluded.has(edge)};
  const result = await solver.assign(graph, {
    ...options,
    edgeAttribute: MARK,
    nodeAttribute: MARK,
    certificate: true,
    signal,
    onIteration,
  });
  return {result, verdict: result && verify(graph, result, options)};
}
