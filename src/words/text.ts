import {Rational, type Weight} from '../exact/rational.js';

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

/** A sum of decimals reads better as a decimal, which is just as exact. */
export function spell(weight: Weight): string {
  const total = Rational.from(weight);
  const digits = total.denominator.toString(2).length;
  const ends = digits <= 100 && 10n ** BigInt(digits) % total.denominator === 0n;
  return ends ? total.toFixed(digits).replace(/\.?0+$/, '') : String(total);
}
