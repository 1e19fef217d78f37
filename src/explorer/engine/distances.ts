/** Places the nodes of a table of distances so as to keep those, by multidimensional scaling. */
import type {Ends, Places} from '../protocol.js';
import {scale} from './pivots.js';

const [FEWEST_NODES, MOST_NODES, MOST_PIVOTS] = [4, 500, 64];

/** Distances are given for most pairs, and few detours are much shorter than the direct way. */
const LEAST_SHARE = 0.8;
const SHORTCUT = 0.9;

/** Floyd and Warshall's algorithm, in place. */
function shorten(rows: Float64Array[]): void {
  rows.forEach((through, via) => {
    for (const row of rows) {
      for (let to = 0, first = row[via]; to < row.length; to++)
        row[to] = Math.min(row[to], first + through[to]);
    }
  });
}

/** Returns nothing unless the lengths behave as distances. */
export function placeByLengths(
  {order, sources, targets}: Ends,
  lengths: number[],
): Places | undefined {
  if (order < FEWEST_NODES || order > MOST_NODES || !lengths.every(length => length >= 0))
    return undefined;
  const rows = Array.from({length: order}, (_, node) =>
    new Float64Array(order).fill(Infinity).fill(0, node, node + 1),
  );
  lengths.forEach((length, edge) => {
    const [a, b] = [sources[edge], targets[edge]];
    rows[a][b] = rows[b][a] = Math.min(rows[a][b], length);
  });
  const direct = rows.flatMap(row => [...row]);
  shorten(rows);
  const shortest = rows.flatMap(row => [...row]);
  const kept = direct.filter((length, cell) => length > 0 && SHORTCUT * length <= shortest[cell]);
  const longest = shortest.reduce((a, b) => Math.max(a, b));
  if (
    kept.length < LEAST_SHARE * order * (order - 1) ||
    longest === Infinity ||
    new Set(kept).size < FEWEST_NODES
  )
    return undefined;

  const step = Math.ceil(order / MOST_PIVOTS);
  const squares = rows
    .filter((_, node) => node % step === 0)
    .map(row => row.map(length => (length / longest) ** 2));
  const [x, y] = scale(squares, order);
  return {x, y};
}
