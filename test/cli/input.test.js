import {expect, test} from 'vitest';
import {SAMPLES} from '../io/samples.js';
import {RATIO, workspace} from './helpers.js';

const valueOf = ({stdout}) => JSON.parse(stdout).ratio ?? JSON.parse(stdout).weight;

test("a matrix's rows and columns are an assignment's sides, also for verify", () => {
  // Worker a cannot be job a. The best is a to b and b to a: 2 + 3.
  const {run} = workspace({'costs.csv': ',a,b\na,4,2\nb,3,6\n'});
  const solved = run('assignment costs.csv --require-full --certificate --json');
  expect(valueOf(solved)).toBe('5');
  expect(solved.stderr).toMatch(/costs\.csv: read as a 2 × 2 matrix/);
  expect(run('verify costs.csv - --require-full', solved.stdout).status).toBe(0);
});

test.each(['-Value', '-V', '--version', '-h'])('a column may be called %s', name => {
  const {run} = workspace({'signed.csv': `from,to,${name}\na,b,3\n`});
  expect(valueOf(run(`tree signed.csv --weight ${name} --json`))).toBe('3');
});

test.each([
  [
    'assignment -',
    '1 1 4\n1 2 2\n',
    /matrix or an edge list\. Set --format to matrix or edgelist\./,
  ],
  ['tree -', 'u,v,w\na,b,1\n', /Set --source and --target, or --format to edgelist\./],
  ['tree -', Buffer.from('from,to\n\x83\x5c\n', 'latin1'), /line 2: .*Set --encoding\./],
  ['tree - --columns a,b', '1 2 5\n', /--columns has 2 names/],
  ['tree - --nodes -', '', /only one file/],
  ['tree routes.csv --nodes absent.csv', '', /cannot read absent\.csv/],
])('%s says what to do (%#)', (line, input, message) => {
  expect(workspace().run(line, input)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('--columns names the values of an edge list', () => {
  const run = workspace().run(`cycle - --columns cost,time ${RATIO} --json`, '1 2 3 1\n2 1 5 2\n');
  expect([valueOf(run), run.stderr]).toEqual(['8/3', '']);
});

test('--nodes and --simple state a densest subgraph', () => {
  // The triangle has 3 edges and a mass of 7. Any one edge has less than 3/7.
  const {run} = workspace({'nodes.csv': 'id,mass\na,2\nb,2\nc,3\n'});
  expect(
    valueOf(run('densest routes.csv --simple --nodes nodes.csv --node-weight mass --json')),
  ).toBe('3/7');
});

test.each([
  SAMPLES['g.gml'],
  JSON.stringify({nodes: [{name: 'a'}, {name: 'b'}], links: [{source: 0, target: 1}]}),
])('the listing shows labels and names (%#)', text => {
  expect(workspace().run('tree - --maximize', text).stdout).toContain('  a -- b\n');
});

test('names that differ only in letter case get a warning', () => {
  const {status, stderr} = workspace().run('tree -', 'from,to\nOslo,oslo\n');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/"oslo" and "Oslo" differ only/)]);
});
