/** Times one JavaScript solver on one instance file, in a process of its own. Prints JSON. */
import * as indexed from 'graphology-fractional/indexed';
import {readInstance} from './instance-file.js';
import {NPM_PEERS} from './peers/npm.js';
import {peakBytes, time} from './timing.js';

const [file, solver, name, json = '{}'] = process.argv.slice(2);
const {verify, ...options} = JSON.parse(json);
const {numerators, denominators, ...shape} = readInstance(file);
const isRatio = name.includes('Ratio');
const input = isRatio ? {...shape, numerators, denominators} : {...shape, weights: numerators};

const before = peakBytes();
const work =
  solver === 'ours' ? () => indexed[name](input, options) : await NPM_PEERS[solver](input);
let bytes;
const {result, ...times} = time(work, () => (bytes = peakBytes() - before));

if (verify && result) {
  const proved = indexed[name](input, {...options, certificate: true});
  const {valid, reason} = indexed.verify(input, proved);
  if (!valid) throw new Error(`The certificate is invalid: ${reason}`);
  if (!(proved.ratio ?? proved.weight).equals(result.ratio ?? result.weight))
    throw new Error('The answers differ.');
}
console.log(
  JSON.stringify({...times, bytes, value: result?.value ?? 0, subproblems: result?.iterations}),
);
