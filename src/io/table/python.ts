/** Reads the Python dictionary that NetworkX writes after the ends of an edge. */
import type {Attributes} from 'graphology-types';
import {checkName} from '../draft.js';
import {unexpected} from '../faults.js';
import {exactValue} from '../numbers.js';

const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|[^'"()[\]{},:]+|./gs;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|U(000[\da-f]{5}|0010[\da-f]{4})|(.))/gs;
const LETTERS: Record<string, string> = {n: '\n', r: '\r', t: '\t'};
const WORDS = new Map<string, unknown>(
  Object.entries({True: true, False: false, None: null, 'np.True_': true, 'np.False_': false}),
);

function stringOf(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(ESCAPE, (_, x?: string, u?: string, U?: string, other = '') => {
      const digits = x ?? u ?? U;
      return digits ? String.fromCodePoint(parseInt(digits, 16)) : (LETTERS[other] ?? other);
    });
}

/** A list or any other object stays as Python spelt it. */
function valueOf(literal: string): unknown {
  if (/^['"]/.test(literal)) return stringOf(literal);
  if (WORDS.has(literal)) return WORDS.get(literal);
  const fraction = /^Fraction\((-?\d+), (\d+)\)$/.exec(literal);
  if (fraction) return `${fraction[1]}/${fraction[2]}`;
  const wrapped = /^(?:np\.(?:float|u?int)\d+|Decimal)\('?([^']*)'?\)$/.exec(literal);
  return exactValue(wrapped?.[1] ?? literal);
}

/** Where the dictionary starts on a line, or -1. */
export function dictionaryStart(content: string): number {
  return content.search(/(?<=[\s,;|])\{(?:\}|['"]|\d+:)/);
}

export function readDictionary(text: string, line: number): Attributes {
  const attributes: Attributes = {};
  const fault = (): unknown => unexpected("a dictionary such as {'weight': 3}", text, line);
  if (!text.endsWith('}')) throw fault();
  let [name, literal, depth] = ['', '', 0];
  for (const [token] of `${text.slice(1, -1)},`.matchAll(TOKEN)) {
    if (depth === 0 && token === ':' && !name) [name, literal] = [literal.trim(), ''];
    else if (depth === 0 && token === ',') {
      literal = literal.trim();
      if (name && literal) attributes[checkName(String(valueOf(name)), line)] = valueOf(literal);
      else if (name || literal) throw fault();
      [name, literal] = ['', ''];
    } else {
      if ('([{'.includes(token)) depth++;
      else if (')]}'.includes(token)) depth--;
      const isSecondName = depth === 0 && token === ':';
      if (depth < 0 || isSecondName || token === "'" || token === '"') throw fault();
      literal += token;
    }
  }
  if (depth > 0) throw fault();
  return attributes;
}
