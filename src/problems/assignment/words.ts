import {wantsMostPairs} from '../../model/pairing.js';
import {tasksOf} from '../../model/problem.js';
import {describePairs, type Words} from '../../words/words.js';
import {ASSIGNMENT} from './definition.js';

export const ASSIGNMENT_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(ASSIGNMENT),
  subcommand: 'assignment',
  summary: 'find the best way to pair the two sides of a bipartite graph',
  example: {flags: '', input: ',Weld,Paint\nAnn,4,2\nBo,3,6'},
  noun: 'assignment',
  advice: {
    'not-bipartite':
      "If an edge list's sources and targets are the two sides, add --two-sided. To pair the " +
      'nodes of any graph, use the subcommand "matching".',
  },
  instead: {'not-bipartite': 'matching'},
  options: {
    getNodePartition: {
      flag: 'partition',
      help: "the node attribute that gives each node's side",
      label: 'Sides',
      isRare: true,
    },
    getNodeCapacity: {
      help: 'the node attribute with how many pairs a node may be in',
      label: 'Places',
      placeholder: '1 each',
      isRare: true,
    },
    requireFull: {
      help: 'no solution unless the smaller side is matched whole',
      label: 'Require a full solution',
      isRare: true,
    },
  },
  defaults: (_, {unmatchedWeight}) => ({maxCardinality: wantsMostPairs({unmatchedWeight})}),
  describe: context =>
    describePairs(context.settings.split ? 'sources and targets' : 'the two sides', context),
};
