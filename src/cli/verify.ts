/** The subcommand that checks a saved result. */
import type {Fields} from '../checking/claim.js';
import {decode} from '../io/decode.js';
import {parseJson} from '../io/json/parse.js';
import type {Verdict} from '../model/result-types.js';
import {claimedTask} from '../verify/judge.js';
import {verifyInOwnWords} from '../verify/on-graph.js';
import {hasTwoWeights} from '../words/options.js';
import {explain, explaining} from './explain.js';
import {displayName, readBytes} from './files.js';
import type {Flags} from './flags.js';
import {checkPaths, loadGraph, needsSides} from './input.js';
import {checkPageLimit, isPage, writePage} from './page.js';
import {asksForRatio, stateProblem} from './statement.js';
import {EXIT, Failure} from './status.js';
import {titleOf} from './summary.js';
import {print, showProgress, warn} from './terminal.js';

/** An assignment may have been solved on a matrix that was read as a graph, with no sides in its keys. */
function namesWholeNodes(result: unknown): boolean {
  const {nodes} = result as Fields;
  return Array.isArray(nodes) && nodes.some(node => !/^(?:source|target):/.test(String(node)));
}

export async function runVerify(path: string, resultPath: string, flags: Flags): Promise<number> {
  checkPaths(path, resultPath, flags.nodes);
  const page = flags.output;
  if (page !== undefined && !isPage(page))
    throw new Failure(`--output is ${page}, but must end in .html.`);
  const isRatio = asksForRatio(flags);
  const bytes = await readBytes(resultPath);
  const result = explaining(displayName(resultPath), () => parseJson(decode(bytes)));
  const [task] = claimedTask((result as {certificate?: Fields} | null)?.certificate ?? {}) ?? [];
  if (task && hasTwoWeights(task) !== isRatio) {
    const needed = isRatio ? '--weight' : '--numerator and --denominator';
    throw new Failure(`the result is a ${titleOf(task)}. Repeat the ${needed} it was solved with.`);
  }

  const isSided = needsSides(task, flags);
  const file = await loadGraph(path, flags, task, isSided && !namesWholeNodes(result));
  if (isSided && file.isMatrix && !file.twoSided) {
    warn(
      `${file.name}: the result has one node for a row and its column, so the matrix was read in that way.`,
    );
  }
  if (page) checkPageLimit(page, file);
  const statement = stateProblem(file, task, flags, isSided);
  showProgress('Verifying');
  const verdict: Verdict =
    flags.maximize && task?.sense === 'minimum'
      ? {
          valid: false,
          reason: `the result is a ${titleOf(task)}, and --maximize asks for a maximum`,
        }
      : verifyInOwnWords(file.graph, result, statement, fault => explain(fault, file));
  const {reason} = verdict;

  if (page && task) {
    const shown = verdict.valid
      ? {result}
      : {notice: `This is the page's own answer. The saved result is invalid: ${reason}`};
    await writePage(page, file, flags, {solver: task.name, options: statement, ...shown});
  } else if (page) warn(`${page} is not written, since the result names no problem.`);
  if (flags.json) print([JSON.stringify({valid: verdict.valid, reason})]);
  else print([verdict.valid && task ? `Valid: a ${titleOf(task)}.` : `Invalid: ${reason}`]);
  return verdict.valid ? EXIT.solved : EXIT.noSolution;
}
