/** Numbers in files, kept exact: a double where it prints as the same value, else the digits. */
import type {AbstractGraph} from 'graphology-types';

const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const QUOTIENT = /^[+-]?\d+\/\d+$/;
const INFINITE = /^[+-]?(?:inf|infinity|∞)$/i;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** Whether the text is a decimal, a quotient or an infinity. */
export function isNumeric(text: string): boolean {
  return DECIMAL.test(text) || QUOTIENT.test(text) || INFINITE.test(text);
}

/** One spelling for all decimals of one magnitude. */
function canonical(decimal: string): string {
  const [, whole, part = '', power = '0'] = DECIMAL.exec(decimal) as RegExpExecArray;
  const digits = whole + part;
  const first = digits.search(/[1-9]/);
  if (first < 0) return '0';
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `${digits.slice(first, end)}e${Number(power) + whole.length - first}`;
}

/** A number if that loses nothing. Anything else comes back as it is. */
export function exactValue(text: string): number | string {
  if (!DECIMAL.test(text)) {
    if (!INFINITE.test(text)) return text;
    return text.startsWith('-') ? -Infinity : Infinity;
  }
  const number = Number(text);
  if (!Number.isFinite(number)) return text;
  const printed = String(number);
  return printed === text || canonical(printed) === canonical(text) ? number : text;
}

/**
 * JSON has no infinity, and neither has a GEXF attribute that needs the type string for its long
 * decimals. So that word is the number in each edge attribute that holds only numbers.
 */
export function restoreInfinities(graph: AbstractGraph): void {
  const textual = new Set<string>(['label']);
  const found: [edge: string, name: string, value: number][] = [];
  graph.forEachEdge((edge, attributes) => {
    for (const name in attributes) {
      const value: unknown = attributes[name];
      if (typeof value !== 'string') continue;
      if (value === 'Infinity' || value === '-Infinity') found.push([edge, name, Number(value)]);
      else if (!isNumeric(value)) textual.add(name);
    }
  });
  for (const [edge, name, value] of found) {
    if (!textual.has(name)) graph.setEdgeAttribute(edge, name, value);
  }
}
