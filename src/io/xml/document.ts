/** Parses XML strictly. No entity is expanded, and nothing outside the text is read. */
import {DOMParser, type Document, type Element, type Node} from '@xmldom/xmldom';
import type {Fault} from '../../errors.js';
import {broken, causeOf} from '../faults.js';
import {MOST_XML_DEPTH, MOST_XML_PARTS} from '../limits.js';
import {countOf} from '../text.js';

/** Comments, CDATA and processing instructions, with what ends each. */
const OPAQUE = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
];

/** Refuses, before any tree is built, a text whose tree would take too much time or memory. */
function checkShape(text: string): void {
  if (countOf(text, '<=') > MOST_XML_PARTS) {
    const limit = MOST_XML_PARTS.toLocaleString('en-US');
    throw broken(`the XML has more than ${limit} tags and attributes, the limit. Use CSV or JSON.`);
  }
  const tagPart = /"[^"]*"|'[^']*'|>/g;
  let depth = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const opaque = OPAQUE.find(([start]) => text.startsWith(start, at));
    if (opaque) at = text.indexOf(opaque[1], at + opaque[0].length);
    else if (text[at + 1] === '/') depth = Math.max(depth - 1, 0);
    else if (text[at + 1] !== '!') {
      tagPart.lastIndex = at;
      while (tagPart.test(text) && text[tagPart.lastIndex - 1] !== '>');
      at = tagPart.lastIndex - 1;
      if (text[at - 1] !== '/') depth++;
    }
    if (at < 0) return;
    if (depth > MOST_XML_DEPTH) throw broken(`the XML is nested more than ${MOST_XML_DEPTH} deep.`);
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
