import * as threaded from 'graphology-fractional/worker';
import {expect, test} from 'vitest';
import {callOf, choiceOf, controlsInForce} from '../../src/explorer/choice.js';
import {answer} from '../../src/explorer/engine/answer.js';
import {open} from '../../src/explorer/engine/dataset.js';
import {VARIANTS} from '../../src/explorer/variants.js';

const SOLVERS = VARIANTS.map(({task}) => task.name);
const quiet = () => {};
const file = new Blob(['source,target,cost,time\na,b,-4,2\nb,c,3,3\nc,d,1,1\nd,a,-2,5\n']);
const source = {id: 1, name: 'ring.csv', file, reading: {}};

/** A value other than the default, for each option. */
const VALUES = {
  getEdgeNumerator: 'cost',
  getEdgeDenominator: 'time',
  getEdgeWeight: 'time',
  getEdgeRate: 'time',
  getEdgeCapacity: 'time',
  fee: '0.001',
  getNodeWeight: null,
  getNodeDuration: null,
  getEdgeLag: 'cost',
  numeratorOffset: '1/3',
  denominatorOffset: '2',
  unmatchedWeight: '5',
  maxCardinality: true,
  requireFull: false,
  critical: true,
  method: 'bisection',
  root: 'a',
  from: 'a',
  to: ['b', 'c'],
};

test('the table has every function on graphs, once', () => {
  const solvers = Object.keys(threaded).filter(name => threaded[name].assign);
  expect(SOLVERS.toSorted()).toEqual(solvers.sort());
});

test.each(SOLVERS)('%s takes all that the page offers for it', async solver => {
  const dataset = await open(source, quiet);
  const choice = choiceOf(solver, VALUES, dataset);
  const call = callOf(choice, dataset);
  const offered = controlsInForce(choice, dataset)
    .map(({option}) => option)
    .filter(name => name in VALUES);
  expect(call).toEqual({
    solver,
    options: Object.fromEntries(offered.map(name => [name, VALUES[name]])),
  });

  // Without its last edge, the ring has paths but no cycle. Each function solves one of the two.
  const answers = [];
  for (const excluded of [[], [3]]) answers.push(await answer({source, ...call, excluded}, quiet));
  expect(answers[1].trouble).toBeUndefined();
  for (const {solution} of answers) expect(solution?.verdict.reason).toBeUndefined();
});
