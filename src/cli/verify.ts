/** The subcommand that checks a saved result. */
import {hasTwoWeights, TASKS, type Task} from '../input/tasks.js';
import {decode} from '../io/decode.js';
import {parseJson} from '../io/json.js';
import type {Verdict} from '../types.js';
import {verify} from '../verify/verify.js';
import {explaining} from './explain.js';
import {displayName, readBytes} from './files.js';
import type {Flags} from './flags.js';
import {asksForRatio, loadGraph, stateProblem} from './input.js';
import {EXIT, Failure} from './status.js';
import {titleOf} from './summary.js';
import {print, showProgress} from './terminal.js';

function claimedTask(result: unknown): Task | undefined {
  const claim = (result as {certificate?: Partial<Task>} | null)?.certificate;
  const fields = ['problem', 'objective', 'sense'] as const;
  return Object.values(TASKS).find(task => fields.every(field => task[field] === claim?.[field]));
}

export async function runVerify(path: string, resultPath: string, flags: Flags): Promise<number> {
  if (path === '-' && resultPath === '-') {
    throw new Failure('only one of the graph and the result can come from standard input.');
  }
  const isRatio = asksForRatio(flags);
  const bytes = await readBytes(resultPath);
  const result = explaining(displayName(resultPath), () => parseJson(decode(bytes)));
  const task = claimedTask(result);
  if (task && hasTwoWeights(task) !== isRatio) {
    const needed = isRatio ? '--weight' : '--numerator and --denominator';
    throw new Failure(`the result is a ${titleOf(task)}. Repeat the ${needed} it was solved with.`);
  }

  const {graph} = await loadGraph(path, flags);
  const statement = stateProblem(graph, flags);
  showProgress('Verifying');
  const verdict: Verdict =
    flags.maximize && task?.sense === 'minimum'
      ? {
          valid: false,
          reason: `the result is a ${titleOf(task)}, and --maximize asks for a maximum`,
        }
      : verify(graph, result, statement);
  const {reason} = verdict;

  if (flags.json) print([JSON.stringify({valid: verdict.valid, reason})]);
  else print([verdict.valid && task ? `Valid: a ${titleOf(task)}.` : `Invalid: ${reason}`]);
  return verdict.valid ? EXIT.solved : EXIT.noSolution;
}
