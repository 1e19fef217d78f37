/** Arborescences and paths, each over another solver on the same edges. */
import {expectAgreement} from '../compare.js';
import {instance, layers, nestedCycles, WEIGHTS} from '../instances.js';
import {SPARSE, TORUS} from '../jobs.js';
import {lemon} from '../peers.js';
import {load, runOurs} from '../processes.js';
import {picked, seeds, settings} from '../settings.js';
import {digits, duration, spread, table} from '../tables.js';
import {median} from '../timing.js';

const [PLAIN, RATIO] = ['minimumArborescence', 'minimumRatioArborescence'];
const LEMON = lemon('LEMON', 'lemon.cpp', 'arborescence');

/** A label, our function, the shape, and what it is set against. */
const JOBS = [
  ['arborescence, torus', PLAIN, TORUS, LEMON],
  ['arborescence, sparse', PLAIN, SPARSE, 'minimumSpanningTree'],
  ['arborescence, nested cycles', PLAIN, nestedCycles(333_335), 'minimumSpanningTree'],
  ['ratio arborescence, torus', RATIO, TORUS, PLAIN],
  ['ratio arborescence, sparse', RATIO, SPARSE, PLAIN],
  ['ratio path, layers', 'minimumRatioPath', layers(201, 1000, 5), 'minimumRatioSpanningTree'],
];

const SEEDS = 3;

function runSeed([label, call, shape, other], seed) {
  const optionsOf = name => (name.includes('Arborescence') ? {root: 0} : {});
  const run = name => runOurs(name, optionsOf(name), {verify: seed === 1 && name === call});
  const input = instance(shape)(seed);
  load(input);
  const ours = run(call);
  const theirs = other === LEMON ? settings.peers && LEMON.run(call) : run(other);
  if (other === LEMON) expectAgreement(label, ours, theirs);
  load(instance(shape, WEIGHTS.doubles)(seed));
  const doubles = run(call);
  return {ours, theirs, doubles, bytes: Math.max(ours.bytes, doubles.bytes) / input.sources.length};
}

function* rows() {
  for (const job of JOBS.filter(([label]) => picked(label))) {
    const [label, , , other] = job;
    const runs = seeds(SEEDS).map(seed => runSeed(job, seed));
    const over = (above, below) => runs.map(run => run[above].seconds / run[below].seconds);
    yield [
      label,
      duration(median(runs.map(run => run.ours.seconds))),
      other.label ?? `\`${other}\``,
      runs[0].theirs ? spread(over('ours', 'theirs')) : '–',
      spread(over('doubles', 'ours')),
      digits(Math.max(...runs.map(run => run.bytes))),
    ];
  }
}

export default () =>
  table(['job', 'time', 'over', 'ratio (worst)', 'full doubles', 'bytes an edge'], rows());
