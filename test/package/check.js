/** Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it there. */
import {execFileSync} from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'fractional-package-'));
process.on('exit', () => rmSync(scratch, {recursive: true}));

const run = (cwd, command, ...args) => execFileSync(command, args, {cwd, stdio: 'inherit'});
const tool = name => join(root, 'node_modules/.bin', name);

/** The installed manual has no dead link, and its first example is TypeScript too. */
function checkManual(project) {
  const installed = join(project, 'node_modules/graphology-fractional');
  const docs = readdirSync(join(installed, 'docs')).filter(name => name.endsWith('.md'));
  for (const page of ['README.md', ...docs.map(name => `docs/${name}`)].map(name =>
    join(installed, name),
  )) {
    for (const [, link] of readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      if (!existsSync(join(dirname(page), link)))
        throw new Error(`${page} has the dead link ${link}.`);
    }
  }
  const [, example] = /^```js\n(.*?)^```/ms.exec(
    readFileSync(join(installed, 'README.md'), 'utf8'),
  );
  writeFileSync(join(project, 'readme.mts'), example);
  run(project, tool('tsc'), '--strict', '--module', 'nodenext', 'readme.mts');
}

function useFrom(name, source, graphology) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"private": true}');
  cpSync(join(root, 'test/package/consumer'), project, {recursive: true});
  run(project, 'npm', 'install', '--loglevel=error', source, `graphology@${graphology}`);

  checkManual(project);
  // In Node, graphology 0.25 has only its default export.
  if (graphology !== '0.25') run(project, process.execPath, 'readme.mjs');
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
