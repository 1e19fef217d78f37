import {tasksOf} from '../../model/problem.js';
import {count} from '../../words/text.js';
import {naming, type Words} from '../../words/words.js';
import {ARBORESCENCE} from './definition.js';

export const ARBORESCENCE_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(ARBORESCENCE),
  subcommand: 'arborescence',
  summary: 'find the directed tree of best ratio or weight',
  example: {flags: '--weight cost --root a'},
  noun: 'arborescence',
  lacks: 'usable edge that leaves a root',
  advice: {
    'undirected-edge':
      'Give each edge a direction, or use the subcommand "tree", which needs none.',
  },
  instead: {'undirected-edge': 'tree'},
  options: {
    root: {
      help: 'the node that the tree grows from (default: the best)',
      label: 'Root',
      placeholder: 'the best one',
    },
    requireFull: {
      help: 'no solution unless one tree spans all nodes',
      label: 'Require a full solution',
      isRare: true,
    },
  },
  describe(context) {
    const {roots = [], unreached} = context.solution?.lists ?? {};
    if (roots.length <= 1) {
      const start = roots.length === 1 ? ` from ${context.labelsOf(roots)}` : '';
      return {subject: `directed tree${start}`, remark: naming(unreached, 'out of reach', context)};
    }
    return {
      noun: 'branching',
      subject: `forest of ${count(roots.length, 'directed tree')}`,
      remark: `No ${context.node} reaches all the others. The roots: ${context.labelsOf(roots)}`,
    };
  },
  landmarks: {label: 'root', of: ({lists}) => lists.roots ?? []},
};
