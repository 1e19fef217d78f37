/** All that the command prints goes through here, so no file can send a terminal a command. */

/** Control characters, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const ERASE_LINE = '\r\x1b[K';

let showsProgress = false;

/** The escapes are JSON's, so a line of JSON keeps its meaning. */
export function neutralise(text: string): string {
  return text.replace(UNSAFE, unsafe => `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  // A line that wraps could not be erased.
  const width = (process.stderr.columns || 80) - 1;
  process.stderr.write(ERASE_LINE + neutralise(text).slice(0, width));
  showsProgress = true;
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write(ERASE_LINE);
  showsProgress = false;
}

export function print(lines: string[]): void {
  clearProgress();
  process.stdout.write(`${lines.map(neutralise).join('\n')}\n`);
}

export function warn(message: string): void {
  clearProgress();
  process.stderr.write(`graphology-fractional: ${neutralise(message)}\n`);
}
