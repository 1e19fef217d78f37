import {tasksOf} from '../../model/problem.js';
import type {Words} from '../../words/words.js';
import {CYCLE, NEGATIVE_CYCLE} from './definition.js';

const advice = {'undirected-edge': 'Give every edge a direction, or add --undirected.'};

export const CYCLE_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(CYCLE),
  subcommand: 'cycle',
  summary: 'find the cycle of best ratio or mean weight',
  example: {flags: '--numerator cost --denominator time --undirected'},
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
