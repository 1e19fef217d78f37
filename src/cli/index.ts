#!/usr/bin/env node
import {CommanderError} from 'commander';
import {createProgram} from './program.js';
import {EXIT, Failure} from './status.js';
import {clearProgress, warn} from './terminal.js';

function statusOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.solved : EXIT.badInput;
  if (error instanceof Failure) {
    warn(error.message);
    return error.status;
  }
  warn('this is a fault in graphology-fractional. Please report it.');
  console.error(error);
  return EXIT.internal;
}

// A reader that has seen enough, as `head` has, closes the pipe. The answer stands.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  warn(`cannot write the result: ${error.message}`);
  process.exit(EXIT.badInput);
});
// With standard error gone, there is nowhere left to report to.
process.stderr.on('error', () => undefined);

createProgram()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = statusOf(error)))
  .finally(clearProgress);
