/** Runs us or a peer on an instance file, each time in a new process. */
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {writeInstance} from './instance-file.js';

export const PEER_SECONDS = 60;

const here = file => fileURLToPath(new URL(file, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'fractional-bench-'));
const instanceFile = join(scratch, 'instance');
process.on('exit', () => rmSync(scratch, {recursive: true}));

const succeeds = (command, ...args) => spawnSync(command, args).status === 0;

/** Finds a peer's command on first use, or says how to install it. */
function tool(install, find) {
  let command;
  return () => {
    if (command === undefined) {
      command = find() ?? null;
      if (!command) console.error(`A peer is missing. To add it: ${install}`);
    }
    return command;
  };
}

const compiled = (name, debian, ...libraries) =>
  tool(`apt-get install g++ ${debian}`, () => {
    const flags = ['-std=c++17', '-O3', '-march=native', '-DNDEBUG', '-o', join(scratch, name)];
    return succeeds('g++', ...flags, here(`peers/${name}.cpp`), ...libraries)
      ? [join(scratch, name)]
      : null;
  });

const boost = compiled('boost', 'libboost-graph-dev');
const lemon = compiled('lemon', 'liblemon-dev', '-llemon');
const scipy = tool('apt-get install python3-scipy', () => {
  const python = ['/usr/bin/python3', 'python3'].find(name => succeeds(name, '-c', 'import scipy'));
  return python && [python, here('peers/scipy_peer.py')];
});
const node = () => [process.execPath, here('measure.js')];
const npm = name => [
  name,
  tool('npm ci', () => (succeeds(process.execPath, '-e', `import('${name}')`) ? node() : null)),
  name,
];

/** Each peer's label, command and argument. */
export const PEERS = {
  boost: ['Boost', boost],
  'lemon-howard': ['LEMON HowardMmc', lemon, 'howard'],
  'lemon-kruskal': ['LEMON kruskal', lemon, 'kruskal'],
  'lemon-preflow': ['LEMON Preflow', lemon, 'preflow'],
  'lemon-bellman-ford': ['LEMON BellmanFord', lemon, 'bellman-ford'],
  scipy: ['SciPy', scipy, 'ratio'],
  'scipy-plain': ['SciPy', scipy, 'plain'],
  'scipy-partial': ['SciPy', scipy, 'partial'],
  munkres: npm('munkres'),
  'linear-sum-assignment': npm('linear-sum-assignment'),
  'kruskal-mst': npm('kruskal-mst'),
};

/** Makes an instance the one that the next runs use. */
export const load = input => writeInstance(instanceFile, input);

/** Returns the JSON that a command prints, or `{late: true}` after `seconds`. */
export function runJson([command, ...args], seconds) {
  const run = spawnSync(command, args, {encoding: 'utf8', timeout: seconds && 1000 * seconds});
  if (run.error?.code === 'ETIMEDOUT') return {late: true};
  if (run.status !== 0) throw new Error(`${[command, ...args].join(' ')} failed:\n${run.stderr}`);
  return JSON.parse(run.stdout);
}

export const runOurs = (name, options = {}) =>
  runJson([...node(), instanceFile, 'ours', name, JSON.stringify(options)]);

/** `name` is our function for the same job. Returns `null` if the peer is not installed. */
export function runPeer(peer, name) {
  const [, find, argument = ''] = PEERS[peer];
  return find() && runJson([...find(), instanceFile, argument, name], PEER_SECONDS);
}
