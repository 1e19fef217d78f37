/** The subcommands that solve. */
import type {Task} from '../model/problem.js';
import {isQuotient, type Iteration} from '../model/settings.js';
import {hasTwoWeights} from '../words/options.js';
import type {Words} from '../words/words.js';
import {explaining} from './explain.js';
import {displayName} from './files.js';
import type {Flags} from './flags.js';
import {loadGraph, needsSides} from './input.js';
import {outputFormat, saveMarked} from './output.js';
import {checkPageLimit, isPage, writePage} from './page.js';
import {find, type Findings} from './questions.js';
import {asksForRatio, stateProblem, warnOfUnusedWeights} from './statement.js';
import {EXIT, Failure} from './status.js';
import {print, showProgress} from './terminal.js';

function chooseTask({tasks}: Words, flags: Flags): Task {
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

/** `problems` are those of one subcommand. */
export async function runSolver(problems: Words[], path: string, flags: Flags): Promise<number> {
  const words = problems.find(({flag}) => flag && flags[flag]) ?? problems[0];
  const task = chooseTask(words, flags);
  const [page, marked] = isPage(flags.output) ? [flags.output] : [undefined, flags.output];
  // A mistyped extension should not cost a long run.
  if (marked !== undefined) outputFormat(marked);

  const file = await loadGraph(path, flags, needsSides(task, flags));
  if (page) checkPageLimit(page, file);
  const statement = stateProblem(file, task, flags);
  const notice = warnOfUnusedWeights(file, statement);
  const onIteration = isQuotient(task.objective) ? reportStep : undefined;
  const options = {...statement, certificate: flags.certificate, onIteration};
  showProgress(`Solving: ${file.graph.order} nodes, ${file.graph.size} edges`);
  const solve = (): Findings | null => find({graph: file.graph, task, statement, options}, flags);
  const found = explaining(displayName(path), solve, file, words.advice);

  if (page)
    await writePage(page, file, {
      solver: task.name,
      options: statement,
      notice,
    });
  if (found === null) {
    print([flags.json ? 'null' : `No solution: the graph has no ${words.lacks ?? 'usable edge'}.`]);
    return EXIT.noSolution;
  }
  if (marked !== undefined) await saveMarked(marked, file.graph, found.best);
  print(flags.json ? [JSON.stringify(found.json)] : found.lines());
  return EXIT.solved;
}
