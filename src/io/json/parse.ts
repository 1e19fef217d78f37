/** Parses JSON, and says on which line it is broken. */
import {broken, causeOf} from '../faults.js';
import {checkLimit} from '../limits.js';
import {exactValue, isDecimal} from '../numbers.js';
import {countOf, lineAt} from '../text.js';

/** V8 gives a position, or quotes the text from ten characters before the fault. Otherwise -1. */
function faultOffset(text: string, message: string): number {
  const quoted = /^Unexpected token '(.)', (\.\.\.)?"(.*)"/s.exec(message);
  if (quoted) return quoted[2] ? text.indexOf(quoted[3]) + 10 : text.indexOf(quoted[1]);
  if (message.includes('end of')) return text.trimEnd().length;
  return Number(/position (\d+)/.exec(message)?.[1] ?? -1);
}

export function parseJson(text: string): unknown {
  checkLimit('values', countOf(text, ',[{'));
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
