/** How often any of the characters occurs in the text. */
export function countOf(text: string, characters: string): number {
  let count = 0;
  for (const character of characters) {
    for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  }
  return count;
}

export function lineAt(text: string, offset: number): number {
  return countOf(text.slice(0, offset), '\n') + 1;
}

export interface Line {
  content: string;
  /** Its number, from 1. */
  line: number;
  offset: number;
}

/** Each line that is not empty, from the one that starts at the offset. */
export function* linesOf(text: string, offset = 0, line = 1): Generator<Line> {
  for (; offset < text.length; line++) {
    const found = text.indexOf('\n', offset);
    const end = found < 0 ? text.length : found;
    if (end > offset) yield {content: text.slice(offset, end), line, offset};
    offset = end + 1;
  }
}

/** Each line that is neither blank nor a comment, trimmed. */
export function* filledLines(text: string, comment?: RegExp): Generator<Line> {
  for (const each of linesOf(text)) {
    each.content = each.content.trim();
    if (each.content !== '' && !comment?.test(each.content)) yield each;
  }
}

/** The first few items. */
export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** Names that differ only in letter case, spacing or Unicode composition fold to one. */
export function fold(name: string): string {
  return name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
}

/** The lower-case extension, without its dot. */
export function extensionOf(fileName: string): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}
