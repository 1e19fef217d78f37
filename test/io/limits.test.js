/** Files that must be refused before anything large is built. */
import {spawnSync} from 'node:child_process';
import {expect, test} from 'vitest';

test.each([
  [`'{"nodes":' + '['.repeat(2e7)`, /nested more than 1000 deep/],
  [`'%%MatrixMarket matrix coordinate real general\\n1500000 1000000 0\\n'`, /2,000,000 nodes/],
  [
    `'%%MatrixMarket matrix coordinate real general\\n2000000 2000000 1\\n'`,
    /1 entries are announced/,
  ],
  [`('1.5,'.repeat(1414) + '2\\n').repeat(1415)`, /2,000,000 edges/],
  [`('7 '.repeat(4000) + '\\n').repeat(4000)`, /2,000,000 edges/],
  [`'p sp 2000000 1\\n'`, /1 arcs are announced/],
  [`'*Vertices 2000000\\n*Arcs\\n1\\n'`, /line 3: expected two nodes/],
])('%s is refused in a small heap', (text, message) => {
  const script = `try { require('graphology-fractional/io').readGraph(${text}); } catch ({message}) { console.log(message); }`;
  const {stdout} = spawnSync(process.execPath, ['--max-old-space-size=256', '-e', script], {
    encoding: 'utf8',
  });
  expect(stdout).toMatch(message);
});
