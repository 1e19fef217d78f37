import {tasksOf} from '../../model/problem.js';
import type {Words} from '../../words/words.js';
import {CYCLE, NEGATIVE_CYCLE} from './definition.js';

const advice = {
  'undirected-edge':
    'Give each edge a direction. With an edge for each way, the best cycle is nearly always one ' +
    'edge walked there and back.',
};

export const CYCLE_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(CYCLE),
  subcommand: 'cycle',
  summary: 'find the directed cycle of best ratio or mean weight',
  noun: 'cycle',
  lacks: 'cycle',
  advice,
  describe: () => ({subject: 'round trip'}),
};

export const NEGATIVE_CYCLE_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(NEGATIVE_CYCLE),
  subcommand: 'cycle',
  flag: 'negative',
  summary: 'find any cycle of negative weight',
  noun: 'negative cycle',
  lacks: 'negative cycle',
  advice,
  measure: 'negative',
  describe: () => ({subject: 'round trip'}),
};
