/** Tables of our time over a peer's. */
import {load, runOurs} from './processes.js';
import {picked, seeds, settings} from './settings.js';
import {digits, counted, duration, megabytes, spread, table} from './tables.js';
import {median} from './timing.js';

/**
 * Gives a maker of jobs for the indexed function `call`. `make` turns a seed into an instance. A job
 * may add another `peer`, and `options`.
 */
export const kind = (label, call, peer) => (name, make, more) => ({
  label: `${label}, ${name}`,
  call,
  make,
  peer,
  ...more,
});

/** Peers round, so their answers are compared loosely. Ours is checked by its certificate. */
export function expectAgreement(label, ours, theirs) {
  if (!ours || !theirs || ours.late || theirs.late) return;
  if (Math.abs(ours.value - theirs.value) <= 1e-9 * Math.abs(ours.value)) return;
  console.error(`The answers differ on ${label}: ${ours.value} and ${theirs.value}.`);
  process.exitCode = 1;
}

function describe({late, seconds, cold, subproblems, bytes}) {
  if (late) return `over ${seconds} s`;
  const notes = [cold && `cold ${duration(cold)}`, subproblems && `${subproblems} subproblems`];
  return [duration(seconds), ...notes.filter(Boolean), `${megabytes(bytes)} MB`].join(', ');
}

/** Only the first seed's certificate is checked, since that can take longer than all the rest. */
function runSeed({label, call, make, peer, options}, seed, limit) {
  const {baseline, peers, details} = settings;
  load(make(seed));
  const runs = {
    ours: runOurs(call, options, {verify: seed === 1}),
    peer: peers && peer?.run(call, limit),
    baseline: baseline && runOurs(call, options, {build: baseline}),
  };
  if (!runs.ours) throw new Error(`The build has no function ${call}.`);
  for (const [who, run] of Object.entries(runs)) {
    expectAgreement(`${label}, seed ${seed}`, runs.ours, run);
    if (details && run) console.error(`  ${label}, seed ${seed}, ${who}: ${describe(run)}`);
  }
  return runs;
}

const isLate = (runs, who) => runs.some(run => run[who].late);
const sharesOf = (runs, who) => runs.map(run => run.ours.seconds / run[who].seconds);

const timeCell = (runs, who) =>
  (isLate(runs, who) ? 'over ' : '') + duration(median(runs.map(run => run[who].seconds)));

/** The other solver's median time, our median share of its time and, of several seeds, the worst. */
function shareCells(runs, who) {
  const summaries = runs.length > 1 ? [median, shares => Math.max(...shares)] : [median];
  if (!runs[0][who]) return ['–', ...summaries.map(() => '–')];
  const bound = isLate(runs, 'ours') ? 'over ' : isLate(runs, who) ? 'under ' : '';
  return [
    timeCell(runs, who),
    ...summaries.map(summary => bound + digits(summary(sharesOf(runs, who)))),
  ];
}

/**
 * Prints and returns the table of the jobs. `limit` is the seconds that a peer gets, and `onShares`
 * hears of each job whose peer finished, with our share of its time on each seed.
 */
export function compare(jobs, {seeds: count = 5, limit, onShares} = {}) {
  const worst = seeds(count).length > 1 ? ['worst'] : [];
  function* rows() {
    for (const job of jobs.filter(({label}) => picked(label))) {
      const runs = seeds(count).map(seed => runSeed(job, seed, limit));
      if (runs[0].peer && !isLate(runs, 'peer')) onShares?.(job, sharesOf(runs, 'peer'));
      yield [
        job.label,
        job.peer?.label ?? '–',
        timeCell(runs, 'ours'),
        ...shareCells(runs, 'peer'),
        ...(settings.baseline ? shareCells(runs, 'baseline') : []),
      ];
    }
  }
  const header = ['job', 'peer', 'ours', "peer's", 'ratio', ...worst];
  if (settings.baseline) header.push("baseline's", 'ratio', ...worst);
  return table(header, rows());
}

/** For the jobs that also have their instance `inDoubles`: what full doubles cost, and the most memory that either takes. */
export function costs(jobs, count = 3) {
  function* rows() {
    for (const {label, call, make, inDoubles} of jobs.filter(
      job => job.inDoubles && picked(job.label),
    )) {
      const [integers, doubles] = [make, inDoubles].map(maker =>
        seeds(count).map(seed => {
          const input = maker(seed);
          load(input);
          const run = runOurs(call, {}, {verify: seed === 1 && maker === inDoubles});
          return {...run, bytes: run.bytes / input.numerators.length};
        }),
      );
      yield [
        label,
        ...[integers, doubles].map(runs => duration(median(runs.map(run => run.seconds)))),
        spread(doubles.map((run, i) => run.seconds / integers[i].seconds)),
        digits(Math.max(...[...integers, ...doubles].map(run => run.bytes))),
      ];
    }
  }
  return table(['job', 'small integers', 'full doubles', 'ratio (worst)', 'bytes an edge'], rows());
}

/** A row of our own times on one job, for each of some sets of options. A missing set is skipped. */
export function alternatives({label, call, make}, choices) {
  load(make(1));
  const runs = choices.map(options => options && runOurs(call, options));
  for (const run of runs) expectAgreement(label, runs[0], run);
  return [label, ...runs.map(run => (run ? counted(run) : '–'))];
}
