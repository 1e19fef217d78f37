import {Command} from 'commander';
import {version} from '../../package.json';
import {optionsOf, type Flags, type Problem, type Subcommand} from './flags.js';
import {runSolver} from './solve.js';
import {neutralise} from './terminal.js';
import {runVerify} from './verify.js';

const PROBLEMS: Record<Problem, string> = {
  tree: 'find the spanning tree of best ratio or weight',
  cycle: 'find the directed cycle of best ratio or mean weight',
  assignment: 'find the largest matching of best ratio or weight',
  densest: 'find the nodes with the most edge weight for their own weight',
};

const EPILOGUE = `
Example:
  graphology-fractional cycle routes.csv --numerator cost --denominator time

Exit codes: 0 solved or valid, 1 no solution or invalid, 2 bad input.`;

export function createProgram(): Command {
  const program = new Command('graphology-fractional')
    .description('Exact best-ratio trees, cycles, assignments and densest subgraphs.')
    .version(version)
    .addHelpText('afterAll', EPILOGUE)
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(neutralise).join('\n')),
    })
    .exitOverride();

  const define = (name: Subcommand, description: string): Command => {
    const command = program
      .command(name)
      .description(description)
      .argument('<file>', 'a JSON, GEXF, GraphML, CSV, TSV or .d file, or - for standard input');
    optionsOf(name).forEach(option => command.addOption(option));
    return command;
  };

  for (const problem of Object.keys(PROBLEMS) as Problem[]) {
    define(problem, PROBLEMS[problem]).action(async (file: string, flags: Flags) => {
      process.exitCode = await runSolver(problem, file, flags);
    });
  }
  define('verify', 'check a result against its certificate')
    .argument('<result>', 'the output of --certificate --json, or - for standard input')
    .action(async (file: string, result: string, flags: Flags) => {
      process.exitCode = await runVerify(file, result, flags);
    });
  return program;
}
