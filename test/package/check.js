/** Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it there. */
import {execFileSync} from 'node:child_process';
import {cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'fractional-package-'));
process.on('exit', () => rmSync(scratch, {recursive: true}));

const run = (cwd, command, ...args) => execFileSync(command, args, {cwd, stdio: 'inherit'});
const tool = name => join(root, 'node_modules/.bin', name);

function useFrom(name, source, graphology) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"private": true}');
  cpSync(join(root, 'test/package/consumer'), project, {recursive: true});
  run(project, 'npm', 'install', '--loglevel=error', source, `graphology@${graphology}`);

  run(project, process.execPath, 'use.mjs');
  run(project, process.execPath, 'use.cjs');
  run(project, process.execPath, join(root, 'test/package/sizes.js'));
  cpSync(join(project, 'types.mts'), join(project, 'types.cts'));
  run(
    project,
    tool('tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    'types.mts',
    'types.cts',
  );
  console.log(`Works from ${name}, with graphology ${graphology}.`);
}

run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
const tarball = join(scratch, readdirSync(scratch)[0]);
run(root, tool('publint'), '--strict', tarball);
useFrom('a tarball', tarball, '0.25');
// This installs the last commit, not the working tree.
useFrom('a git URL', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`, '0.26');
