/** The subcommands that solve. */
import type {Iteration} from '../arguments/settings.js';
import {onGraph} from '../graph/on-graph.js';
import {hasTwoWeights, type Task} from '../model/definition.js';
import {explaining} from './explain.js';
import {displayName} from './files.js';
import type {Flags} from './flags.js';
import {loadGraph, needsSides} from './input.js';
import {outputFormat, saveMarked} from './output.js';
import {checkPageLimit, isPage, writePage} from './page.js';
import {asksForRatio, stateProblem, warnOfUnusedWeights} from './statement.js';
import {EXIT, Failure} from './status.js';
import type {Row} from './subcommands.js';
import {summarise, type Result} from './summary.js';
import {print, showProgress} from './terminal.js';

function chooseTask({tasks}: Row, flags: Flags): Task {
  const sense = flags.maximize ? 'maximum' : 'minimum';
  const isRatio = asksForRatio(flags);
  const task = tasks.find(t => t.sense === sense && hasTwoWeights(t) === isRatio) ?? tasks[0];
  if (flags.method && task.objective === 'weight') {
    throw new Failure('--method needs --numerator and --denominator.');
  }
  return task;
}

function reportStep({iteration, value}: Iteration): void {
  showProgress(`Solving: step ${iteration}, best ratio ${value}`);
}

/** `rows` are those of one subcommand. */
export async function runSolver(rows: Row[], path: string, flags: Flags): Promise<number> {
  const row = rows.find(({flag}) => flag && flags[flag]) ?? rows[0];
  const task = chooseTask(row, flags);
  const [page, marked] = isPage(flags.output) ? [flags.output] : [undefined, flags.output];
  // A mistyped extension should not cost a long run.
  if (marked !== undefined) outputFormat(marked);

  const file = await loadGraph(path, flags, needsSides(task, flags));
  if (page) checkPageLimit(page, file);
  const statement = stateProblem(file, flags);
  const notice = warnOfUnusedWeights(file, statement);
  const {method, certificate, critical} = flags;
  const onIteration = task.objective === 'weight' ? undefined : reportStep;
  const options = {...statement, method, certificate, critical, onIteration};
  showProgress(`Solving: ${file.graph.order} nodes, ${file.graph.size} edges`);
  const solve = (): Result | null => onGraph(task, row.solve)(file.graph, options) as Result | null;
  const result = explaining(displayName(path), solve, file, row.advice);

  if (page)
    await writePage(page, file, {
      solver: task.name,
      options: {...statement, method, critical},
      notice,
    });
  if (result === null) {
    print([flags.json ? 'null' : `No solution: the graph has no ${row.lacks ?? 'usable edge'}.`]);
    return EXIT.noSolution;
  }
  if (marked !== undefined) await saveMarked(marked, file.graph, result);
  print(flags.json ? [JSON.stringify(result)] : summarise(file.graph, task, statement, result));
  return EXIT.solved;
}
