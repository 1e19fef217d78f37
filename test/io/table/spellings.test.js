import {UndirectedGraph} from 'graphology';
import {minimumSpanningTree} from 'graphology-fractional';
import {readGraph} from 'graphology-fractional/io';
import {expect, test} from 'vitest';
import {range} from '../../support/enumerate.js';
import {randomSource} from '../../support/random.js';
import {spellingsOf} from './spellings.js';

const tables = range(40).map(seed => {
  const random = randomSource(seed + 1);
  const order = 3 + (seed % 7);
  const draw = () => random.integer(1, seed % 3 === 0 ? 9 : 400) + (seed % 2) * 0.25;
  const lower = range(order).map(i => range(i).map(draw));
  const graph = new UndirectedGraph();
  lower.forEach((row, i) => row.forEach((weight, j) => graph.mergeEdge(i, j, {weight})));
  const distances = range(order).map(i => range(order).map(j => lower[i][j] ?? lower[j][i]));
  return {spellings: spellingsOf(distances), expected: summary(graph)};
});

function summary(graph) {
  const {weight, components} = minimumSpanningTree(graph);
  return `${weight} on ${graph.order} nodes in ${components} parts`;
}

/** What the file gives, and all that was said about it. */
function read(text, options) {
  const said = [];
  try {
    const onWarning = message => said.push(message);
    return {answer: summary(readGraph(text, {absent: 'auto', ...options, onWarning})), said};
  } catch (error) {
    return {said: [...said, error.message]};
  }
}

test.each(Object.keys(tables[0].spellings))(
  'a table with %s gives its answer, or names the way to it',
  name => {
    for (const {spellings, expected} of tables) {
      const [text, remedy] = spellings[name];
      const {answer, said} = read(text);
      if (!remedy) expect(answer, `${text}\n${said}`).toBe(expected);
      else {
        expect(read(text, remedy).answer, text).toBe(expected);
        const option = new RegExp(Object.keys(remedy)[0].replace(/[A-Z]/, '-?$&'), 'i');
        if (answer !== expected) expect(said.join(), text).toMatch(option);
      }
    }
  },
);
