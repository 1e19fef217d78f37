import {Command, type Option} from 'commander';
import {version} from '../../package.json';
import {WORDS} from '../problems/table.js';
import {solverOptions, verifyOptions, type Flags} from './flags.js';
import {runSolver} from './solve.js';
import {neutralise} from './terminal.js';
import {runVerify} from './verify.js';

const EPILOGUE = `
Example:
  graphology-fractional cycle routes.csv --numerator cost --denominator time

Exit codes: 0 solved or valid, 1 no solution or invalid, 2 bad input.`;

export function createProgram(): Command {
  const program = new Command('graphology-fractional')
    .description('Finds the part of a graph with the best ratio or weight, exactly.')
    .version(version)
    // What follows a subcommand is its own, so that a column may be called -Value.
    .enablePositionalOptions()
    .addHelpText('afterAll', EPILOGUE)
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(neutralise).join('\n')),
    })
    .exitOverride();

  const define = (name: string, description: string, options: Option[]): Command => {
    const command = program
      .command(name)
      .description(description)
      .version(version)
      .argument('<file>', 'a table of edges, a matrix or a graph file, or - for standard input');
    options.forEach(option => command.addOption(option));
    return command;
  };

  for (const subcommand of new Set(WORDS.map(words => words.subcommand))) {
    const problems = WORDS.filter(words => words.subcommand === subcommand);
    const command = define(subcommand, problems[0].summary, solverOptions(problems));
    command.action(async (file: string, flags: Flags) => {
      process.exitCode = await runSolver(problems, file, flags);
    });
  }
  define('verify', 'check a result against its certificate', verifyOptions())
    .argument('<result>', 'the output of --certificate --json, or - for standard input')
    .action(async (file: string, result: string, flags: Flags) => {
      process.exitCode = await runVerify(file, result, flags);
    });
  return program;
}
