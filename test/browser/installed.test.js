/** The packed package in an app outside the checkout, under Vite's dev server and its build. */
import {execFileSync} from 'node:child_process';
import {cpSync, mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {build, preview} from 'vite';
import {afterAll, afterEach, beforeAll, describe, expect, test} from 'vitest';
import {CHECKOUT, launchChromium, LOCAL, serve, temporaryFolder, visit} from './support.js';

/** What the app imports, with their own dependencies. Copying them needs no registry. */
const NEIGHBOURS = [
  'events',
  'graphology',
  'graphology-utils',
  'mnemonist',
  'obliterator',
  'sigma',
];

function install(root) {
  const run = (command, ...args) => execFileSync(command, args, {cwd: root, encoding: 'utf8'});
  const target = join(root, 'node_modules/graphology-fractional');
  mkdirSync(target, {recursive: true});
  const tarball = run('npm', 'pack', '--ignore-scripts', '--silent', CHECKOUT).trim();
  run('tar', '-xzf', tarball, '-C', target, '--strip-components=1');
  for (const name of NEIGHBOURS)
    cpSync(join(CHECKOUT, 'node_modules', name), join(root, 'node_modules', name), {
      recursive: true,
    });
}

function writeApp(root) {
  cpSync(join(CHECKOUT, 'test/browser/app'), root, {recursive: true});
  writeFileSync(join(root, 'package.json'), '{"type": "module"}');
  const manual = readFileSync(join(CHECKOUT, 'docs/visualization.md'), 'utf8');
  writeFileSync(join(root, 'recipe.js'), manual.match(/^```js browser\n(.*?)^```/ms)[1]);
}

async function serveBuild(root) {
  await build({root, logLevel: 'error'});
  const server = await preview({root, preview: LOCAL});
  return {url: server.resolvedUrls.local[0], close: () => server.close()};
}

let folder, browser;
beforeAll(async () => {
  folder = temporaryFolder();
  writeApp(folder.path);
  install(folder.path);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  folder.remove();
});

describe.each([
  ['the dev server', serve],
  ['a production build', serveBuild],
])('under %s', (_, start) => {
  let server, page, faults;
  const play = name => page.evaluate(scenario => window.scenarios[scenario](), name);
  beforeAll(async () => {
    server = await start(folder.path);
    ({page, faults} = await visit(browser, server.url));
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(async () => {
    await page?.close();
    await server?.close();
  });

  test('a worker solves, and results and steps arrive as Rationals', async () => {
    const {ratio, time, edges, iterations, steps} = await play('solve');
    expect([ratio, time, edges.sort()]).toEqual(['11/7', '7', ['ab', 'bc', 'ca']]);
    expect(steps).toHaveLength(iterations);
    expect(steps.at(-1)).toBe('11/7');
    await expect.poll(() => page.workers(), {timeout: 30_000}).toHaveLength(1);
  });

  test('an error in the worker arrives as a FractionalError with its edges', async () => {
    const error = {isOurs: true, code: 'non-positive-denominator', edges: ['ab', 'ba']};
    expect(await play('fail')).toEqual(error);
  });

  test('an abort rejects, leaves the graph unmarked, and lets the next call work', async () => {
    expect(await play('abort')).toEqual({error: 'AbortError', marked: false, next: '11/7'});
  });

  test("the manual's sigma recipe lights the cycle, and follows a later .assign", async () => {
    const lit = {ratio: '11/7', first: ['ab', 'bc', 'ca'], second: ['ab', 'ba']};
    expect(await play('recipe')).toEqual(lit);
  });
});
