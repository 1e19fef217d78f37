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

/** Each line that is not blank, trimmed, with its number and the offset of its start. */
export function* filledLines(text: string): Generator<[string, number, number]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end).trim();
    if (content !== '') yield [content, line, start];
    start = end + 1;
  }
}

/** Names that differ only in letter case, spacing or Unicode composition fold to one. */
export function fold(name: string): string {
  return name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
}

/** The lower-case extension, without its dot. */
export function extensionOf(fileName: string): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}
