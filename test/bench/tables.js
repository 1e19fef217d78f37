/** Formats the benchmark's figures. */
import {median} from './timing.js';

export const digits = value =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value < 1 ? 2 : 3);

export function duration(seconds) {
  if (seconds >= 1) return `${digits(seconds)} s`;
  return seconds >= 1e-3 ? `${digits(1e3 * seconds)} ms` : `${digits(1e6 * seconds)} µs`;
}

export const megabytes = bytes => (bytes >= 1e6 ? `${Math.round(bytes / 1e6)}` : '<1');

/** The median of each seed's figure and, of several, the worst in brackets. */
export function spread(values, prefix = '') {
  const worst = values.length > 1 ? ` (${prefix}${digits(Math.max(...values))})` : '';
  return prefix + digits(median(values)) + worst;
}

/** A run's time, with its subproblems in brackets. */
export const counted = ({late, seconds, subproblems}) =>
  late ? `over ${seconds} s` : `${duration(seconds)} (${subproblems})`;

const row = cells => `| ${cells.join(' | ')} |`;

/** Prints each row as it comes, and returns the whole table. */
export function table(header, rows) {
  const lines = [];
  const emit = cells => {
    lines.push(row(cells));
    console.log(lines.at(-1));
  };
  emit(header);
  emit(header.map(() => '---'));
  for (const cells of rows) emit(cells);
  return lines.join('\n');
}

/** One bar a job: our median share of the peer's time, with a tick at the worst seed's. */
export function barChart(bars) {
  const [left, width, step] = [370, 340, 30];
  const x = share => (left + width * Math.min(share, 1.1)).toFixed(1);
  const height = 52 + step * bars.length;
  const rows = bars.flatMap(({label, shares}, i) => {
    const share = median(shares);
    const y = 40 + step * i;
    return [
      `<text x="${left - 10}" y="${y + 14}" text-anchor="end">${label}</text>`,
      `<rect x="${left}" y="${y}" width="${width}" height="20" fill="#e5e7eb"/>`,
      `<rect x="${left}" y="${y}" width="${(x(share) - left).toFixed(1)}" height="20" fill="#1d4ed8"/>`,
      `<path d="M${x(Math.max(...shares))} ${y - 2}v24" stroke="#c2410c" stroke-width="2"/>`,
      `<text x="${left + width + 10}" y="${y + 14}">${digits(share)}</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 770 ${height}" font-family="sans-serif" font-size="13">`,
    `<rect width="770" height="${height}" fill="#fff"/>`,
    `<text x="385" y="22" text-anchor="middle" font-weight="bold">Our time (blue) over the peer's (grey), with the worst seed (orange)</text>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
