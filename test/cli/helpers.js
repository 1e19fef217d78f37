import {spawnSync} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {onTestFinished} from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Its cycles are a-b, with cost 8 and time 2, and a-b-c, with cost 9 and time 6. */
export const ROUTES = 'From,To,Cost,Time\na,b,3,1\nb,a,5,1\nb,c,2,2\nc,a,4,3\n';
export const RATIO = '--numerator cost --denominator TIME';

/** A folder for one test, holding routes.csv and the given files. */
export function workspace(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'fractional-'));
  onTestFinished(() => rmSync(cwd, {recursive: true}));
  const path = name => join(cwd, name);
  for (const [name, text] of Object.entries({'routes.csv': ROUTES, ...files})) {
    writeFileSync(path(name), text);
  }
  const run = (line, input = '') =>
    spawnSync(process.execPath, [CLI, ...line.split(' ').filter(Boolean)], {
      cwd,
      input,
      encoding: 'utf8',
    });
  return {cwd, path, run, read: name => readFileSync(path(name), 'utf8')};
}
