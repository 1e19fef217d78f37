import {tasksOf} from '../../model/problem.js';
import type {Words} from '../../words/words.js';
import {SCHEDULE} from './definition.js';

export const SCHEDULE_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(SCHEDULE),
  subcommand: 'schedule',
  summary: "find each task's earliest start and its slack",
  example: {flags: '', input: 'ID,Duration,Predecessors\nA,2,\nB,1,\nC,3,A B'},
  noun: 'critical path',
  takesTasks: true,
  advice: {
    cyclic: 'Remove one of those predecessors.',
    'undirected-edge': 'Lead it from the earlier task to the later.',
  },
  options: {
    getNodeDuration: {
      flag: 'duration',
      help: 'the node attribute with how long a task takes (default: duration)',
      label: 'Duration',
      placeholder: 'Choose…',
    },
    getEdgeLag: {
      help: 'the edge attribute with the wait between two tasks (default: lag, or else 0)',
      label: 'Lag',
      placeholder: '0',
    },
    getEdgeLink: {
      help: 'the edge attribute with FS, SS, FF or SF (default: link, or else FS)',
      label: 'Link',
      placeholder: 'finish to start',
    },
  },
  measure: 'length',
  describe: () => ({subject: 'chain of tasks'}),
};
