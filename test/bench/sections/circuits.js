/** The ISCAS circuits of Ali Dasdan's graph-benchmarks. */
import {readdirSync} from 'node:fs';
import {CYCLES, hasCycles, readCircuit} from '../../support/corpus.js';
import {compare} from '../compare.js';
import {ratioCycle} from '../jobs.js';

const job = file => ratioCycle(file.replace('.d', ''), () => readCircuit(`iscas/${file}`));

export default () =>
  hasCycles
    ? compare(readdirSync(`${CYCLES}/iscas`).map(job), {seeds: 1})
    : console.log('Skipped: set CYCLE_CORPUS to the folder of the circuits.');
