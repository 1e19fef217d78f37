/** The subcommands that solve. */
import type {AbstractGraph} from 'graphology-types';
import * as graphs from '../graph/functions.js';
import {TASKS, type Task, type TaskName} from '../input/tasks.js';
import type {Iteration} from '../types.js';
import {explaining} from './explain.js';
import {displayName} from './files.js';
import type {Flags, Problem} from './flags.js';
import {asksForRatio, loadGraph, stateProblem} from './input.js';
import {outputFormat, writeMarked} from './output.js';
import {EXIT, Failure} from './status.js';
import {summarise, type Result} from './summary.js';
import {print, showProgress} from './terminal.js';

type Solver = (graph: AbstractGraph, options: object) => Result | null;

/** Listed, because a namespace object would keep bundlers from dropping unused solvers. */
const SOLVERS = {
  densestSubgraph: graphs.densestSubgraph,
  findNegativeCycle: graphs.findNegativeCycle,
  maximumMeanCycle: graphs.maximumMeanCycle,
  maximumRatioAssignment: graphs.maximumRatioAssignment,
  maximumRatioCycle: graphs.maximumRatioCycle,
  maximumRatioSpanningTree: graphs.maximumRatioSpanningTree,
  maximumSpanningTree: graphs.maximumSpanningTree,
  maximumWeightAssignment: graphs.maximumWeightAssignment,
  minimumMeanCycle: graphs.minimumMeanCycle,
  minimumRatioAssignment: graphs.minimumRatioAssignment,
  minimumRatioCycle: graphs.minimumRatioCycle,
  minimumRatioSpanningTree: graphs.minimumRatioSpanningTree,
  minimumSpanningTree: graphs.minimumSpanningTree,
  minimumWeightAssignment: graphs.minimumWeightAssignment,
};

function chooseTask(problem: Problem, flags: Flags): TaskName {
  if (problem === 'densest') return 'densestSubgraph';
  if (flags.negative) return 'findNegativeCycle';
  const sense = flags.maximize ? 'maximum' : 'minimum';
  const isRatio = asksForRatio(flags);
  if (problem === 'cycle') return `${sense}${isRatio ? 'Ratio' : 'Mean'}Cycle`;
  if (flags.method && !isRatio) throw new Failure('--method needs --numerator and --denominator.');
  if (problem === 'tree') return `${sense}${isRatio ? 'Ratio' : ''}SpanningTree`;
  return `${sense}${isRatio ? 'Ratio' : 'Weight'}Assignment`;
}

function reportStep({iteration, value}: Iteration): void {
  showProgress(`Solving: step ${iteration}, best ratio ${value}`);
}

function whatIsMissing({problem}: Task): string {
  if (problem === 'negative-cycle') return 'negative cycle';
  return problem === 'cycle' ? 'cycle' : 'usable edge';
}

export async function runSolver(problem: Problem, path: string, flags: Flags): Promise<number> {
  const name = chooseTask(problem, flags);
  const task = TASKS[name];
  // A mistyped extension should not cost a long run.
  if (flags.output !== undefined) outputFormat(flags.output);

  const file = await loadGraph(path, flags);
  const statement = stateProblem(file.graph, flags);
  const {method, certificate, critical} = flags;
  const onIteration = task.objective === 'weight' ? undefined : reportStep;
  const options = {...statement, method, certificate, critical, onIteration};
  showProgress(`Solving: ${file.graph.order} nodes, ${file.graph.size} edges`);
  const solve = SOLVERS[name] as Solver;
  const result = explaining(displayName(path), () => solve(file.graph, options), file);

  if (result === null) {
    print([flags.json ? 'null' : `No solution: the graph has no ${whatIsMissing(task)}.`]);
    return EXIT.noSolution;
  }
  if (flags.output !== undefined) await writeMarked(flags.output, file.graph, result);
  print(flags.json ? [JSON.stringify(result)] : summarise(file.graph, task, statement, result));
  return EXIT.solved;
}
