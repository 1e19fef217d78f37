/**
 * Makes peers from the files in peers/. A peer has a `label`, and a `run(call, limit)` that times it
 * on the loaded instance, or returns `null` if it is not installed. `call` names our function.
 */
import {spawnSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import {existsSync, mkdirSync, readdirSync, readFileSync, renameSync} from 'node:fs';
import {dirname} from 'node:path';
import {here, inProcess, instanceFile, runJson} from './processes.js';

const succeeds = (command, ...args) => spawnSync(command, args, {cwd: here('.')}).status === 0;

const found = new Map();

/** Looks for something on first use, and says how to install it if it is missing. */
function findOnce(key, install, find) {
  if (!found.has(key)) {
    found.set(key, find());
    if (!found.get(key)) console.error(`${key} cannot run. It needs: ${install}`);
  }
  return found.get(key);
}

/** Programs are kept between runs, under a hash of their sources and flags. */
function compile(file, libraries) {
  const flags = ['-std=c++17', '-O3', '-march=native', '-DNDEBUG'];
  const headers = readdirSync(here('peers')).filter(name => name.endsWith('.hpp'));
  const hash = createHash('sha256').update([...flags, ...libraries].join());
  for (const name of [file, ...headers]) hash.update(readFileSync(here(`peers/${name}`)));
  const program = here(`../../node_modules/.cache/bench/${hash.digest('hex')}`);
  if (existsSync(program)) return program;

  mkdirSync(dirname(program), {recursive: true});
  const draft = `${program}.${process.pid}`;
  const {status, stderr} = spawnSync(
    'g++',
    [...flags, '-o', draft, here(`peers/${file}`), ...libraries],
    {encoding: 'utf8'},
  );
  if (status !== 0) return console.error(stderr?.match(/.*error.*/)?.[0] ?? 'g++ failed.');
  renameSync(draft, program);
  return program;
}

/** A C++ program on common.hpp. Its arguments are the instance file, `argument` and `call`. */
export const cpp = (label, file, {debian = '', libraries = [], argument = ''} = {}) => ({
  label,
  run(call, limit) {
    const program = findOnce(file, `apt-get install g++ ${debian}`, () => compile(file, libraries));
    return program ? runJson([program, instanceFile(), argument, call], limit) : null;
  },
});

export const boost = (label, file, argument) =>
  cpp(label, file, {debian: 'libboost-graph-dev', argument});

export const lemon = (label, file, argument) =>
  cpp(label, file, {debian: 'liblemon-dev', libraries: ['-llemon'], argument});

/** A Python script that needs the module `needs`. Its arguments are those of a C++ program. */
export const python = (label, file, {needs, argument = ''}) => ({
  label,
  run(call, limit) {
    const command = findOnce(file, `apt-get install python3-${needs}`, () =>
      ['/usr/bin/python3', 'python3'].find(name => succeeds(name, '-c', `import ${needs}`)),
    );
    return command
      ? runJson([command, here(`peers/${file}`), instanceFile(), argument, call], limit)
      : null;
  },
});

/**
 * The export `name` of a JavaScript module. It takes the input, builds its own form of it, and
 * returns the work to be timed, which returns `{value, iterations}`.
 */
export const script = (label, file, name) => ({
  label,
  run: (call, limit) =>
    inProcess(
      here('measure.js'),
      'peer',
      [instanceFile(), call, here(`peers/${file}`), name],
      limit,
    ),
});
