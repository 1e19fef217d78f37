import {Fault, show, type Particulars} from '../errors.js';

/** The options that would settle a doubt about a file, and the values worth trying. */
export type Remedy = Pick<Particulars, 'advice' | 'remedies' | 'choices'>;

export function broken(cause: string, line?: number, remedy?: Remedy): Fault {
  return new Fault('invalid-file', line ? `line ${line}: ${cause}` : cause, remedy);
}

export function unexpected(wanted: string, found: string, line?: number): Fault {
  return broken(`expected ${wanted}, but found ${show(found)}.`, line);
}

/** The remedy of giving one option one of these values. */
export function setting(option: string, ...values: string[]): Remedy {
  return {
    advice: `Set the ${option} option to ${values.map(show).join(' or ')}.`,
    remedies: [option],
    choices: {[option]: values},
  };
}

/** The start of a library's message, which may quote any amount of the file. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .slice(0, 200)
    .replace(/\s+/g, ' ')
    .replace(/\.? ?$/, '.');
}
