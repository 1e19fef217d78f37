/** Every measurement runs in a process of its own, and reads its instance from a file. */
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {writeInstance} from './instance-file.js';

/** The seconds of CPU time that a process gets, unless its section says otherwise. */
export const LIMIT = 60;

export const here = file => fileURLToPath(new URL(file, import.meta.url));

let scratch;
export function instanceFile() {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'fractional-bench-'));
    process.on('exit', () => rmSync(scratch, {recursive: true}));
  }
  return join(scratch, 'instance');
}

/** Makes an instance the one that the next runs use. */
export const load = input => writeInstance(instanceFile(), input);

/** The JSON that a command prints. One that is stopped is `late`, and counts as taking `limit`. */
export function runJson(command, limit = LIMIT) {
  const limited = `ulimit -c 0; ulimit -S -t ${limit}; exec "$@"`;
  const run = spawnSync('sh', ['-c', limited, 'sh', ...command], {encoding: 'utf8'});
  if (run.signal === 'SIGXCPU') return {late: true, seconds: limit};
  if (run.status !== 0) throw new Error(`${command.join(' ')} failed:\n${run.stderr}`);
  return JSON.parse(run.stdout);
}

/** Calls the export `name` of a module in a new process. Arguments and result travel as JSON. */
export const inProcess = (module, name, args = [], limit = LIMIT) =>
  runJson([process.execPath, here('child.js'), JSON.stringify([module, name, args])], limit);

/**
 * Times the indexed function `call` on the loaded instance. `verify` checks a certificate afterwards.
 * `build` is another checkout to take the function from, and the result is `null` if it has none.
 */
export const runOurs = (call, options = {}, {verify, build = here('../..'), limit} = {}) =>
  inProcess(here('measure.js'), 'ours', [instanceFile(), call, options, build, verify], limit);
