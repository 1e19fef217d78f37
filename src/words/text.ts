export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const MOST_NAMED = 6;

/** The first few names, and a count of the rest. */
export function listOf(names: string[]): string {
  const rest = names.length - MOST_NAMED;
  const more = rest > 0 ? ` and ${rest.toLocaleString('en-US')} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}
