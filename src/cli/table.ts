/** Rows of cells as lines, with the columns aligned. */
const MOST_ROWS = 50;

export function tabulate(header: string[], rows: string[][], most = MOST_ROWS): string[] {
  const shown = [header, ...rows.slice(0, most)];
  const widths = header.map((_, i) =>
    shown.reduce((width, row) => Math.max(width, row[i].length), 0),
  );
  const lines = shown.map(row =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
  const rest = rows.length - most;
  return rest > 0 ? [...lines, `and ${rest} more (--json lists them all)`] : lines;
}
