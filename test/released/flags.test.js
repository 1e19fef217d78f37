import {expect, test} from 'vitest';
import {workspace} from '../cli/helpers.js';

const INPUT = ['--format <', '--source <', '--target <', '--decimal <', '--encoding <'];
const EVERY = [...INPUT, '--weight <', '--json  '];
const SOLVING = [...EVERY, '--method <', '--certificate  ', '--critical  ', '--output <'];
const RATIO = ['--numerator <', '--denominator <', '--maximize  '];
const OFFSETS = ['--numerator-offset <', '--denominator-offset <'];
const SIDES = ['--two-sided  ', '--partition <', '--require-full  '];
const CHOICES = ['csv', 'tsv', 'json', 'gexf', 'graphml', 'dimacs', '.', ','];

test.each([
  ['tree', [...SOLVING, ...RATIO, ...OFFSETS], ['dinkelbach', 'bisection', 'megiddo']],
  ['cycle', [...SOLVING, ...RATIO, '--negative  '], ['dinkelbach', 'bisection']],
  ['assignment', [...SOLVING, ...RATIO, ...OFFSETS, ...SIDES], ['dinkelbach', 'bisection']],
  ['densest', [...SOLVING, '--node-weight <'], ['dinkelbach', 'bisection']],
  ['verify', [...EVERY, ...RATIO, ...OFFSETS, ...SIDES, '--node-weight <'], []],
])('%s keeps its flags and their choices', (subcommand, flags, methods) => {
  const {status, stdout} = workspace().run(`${subcommand} --help`);
  const expected = [...flags, ...[...CHOICES, ...methods].map(choice => `"${choice}"`)];
  expect({status, lost: expected.filter(text => !stdout.includes(text))}).toEqual({
    status: 0,
    lost: [],
  });
});

test.each([
  [0, 'cycle routes.csv --weight cost'],
  [1, 'cycle routes.csv --weight cost --negative'],
  [2, 'cycle routes.csv --weight distance'],
])('the exit code is %i for %s', (status, line) => {
  expect(workspace().run(line).status).toBe(status);
});
