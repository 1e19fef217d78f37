import {tasksOf} from '../../model/problem.js';
import {naming, type Words} from '../../words/words.js';
import {CUT, FLOW, MAXIMUM_FLOW} from './definition.js';

const from = {
  help: 'a node that sends without limit',
  label: 'From',
  placeholder: 'none',
  isInGraph: true,
};
const to = {
  help: 'a node that receives without limit',
  label: 'To',
  placeholder: 'none',
  isInGraph: true,
};
const CAPACITY_HELP =
  'the edge attribute with the most that it carries (default: capacity, or else no limit)';

/** Without costs, a matrix holds the capacities. */
const withoutCosts = {
  from,
  to,
  getEdgeCapacity: {help: CAPACITY_HELP, label: 'Capacity', placeholder: 'no limit', isCell: true},
};

const advice: Words['advice'] = {
  unbounded: 'Give one of its edges a capacity, or name the attribute with --capacity.',
  'undirected-edge': 'Give it a direction, or list it once each way.',
  infeasible: 'Change the bounds or the supplies around them.',
};

export const FLOW_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(FLOW),
  subcommand: 'flow',
  summary: 'ship as much as possible, at the best cost or ratio if there are costs',
  example: {flags: '--capacity time --weight cost --from a --to d'},
  noun: 'flow',
  weight: 'cost',
  advice,
  options: {
    from,
    to,
    getEdgeCapacity: {help: CAPACITY_HELP, label: 'Capacity', placeholder: 'no limit'},
    getEdgeLowerBound: {
      help: 'the edge attribute with the least that it carries (default: lowerBound, or else 0)',
      label: 'Lower bound',
      placeholder: '0',
      isRare: true,
    },
    getNodeSupply: {
      flag: 'supply',
      help: 'the node attribute with its supply, or minus its demand (default: supply, or else 0)',
      label: 'Supply',
      placeholder: '0',
    },
    requireFull: {
      help: 'no solution unless all of the supply, or all of the demand, is shipped',
      label: 'Require a full solution',
      isRare: true,
    },
  },
  describe: context => ({
    subject: 'largest flow',
    remark:
      (context.settings.from ?? context.settings.getNodeSupply) === undefined
        ? 'To ship something, set “From” and “To”, or “Supply”.'
        : naming(context.solution?.lists.unmet, 'with supply or demand left', context),
  }),
};

export const MAXIMUM_FLOW_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(MAXIMUM_FLOW),
  subcommand: 'flow',
  summary: 'ship as much as possible between two ends',
  noun: 'maximum flow',
  advice,
  options: withoutCosts,
  measure: 'amount',
  describe: () => ({subject: 'flow'}),
};

export const CUT_WORDS: Words = {
  tasks: /* @__PURE__ */ tasksOf(CUT),
  subcommand: 'cut',
  summary: 'find the edges of least total capacity that part two ends',
  example: {flags: '--capacity cost --from a --to d'},
  noun: 'minimum cut',
  advice,
  options: withoutCosts,
  measure: 'capacity',
  describe: () => ({subject: 'cut'}),
};
