/** Parses JSON, and says on which line it is broken. */
import {broken, causeOf} from '../faults.js';
import {checkLimit} from '../limits.js';
import {exactValue, isDecimal} from '../numbers.js';
import {lineAt} from '../text.js';

/** Deeper values would overflow the stack of any code that copies or prints them. */
export const DEEPEST = 1000;

/** V8 gives a position, or quotes the text from ten characters before the fault. Otherwise -1. */
function faultOffset(text: string, message: string): number {
  const quoted = /^Unexpected token '(.)', (\.\.\.)?"(.*)"/s.exec(message);
  if (quoted) return quoted[2] ? text.indexOf(quoted[3]) + 10 : text.indexOf(quoted[1]);
  if (message.includes('end of')) return text.trimEnd().length;
  return Number(/position (\d+)/.exec(message)?.[1] ?? -1);
}

/** The offset of the quote that ends the string which starts here. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let escapes = 0;
    while (text[end - escapes - 1] === '\\') escapes++;
    if (escapes % 2 === 0) return end;
  }
  return text.length;
}

/** Counts the values and the depth without building anything. */
function checkSize(text: string): void {
  let [values, depth] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === ',') values++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      values++;
      if (++depth > DEEPEST)
        throw broken(`the JSON is nested more than ${DEEPEST} deep.`, lineAt(text, at));
    }
  }
  checkLimit('values', values);
}

export function parseJson(text: string): unknown {
  checkSize(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = faultOffset(text, (error as Error).message);
    const line = offset < 0 ? undefined : lineAt(text, offset);
    throw broken(`this is not valid JSON: ${causeOf(error)}`, line);
  }
}

/**
 * The values that `JSON.parse` may round or refuse: a number of more than 15 digits or with a
 * three-digit exponent, and the words that Python writes for what is not finite.
 */
const DOUBTFUL =
  /(?<=[\s:,[])(?:-?\d[\d.]{15}[\d.eE+-]*|-?\d[\d.]*[eE][+-]?\d{3,}|-?Infinity|NaN)/g;

/** A spelling that parses without loss, if the value needs one. */
function respelt(value: string): string | undefined {
  if (value.endsWith('Infinity')) return value.replace('Infinity', '1e999');
  const isLost = value === 'NaN' || (isDecimal(value) && typeof exactValue(value) === 'string');
  return isLost ? `"${value}"` : undefined;
}

/** As `parseJson`, but a number that a double would round comes back as its digits. */
export function parseExactly(text: string): unknown {
  const parts: string[] = [];
  let [copied, scanned, inString] = [0, 0, false];
  for (const {0: value, index} of text.matchAll(DOUBTFUL)) {
    const spelling = respelt(value);
    if (spelling === undefined) continue;
    for (; scanned < index; scanned++) {
      if (text[scanned] === '\\') scanned++;
      else if (text[scanned] === '"') inString = !inString;
    }
    if (inString) continue;
    checkLimit('bytes', text.length + parts.push(text.slice(copied, index), spelling));
    copied = index + value.length;
  }
  return parseJson(parts.join('') + text.slice(copied));
}
