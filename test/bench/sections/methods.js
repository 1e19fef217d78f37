/** The three searches on 100,000 edges or items. */
import {alternatives, expectAgreement} from '../compare.js';
import {bipartite, instance, sparse} from '../instances.js';
import {ratioAssignment, ratioCycle, ratioTree} from '../jobs.js';
import {here, inProcess} from '../processes.js';
import {picked} from '../settings.js';
import {counted, table} from '../tables.js';

const METHODS = [{method: 'dinkelbach'}, {method: 'bisection'}, {method: 'megiddo'}];
const WITHOUT_MEGIDDO = METHODS.with(2, null);

function* rows() {
  for (const [job, methods] of [
    [ratioTree('sparse', instance(sparse(20_000, 100_000))), METHODS],
    [ratioCycle('sparse', instance(sparse(20_000, 100_000))), WITHOUT_MEGIDDO],
    [ratioAssignment('bipartite', instance(bipartite(10_000, 100_000))), WITHOUT_MEGIDDO],
  ]) {
    if (picked(job.label)) yield alternatives(job, methods);
  }
  if (!picked('ratio subset')) return;
  const runs = METHODS.map(options =>
    inProcess(here('sections/items.js'), 'subset', ['integers', 100_000, options]),
  );
  for (const run of runs) expectAgreement('ratio subset', runs[0], run);
  yield ['ratio subset', ...runs.map(counted)];
}

export default () => table(['job', 'Dinkelbach', 'bisection', 'Megiddo'], rows());
