/** The packed package under other people's test runners, bundlers and flags. */
import {spawnSync} from 'node:child_process';
import {cpSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import {nodeResolve} from '@rollup/plugin-node-resolve';
import {rollup} from 'rollup';
import {afterAll, beforeAll, expect, test} from 'vitest';
import {install} from '../browser/install.js';
import {CHECKOUT, temporaryFolder} from '../browser/support.js';

let folder;
beforeAll(() => {
  folder = temporaryFolder();
  cpSync(join(CHECKOUT, 'test/hosts/app'), folder.path, {recursive: true});
  install(folder.path);
});
afterAll(() => folder.remove());

const inApp = name => join(folder.path, name);

function node(args, {input, NODE_OPTIONS = ''} = {}) {
  const env = {...process.env, NODE_OPTIONS};
  const settings = {cwd: folder.path, encoding: 'utf8', timeout: 60_000, input, env};
  const {status, stdout, stderr} = spawnSync(process.execPath, args, settings);
  expect(status, stderr).toBe(0);
  return stdout;
}

test('Jest 29 with jsdom loads every entry, and solves in a thread', () => {
  const [jest, jsdom] = ['jest/bin/jest.js', 'jest-environment-jsdom'].map(name =>
    join(CHECKOUT, 'node_modules', name),
  );
  const config = JSON.stringify({testEnvironment: jsdom, testRegex: 'under-jest', transform: {}});
  const report = JSON.parse(node([jest, '--json', '--no-cache', '--config', config]));
  expect(report.numPassedTests).toBe(3);
});

test('a thread starts under NODE_OPTIONS=--input-type=module', () => {
  const input = readFileSync(inApp('solve.mjs'), 'utf8');
  expect(node([], {input, NODE_OPTIONS: '--input-type=module'})).toBe('1/10\n');
});

test.each(['es', 'cjs'])("a thread starts in Rollup's default %s bundle for Node", async format => {
  const plugins = [nodeResolve({preferBuiltins: true}), commonjs()];
  const bundle = await rollup({input: inApp('solve.mjs'), plugins});
  const file = inApp(format === 'es' ? 'bundle.mjs' : 'bundle.cjs');
  await bundle.write({file, format});
  expect(node([file])).toBe('1/10\n');
});

test('a host with no threads is told what to do', () => {
  const script = `delete process.getBuiltinModule;
    const {spawn} = require('./node_modules/graphology-fractional/dist/spawn-any.cjs');
    try { spawn(); } catch ({message}) { console.log(message); }`;
  expect(node(['-e', script])).toMatch(/Import the same function from "graphology-fractional"/);
});

test('calls that are aborted start no thread', () => {
  expect(node(['abort.mjs'])).toBe('200 rejected, 0 threads\n200 rejected, 4 threads\n');
});

test('the build holds its classes from mnemonist, with their licence, and imports no more', () => {
  const dist = inApp('node_modules/graphology-fractional/dist');
  const scripts = readdirSync(dist).filter(name => /\.c?js$/.test(name));
  const texts = scripts.map(name => readFileSync(join(dist, name), 'utf8'));
  expect(texts.filter(text => /(from |require\()['"]mnemonist/.test(text))).toEqual([]);
  const holders = texts.filter(text => /^(const|var) (BitSet|FixedDeque) =/m.test(text));
  expect(holders.length).toBeGreaterThan(0);
  for (const text of holders) expect(text).toMatch(/Copyright .* Guillaume Plique/);
});
