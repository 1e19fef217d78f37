/** The subcommands that solve. */
import type {Task} from '../model/problem.js';
import {isQuotient, type Iteration} from '../model/settings.js';
import {hasTwoWeights} from '../words/options.js';
import type {Words} from '../words/words.js';
import {explaining} from './explain.js';
import {displayName} from './files.js';
import type {Flags} from './flags.js';
import {loadGraph, needsSides, type LoadedFile} from './input.js';
import {outputFormat, saveMarked} from './output.js';
import {checkPageLimit, isPage, writePage} from './page.js';
import {find, type Findings} from './questions.js';
import {asksForRatio, stateProblem, warnOfUnusedWeights, type Statement} from './statement.js';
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

/** Whether the statement gives all that another task needs, and says nothing that it would pass over. */
function suffices(task: Task, file: LoadedFile, statement: Statement, flags: Flags): boolean {
  const own = stateProblem(file, task, flags);
  const isUsed = ([option, value]: [string, unknown]): boolean =>
    value === null ||
    task.onGraphs.includes(option) ||
    (!(option in own) && Object.values(own).includes(value));
  return (
    task.fields.every(({option = '', isRequired}) => !isRequired || option in own) &&
    Object.entries(statement).every(isUsed)
  );
}

function reportStep({iteration, value}: Iteration): void {
  showProgress(`Solving: step ${iteration}, best ratio ${value}`);
}

/** `problems` are those of one subcommand. */
export async function runSolver(problems: Words[], path: string, flags: Flags): Promise<number> {
  const picked = problems.find(({flag}) => flag && flags[flag]) ?? problems[0];
  const asked = chooseTask(picked, flags);
  const [page, marked] = isPage(flags.output) ? [flags.output] : [undefined, flags.output];
  // A mistyped extension should not cost a long run.
  if (marked !== undefined) outputFormat(marked);

  const file = await loadGraph(path, flags, asked, needsSides(asked, flags));
  if (file.format === 'tasks' && !picked.takesTasks)
    throw new Failure(`${file.name} is a list of tasks. Use the subcommand "schedule".`);
  if (page) checkPageLimit(page, file);
  const stated = stateProblem(file, asked, flags);
  const simpler = problems
    .slice(1)
    .find(({flag, tasks}) => !flag && suffices(tasks[0], file, stated, flags));
  const [words, task] = simpler ? [simpler, simpler.tasks[0]] : [picked, asked];
  const statement = simpler ? stateProblem(file, task, flags) : stated;
  const notice = warnOfUnusedWeights(file, statement);
  // The page solves for itself, and shows an error as it does an answer.
  if (page) await writePage(page, file, flags, {solver: task.name, options: statement, notice});
  const onIteration = isQuotient(task.objective) ? reportStep : undefined;
  const options = {...statement, certificate: flags.certificate, onIteration};
  showProgress(`Solving: ${file.graph.order} nodes, ${file.graph.size} edges`);
  const solve = (): Findings | null => find({graph: file.graph, task, statement, options}, flags);
  const found = explaining(displayName(path), solve, file, words.advice);

  if (found === null) {
    print([flags.json ? 'null' : `No solution: the graph has no ${words.lacks ?? 'usable edge'}.`]);
    return EXIT.noSolution;
  }
  if (marked !== undefined) await saveMarked(marked, file.graph, found.best);
  print(flags.json ? [JSON.stringify(found.json)] : found.lines());
  return EXIT.solved;
}
