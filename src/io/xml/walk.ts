/** Walks XML as a stream of elements. No entity is declared, and nothing outside the text is read. */
import {SaxesParser} from 'saxes';
import {broken, causeOf} from '../faults.js';
import {checkDepth, checkLimit} from '../limits.js';
import {countOf} from '../text.js';

export interface Tag {
  /** Without its prefix. */
  name: string;
  /** Whether it has a prefix other than the root's. */
  isForeign: boolean;
  attributes: Record<string, string | undefined>;
  line: number;
}

/** What to do with an element's content. */
export interface Scope {
  /** Gives a child's scope, or nothing to skip the child. */
  child?: (tag: Tag) => Scope | void;
  /** Takes all the text inside the element, at its end. */
  text?: (text: string) => void;
  end?: () => void;
}

const MOST_ATTRIBUTES_OF_TAG = 100;

/** A character reference or an ampersand that starts no entity, outside a CDATA section. */
const AMPERSANDS = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&#(\d+|x[\da-f]+);|&(?!\w+;)/gi;

/** Scripts write control characters, halves of a character and bare ampersands, which XML forbids. */
function mend(text: string): string {
  const count = countOf(text, '&');
  if (count === 0) return text;
  checkLimit('values', count);
  let length = text.length;
  return text.replace(AMPERSANDS, (whole, digits?: string) => {
    if (whole === '&') {
      checkLimit('bytes', (length += 4));
      return '&amp;';
    }
    const code = Number(`0${digits}`);
    const isControl = code > 0 && code < 0x20 && ![9, 10, 13].includes(code);
    return isControl || (code >= 0xd800 && code <= 0xdfff) ? String.fromCharCode(code) : whole;
  });
}

/** A declaration may not follow blank lines, so it goes, and only the line breaks stay. */
function splitProlog(text: string): [breaks: string, body: string] {
  const [prolog] = /^\s*(?:<\?xml\s[^>]*>)?/.exec(text) as RegExpExecArray;
  return ['\n'.repeat(countOf(prolog, '\n')), text.slice(prolog.length)];
}

export function required({name, attributes, line}: Tag, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw broken(`<${name}> has no ${attribute}.`, line);
  return value;
}

/**
 * Errors are taken here and not by a handler. With an eighth handler, V8 turns the parser into a
 * dictionary, and it runs several times slower.
 */
class Parser extends SaxesParser {
  /** `charAt` gives the character at a position of all that is written. */
  constructor(private readonly charAt: (position: number) => string) {
    super();
  }

  override fail(cause: string): this {
    const isStray = cause === 'disallowed character.' || cause.startsWith('the string "]]>"');
    if (isStray && this.charAt(this.position - 1) !== '<') return this;
    throw broken(`the XML is broken: ${causeOf(cause)}`, this.line);
  }
}

export function walk(text: string, root: Scope['child']): void {
  const [breaks, body] = splitProlog(mend(text));
  const parser = new Parser(position => body[position - breaks.length]);
  const scopes: (Scope | void)[] = [{child: root}];
  let rootPrefix: string | undefined;
  let collected: string | undefined;
  let [line, attributeCount] = [1, 0];

  parser.on('doctype', doctype => {
    if (!/<![A-Z]/.test(doctype)) return;
    throw broken('entities and other DTD declarations are not read.', parser.line);
  });
  parser.on('opentagstart', () => {
    // The parser has read one character past the name, which may be a line break.
    line = parser.line - Number(parser.column === 0);
    attributeCount = 0;
    checkDepth('XML', scopes.length, line);
  });
  parser.on('attribute', () => {
    if (++attributeCount <= MOST_ATTRIBUTES_OF_TAG) return;
    throw broken(`a tag has more than ${MOST_ATTRIBUTES_OF_TAG} attributes.`, line);
  });
  parser.on('opentag', ({name, attributes}) => {
    const colon = name.indexOf(':') + 1;
    rootPrefix ??= name.slice(0, colon);
    const isForeign = colon > 0 && name.slice(0, colon) !== rootPrefix;
    const tag = {name: name.slice(colon), isForeign, attributes, line};
    const scope = scopes[scopes.length - 1]?.child?.(tag);
    if (scope?.text) collected = '';
    scopes.push(scope);
  });
  parser.on('closetag', () => {
    const scope = scopes.pop();
    if (scope?.text) {
      scope.text(collected as string);
      collected = undefined;
    }
    scope?.end?.();
  });
  const collect = (piece: string): void => {
    if (collected !== undefined) collected += piece;
  };
  parser.on('text', collect);
  parser.on('cdata', collect);
  parser.write(breaks).write(body).close();
}
