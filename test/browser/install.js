/** Unpacks the package's tarball outside the checkout. Copying its dependencies needs no registry. */
import {execFileSync} from 'node:child_process';
import {cpSync, existsSync, mkdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {CHECKOUT} from './support.js';

/** `others` gives further packages, each with its name in the checkout. Returns the command's path. */
export function install(root, others = {}) {
  const run = (command, ...args) => execFileSync(command, args, {cwd: root, encoding: 'utf8'});
  const placeOf = name => join(root, 'node_modules', name);
  const manifestOf = name => JSON.parse(readFileSync(join(placeOf(name), 'package.json'), 'utf8'));

  function copyDependencies(name) {
    for (const needed of Object.keys(manifestOf(name).dependencies ?? {})) copy(needed);
  }

  function copy(name, alias = name) {
    if (existsSync(placeOf(name))) return;
    cpSync(join(CHECKOUT, 'node_modules', alias), placeOf(name), {recursive: true});
    copyDependencies(name);
  }

  const own = 'graphology-fractional';
  mkdirSync(placeOf(own), {recursive: true});
  const tarball = run('npm', 'pack', '--ignore-scripts', '--silent', CHECKOUT).trim();
  run('tar', '-xzf', tarball, '-C', placeOf(own), '--strip-components=1');
  copyDependencies(own);
  for (const [name, alias] of Object.entries(others)) copy(name, alias);
  return join(placeOf(own), manifestOf(own).bin[own]);
}
