import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {beforeAll, expect, onTestFinished, test} from 'vitest';
import {useServedExplorer} from './explorer-page.js';
import {CHECKOUT} from './support.js';

const data = join(CHECKOUT, 'node_modules/vega-datasets/data/flights-20k.json');
const flights = JSON.parse(readFileSync(data, 'utf8'));
const total = (keys, name) => keys.reduce((sum, key) => sum + flights[key][name], 0);

let url;
beforeAll(async () => {
  const {scripts} = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
  const [command, ...words] = scripts.explorer.split(' ');
  const server = spawn(command, words, {cwd: CHECKOUT, stdio: ['ignore', 'pipe', 'inherit']});
  [url] = String(await once(server.stdout, 'data')).match(/http:\S+/);
  return () => server.kill();
});

const explorer = useServedExplorer(() => url);

test('shows every flight, with airports where they belong, and credits the data', async () => {
  expect(await explorer.text('#dataset-size')).toBe('224 airports, 20,000 flights');
  expect(await explorer.text('#credit')).toContain('Bureau of Transportation Statistics');
  const places = await explorer.nodes();
  const along = axis =>
    ['SEA', 'DEN', 'MIA', 'BOS'].sort((a, b) => places[a][axis] - places[b][axis]);
  expect(along('x')).toEqual(['SEA', 'DEN', 'MIA', 'BOS']);
  expect(along('y')).toEqual(['MIA', 'DEN', 'BOS', 'SEA']);
});

test.each([
  ['Tree', 'Minimum', -3477, 54494],
  ['Tree', 'Maximum', 23347, 61295],
  ['Assignment', 'Maximum', 3393, 20569],
  ['Assignment', 'Minimum', -125, 3946],
  ['Cycle', 'Minimum', -49, 158],
  ['Cycle', 'Maximum', 571, 232],
])('%s, %s: lists, lights and plots the optimum %i/%i', async (problem, goal, delay, distance) => {
  await explorer.pick(problem, goal);
  expect(await explorer.text('#ratio')).toBe(`${delay}/${distance}`);
  expect(await explorer.text('#verdict')).toBe('Certificate verified');

  const edges = await explorer.listed('#edges');
  expect(total(edges, 'delay') / total(edges, 'distance')).toBe(delay / distance);
  expect(await explorer.drawnAs('optimal')).toEqual(edges);

  // The first guess at the least cycle is its optimum, which leaves nothing to plot.
  const isFlat = problem === 'Cycle' && goal === 'Minimum';
  const steps = await explorer.page.locator('#plot circle').allTextContents();
  expect(steps.at(-1)).toBe(isFlat ? undefined : `Step ${steps.length}: ${delay}/${distance}`);
});

test('the densest subgraph lists its flights a page at a time', async () => {
  await explorer.pick('Densest');
  const nodes = Object.entries(await explorer.nodes());
  const airports = new Set(nodes.filter(([, {role}]) => role === 'optimal').map(([code]) => code));
  const inside = flights.filter(row => airports.has(row.origin) && airports.has(row.destination));
  expect(await explorer.text('#ratio')).toBe(`${inside.length}/${airports.size}`);
  expect(await explorer.text('#verdict')).toBe('Certificate verified');
  await explorer.press('Show 250 more');
  expect(new Set(await explorer.listed('#edges')).size).toBe(500);
});

test('a click on the map excludes a flight, and the list restores it', async () => {
  await explorer.pick('Cycle', 'Minimum');
  const [edge] = await explorer.listed('#edges');
  await explorer.clickOnMap(edge);
  expect(await explorer.listed('#excluded')).toEqual([edge]);
  expect(await explorer.drawnAs('excluded')).toEqual([edge]);
  const edges = await explorer.listed('#edges');
  expect(total(edges, 'delay') / total(edges, 'distance')).toBeGreaterThan(-49 / 158);
  expect(await explorer.text('#verdict')).toBe('Certificate verified');

  await explorer.press(`Restore ${flights[edge].origin}`);
  expect(await explorer.text('#ratio')).toBe('-49/158');
});

test('the keyboard excludes, restores and pans without losing the focus', async () => {
  const {page} = explorer;
  await explorer.pick('Cycle', 'Minimum');
  await page.getByRole('button', {name: 'Fit'}).focus();
  for (const key of ['Tab', 'Enter', 'Enter']) {
    await page.keyboard.press(key);
    await explorer.settle();
  }
  expect(await explorer.listed('#excluded')).toHaveLength(2);

  await page.getByRole('button', {name: 'Restore all'}).press('Enter');
  await explorer.settle();
  expect(await explorer.text('#ratio')).toBe('-49/158');
  expect(await explorer.text(':focus')).toBe('Minimum ratio cycle');

  const before = await explorer.camera();
  await page.locator('#map').press('ArrowRight');
  expect((await explorer.camera()).x).toBeGreaterThan(before.x);
});

test('an answer that is overtaken is never shown', async () => {
  await explorer.pick('Tree', 'Maximum');
  const overtake = () =>
    new Promise(resolve => {
      const shown = [];
      new MutationObserver(records => {
        shown.push(...records.map(record => record.addedNodes[0].data));
        if (shown.includes('-49/158')) resolve(shown);
      }).observe(document.getElementById('ratio'), {childList: true});
      const press = text =>
        [...document.querySelectorAll('label')].find(label => label.textContent === text).click();
      press('Minimum');
      setTimeout(press, 0, 'Cycle');
    });
  expect(await explorer.page.evaluate(overtake)).toEqual(['-49/158']);
});

test('an error shows its message, and lights its edges in place of the solution', async () => {
  await explorer.pick('Cycle', 'Minimum');
  onTestFinished(() => explorer.select('Denominator', 'distance'));
  await explorer.select('Denominator', 'delay');
  expect(await explorer.text('#message')).toMatch(/denominator.* exclude .* at fault/);
  expect(await explorer.page.isVisible('#ratio')).toBe(false);
  const edges = await explorer.listed('#edges');
  expect(edges).not.toEqual([]);
  expect(total(edges, 'delay')).toBeLessThanOrEqual(0);
  expect(await explorer.drawnAs('faulty')).toEqual(edges);
  expect(await explorer.drawnAs('optimal')).toEqual([]);
});

test('on a phone, the ratio and the map are on the first screen, with no sideways scrolling', async () => {
  const {page} = explorer;
  await page.setViewportSize({width: 360, height: 640});
  await page.evaluate(() => scrollTo(0, 0));
  const [ratio, map, zoom] = await Promise.all(
    ['#ratio', '#map', '#zoom'].map(id => page.locator(id).boundingBox()),
  );
  expect(ratio.y + ratio.height).toBeLessThan(map.y);
  expect(map.y + map.height).toBeLessThanOrEqual(Math.min(640, zoom.y));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('without WebGL, the page says so and still solves', async () => {
  await explorer.page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await explorer.page.reload();
  await explorer.settle();
  expect(await explorer.text('#map')).toContain('no WebGL 2');
  expect(await explorer.text('#ratio')).toBe('-3477/54494');
});
