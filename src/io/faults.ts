import {Fault, type Particulars} from '../errors.js';

export function broken(cause: string, line?: number, particulars?: Particulars): Fault {
  return new Fault('invalid-file', line ? `line ${line}: ${cause}` : cause, particulars);
}

/** The start of a library's message, which may quote any amount of the file. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .slice(0, 200)
    .replace(/\s+/g, ' ')
    .replace(/\.? ?$/, '.');
}
