import {spawnSync} from 'node:child_process';
import {expect, test} from 'vitest';
import {WORDS} from '../../src/problems/table.js';
import {CLI, workspace} from './helpers.js';

const SUBCOMMANDS = [...new Set(WORDS.map(({subcommand}) => subcommand)), 'verify'];

test.each(SUBCOMMANDS)(
  'the help of %s starts with the problem, and its example runs',
  subcommand => {
    const {cwd, run} = workspace();
    const {stdout} = run(`${subcommand} --help`);
    expect(stdout.match(/^\w+:$/gm).slice(0, 3)).toEqual(['Arguments:', 'Problem:', 'Output:']);
    const [, example] = /^Example:\n(.*?)\n\n/ms.exec(stdout);
    expect(example).toContain(`graphology-fractional ${subcommand} `);
    const script = example.replaceAll('graphology-fractional', '"$0" "$1"');
    const ran = spawnSync('sh', ['-c', script, process.execPath, CLI], {
      cwd,
      encoding: 'utf8',
    });
    expect(ran).toMatchObject({status: 0, stderr: ''});
  },
);
