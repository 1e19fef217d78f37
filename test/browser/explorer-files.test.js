import {expect, test} from 'vitest';
import {useExplorer} from './explorer-page.js';

/** Its cycles are a-b-a at 9/3 and a-b-c-a at 11/7. */
const ROUTES = 'source,target,cost,time\na,b,4,2\nb,a,5,1\nb,c,3,3\nc,a,4,2\n';

const explorer = useExplorer();

test('a dropped edge list is laid out and solved', async () => {
  await explorer.drop('routes.csv', ROUTES);
  await explorer.pick('Cycle');
  expect(await explorer.text('#dataset-size')).toBe('3 nodes, 4 edges');
  expect(await explorer.text('#ratio')).toBe('11/7');
  const places = Object.values(await explorer.nodes()).flatMap(({x, y}) => [x, y]);
  expect(new Set(places.filter(Number.isFinite)).size).toBe(6);
});

test('excluding edges leads to the next best cycle, and then to none', async () => {
  await explorer.choose('routes.csv', ROUTES);
  await explorer.pick('Cycle');
  await explorer.press('Exclude b → c');
  expect(await explorer.text('#ratio')).toBe('3');
  await explorer.press('Exclude a → b');
  expect(await explorer.text('#message')).toContain('no cycle');
  expect(await explorer.drawnAs('optimal')).toEqual([]);

  await explorer.choose('routes.csv', ROUTES);
  expect(await explorer.listed('#excluded')).toEqual([]);
  expect(await explorer.text('#ratio')).toBe('11/7');
});

test('a bad weight is pointed out, and excluding its edge gives an answer', async () => {
  await explorer.drop('typo.csv', `${ROUTES}c,b,soon,1\n`);
  await explorer.pick('Cycle');
  expect(await explorer.text('#message')).toContain('"soon"');
  expect(await explorer.drawnAs('faulty')).toHaveLength(1);
  await explorer.press('Exclude c → b');
  expect(await explorer.text('#ratio')).toBe('11/7');
});

test('a file keeps its positions, and markup anywhere in it stays text', async () => {
  const markup = '<img class="injected" src="none.png">';
  const graph = {
    nodes: [
      {key: 'a', attributes: {x: 0, y: 0, label: markup}},
      {key: markup, attributes: {x: 8, y: 3}},
    ],
    edges: [
      {key: 'out', source: 'a', target: markup, attributes: {[markup]: 3, label: markup}},
      {key: 'back', source: markup, target: 'a', attributes: {[markup]: 4}},
      {key: 'loop', source: 'a', target: 'a', attributes: {[markup]: markup}},
    ],
  };
  await explorer.drop(`${markup}.json`, JSON.stringify(graph));
  await explorer.pick('Tree');
  expect(await explorer.nodes()).toEqual({
    a: {x: 0, y: 0, label: markup},
    [markup]: {x: 8, y: 3, label: markup},
  });
  await explorer.pointAt('out');
  for (const place of ['#dataset-name', '#numerator', '#question', '#totals', '#edges', '#tooltip'])
    expect(await explorer.text(place)).toContain(markup);
  expect(await explorer.page.locator('.injected').count()).toBe(0);

  await explorer.pick('Cycle');
  expect(await explorer.text('#message')).toContain('<img class=');
  expect(await explorer.page.locator('img').count()).toBe(1);
});

test.each([
  [
    'pair.gexf',
    `<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2"><graph defaultedgetype="undirected">
      <nodes><node id="a"/><node id="b"/></nodes>
      <edges><edge id="e" source="a" target="b" weight="2.5"/></edges>
    </graph></gexf>`,
  ],
  [
    'pair.graphml',
    `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="w" for="edge" attr.name="weight" attr.type="double"/>
      <graph edgedefault="undirected"><node id="a"/><node id="b"/>
        <edge id="e" source="a" target="b"><data key="w">2.5</data></edge>
      </graph>
    </graphml>`,
  ],
])('%s is read in the browser', async (name, content) => {
  await explorer.choose(name, content);
  await explorer.pick('Assignment');
  expect(await explorer.text('#dataset-name')).toBe(name);
  expect(await explorer.text('#ratio')).toBe('5/2');
  expect(await explorer.text('#totals')).toContain('2.5 weight over 1 edge');
});

test('a broken file says why, and leaves the last graph open', async () => {
  await explorer.drop('routes.csv', ROUTES);
  await explorer.drop('broken.json', '{"nodes": [');
  expect(await explorer.text('#notice')).toContain('graphology-fractional/');
  expect(await explorer.text('#dataset-name')).toBe('routes.csv');
});

test('a graph too large to draw is refused', async () => {
  await explorer.drop('large.d', 'p large 250000 1\na 1 2 3 4\n');
  expect(await explorer.text('#notice')).toContain('too many to draw');
});

test('the flights come back after a file', async () => {
  await explorer.drop('routes.csv', ROUTES);
  await explorer.pick('Cycle');
  await explorer.press('Back to the flights');
  await explorer.awaitReading();
  expect(await explorer.text('#ratio')).toBe('-49/158');
});
