/** Graphs built to nest blossoms and to expand them, as shapes for `instance`. */
import {edges} from '../../bench/instances.js';

/** A shape from rows of [source, target, numerator]. */
function fromRows(order, rows) {
  return {order, ...edges(rows.length, edge => rows[edge]), numerator: edge => rows[edge][2]};
}

/**
 * Two copies of a triangle with ears of two nodes, each ear dearer than the last, so that it closes
 * a blossom around all before it. The last edge, which is the dearest, joins the outermost ears.
 */
export const onions = (depth, weigh) => () => {
  const size = 2 * depth + 1;
  const rows = [];
  for (const centre of [0, size]) {
    for (let layer = 1; layer <= depth; layer++) {
      const [a, b] = [centre + 2 * layer - 1, centre + 2 * layer];
      const [inA, inB] = layer === 1 ? [centre, centre] : [a - 2, b - 2];
      rows.push([inA, a, weigh(2 * layer)], [inB, b, weigh(2 * layer)], [a, b, weigh(1)]);
    }
  }
  rows.push([size - 1, 2 * size - 1, weigh(20 * depth)]);
  return fromRows(2 * size, rows);
};

/** Triangles of triangles, dearer at each level, and some edges at random that break them open. */
export const triangles =
  (levels, weigh = cost => cost) =>
  ({integer}) => {
    const order = 3 ** levels;
    const rows = [];
    for (let size = 1, cost = 10; size < order; size *= 3, cost *= 2) {
      for (let part = 0; part < order / size; part++) {
        const inside = index => index * size + integer(0, size - 1);
        const next = part % 3 === 2 ? part - 2 : part + 1;
        rows.push([inside(part), inside(next), weigh(cost + integer(0, 3))]);
      }
    }
    const extra = 2 * Math.ceil(order / 16) + 1;
    for (let i = 0; i < 3 * extra; i++) {
      rows.push([order + (i % extra), integer(0, order - 1), weigh(integer(10, 10 * 2 ** levels))]);
    }
    return fromRows(order + extra, rows);
  };

/** All distances between clusters of an odd number of points, which near neighbours cannot match. */
export const clusters =
  (count, size) =>
  ({real}) => {
    const points = Array.from({length: count}, () => [1000 * real(), 1000 * real()]).flatMap(
      centre => Array.from({length: size}, () => centre.map(x => x + 10 * real())),
    );
    const rows = points.flatMap(([x, y], a) =>
      points.slice(0, a).map(([u, v], b) => [a, b, Math.hypot(x - u, y - v)]),
    );
    return fromRows(points.length, rows);
  };
