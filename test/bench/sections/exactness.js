/** Full-precision doubles against small integers in the same ranges. */
import {instance, WEIGHTS} from '../instances.js';
import * as jobs from '../jobs.js';
import {load, runOurs} from '../processes.js';
import {picked} from '../settings.js';
import {digits, duration, table} from '../tables.js';

const jobsOn = weights => [
  jobs.ratioCycle('sparse', instance(jobs.SPARSE, weights)),
  jobs.ratioCycle('torus', instance(jobs.TORUS, weights)),
  jobs.meanCycle('sparse', instance(jobs.SPARSE, weights)),
  jobs.meanCycle('torus', instance(jobs.TORUS, weights)),
  jobs.ratioTree('sparse', instance(jobs.SPARSE, weights)),
  jobs.ratioAssignment('dense', instance(jobs.DENSE, weights)),
  jobs.ratioAssignment('bipartite', instance(jobs.BIPARTITE, weights)),
  jobs.densest('uniform', instance(jobs.UNIFORM, weights)),
];

function secondsOf({call, make}, verify) {
  load(make(1));
  return runOurs(call, {}, {verify}).seconds;
}

function* rows() {
  const onDoubles = jobsOn(WEIGHTS.doubles);
  for (const [i, job] of jobsOn(WEIGHTS.integers).entries()) {
    if (!picked(job.label)) continue;
    const [integers, doubles] = [secondsOf(job), secondsOf(onDoubles[i], true)];
    yield [job.label, duration(integers), duration(doubles), digits(doubles / integers)];
  }
}

export default () => table(['job', 'small integers', 'full doubles', 'ratio'], rows());
