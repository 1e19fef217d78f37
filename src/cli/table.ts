/** Rows of cells as lines, with the columns aligned. */
const MOST_ROWS = 50;

export function tabulate(header: string[], rows: string[][]): string[] {
  const shown = [header, ...rows.slice(0, MOST_ROWS)];
  const widths = header.map((_, i) => Math.max(...shown.map(row => row[i].length)));
  const lines = shown.map(row =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
  const rest = rows.length - MOST_ROWS;
  return rest > 0 ? [...lines, `and ${rest} more (--json lists them all)`] : lines;
}
