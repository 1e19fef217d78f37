import assert from 'node:assert/strict';
import {execSync} from 'node:child_process';
import {createRequire} from 'node:module';
import {Rational} from 'graphology-fractional';
import exercise from './exercise.cjs';

await exercise(name => import(name));

// A Rational from the CommonJS build is a weight for this one.
const other = createRequire(import.meta.url)('graphology-fractional');
assert.equal(String(Rational.from(other.Rational.from('1/3')).add(1)), '4/3');

const input = 'from,to,weight\na,a,0.1\n';
const printed = execSync('npx --no graphology-fractional cycle - --json', {input});
assert.equal(JSON.parse(printed).ratio, '1/10');
