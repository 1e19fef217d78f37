/** Parses XML strictly. No entity is expanded, and nothing outside the text is read. */
import {DOMParser, type Document, type Element, type Node} from '@xmldom/xmldom';
import type {Fault} from '../../errors.js';
import {broken, causeOf} from '../faults.js';
import {XML_LIMITS} from '../limits.js';
import {countOf, lineAt} from '../text.js';

/** Comments, CDATA and processing instructions, with what ends each. */
const OPAQUE = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
];

const TAG_PART = /"[^"]*"|'[^']*'|>/g;

/** The offset of the `>` that ends the start tag, or -1. */
function endOfTag(text: string, start: number): number {
  TAG_PART.lastIndex = start;
  for (let count = 0; count <= XML_LIMITS.attributesOfTag; count++) {
    if (!TAG_PART.test(text)) return -1;
    if (text[TAG_PART.lastIndex - 1] === '>') return TAG_PART.lastIndex - 1;
  }
  const cause = `a tag has more than ${XML_LIMITS.attributesOfTag} attributes, or an unpaired quote.`;
  throw broken(cause, lineAt(text, start));
}

/** Refuses, before any tree is built, a text whose tree would take too much time or memory. */
function checkShape(text: string): void {
  if (countOf(text, '<=') > XML_LIMITS.partsRead) {
    const limit = XML_LIMITS.partsRead.toLocaleString('en-US');
    throw broken(`the XML has more than ${limit} tags and attributes, the limit. Use CSV or JSON.`);
  }
  let depth = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const opaque = OPAQUE.find(([start]) => text.startsWith(start, at));
    if (opaque) at = text.indexOf(opaque[1], at + opaque[0].length);
    else if (text[at + 1] === '/') depth = Math.max(depth - 1, 0);
    else if (text[at + 1] !== '!') {
      at = endOfTag(text, at);
      if (text[at - 1] !== '/') depth++;
    } else if (!text.startsWith('<!DOCTYPE', at)) {
      throw broken('entities and other DTD declarations are not read.', lineAt(text, at));
    }
    // The parser reports what does not end.
    if (at < 0) return;
    if (depth > XML_LIMITS.depth) {
      throw broken(`the XML is nested more than ${XML_LIMITS.depth} deep.`, lineAt(text, at));
    }
  }
}

export function parseXml(text: string): Document {
  checkShape(text);
  const body = text.trimStart();
  // A declaration may not follow blank lines, so it goes, and only its line breaks stay.
  const blank = '\n'.repeat(countOf(text.slice(0, text.length - body.length), '\n'));
  const source = blank + body.replace(/^<\?xml\s[^>]*>/, all => all.replace(/[^\n]/g, ''));

  let fault: Fault | undefined;
  const parser = new DOMParser({
    normalizeLineEndings: same => same,
    onError: (_level, message, context: {locator?: {lineNumber?: number}}) => {
      // U+FFFD is a legal character, and the only warning that is not about broken markup.
      if (message.startsWith('Unicode replacement character')) return;
      fault ??= broken(`the XML is broken: ${causeOf(message)}`, context.locator?.lineNumber);
      throw fault;
    },
  });
  try {
    return parser.parseFromString(source, 'application/xml');
  } catch (error) {
    throw fault ?? broken(`the XML is broken: ${causeOf(error)}`);
  }
}

export function descendants(parent: Document | Element, name: string): Element[] {
  return Array.from(parent.getElementsByTagName(name));
}

export function childElements(parent: Node): Element[] {
  return Array.from(parent.childNodes).filter(child => child.nodeType === 1) as Element[];
}

export function required(element: Element, name: string): string {
  const value = element.getAttribute(name);
  if (value !== null) return value;
  throw broken(`<${element.tagName}> has no ${name}.`, element.lineNumber);
}
