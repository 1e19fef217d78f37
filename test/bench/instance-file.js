/**
 * One binary file feeds every solver. It holds four doubles (rows or nodes, columns or 0, edges, and
 * 1 if the ends are listed), the numerators, the denominators, and the ends as 32-bit integers.
 * A flow adds its capacities, and a supply for each node, which is infinite at its two ends.
 *
 * Other fields, and weights that are not doubles, go into a second file that only JavaScript reads.
 */
import {readFileSync, writeFileSync} from 'node:fs';
import {deserialize, serialize} from 'node:v8';

export function writeInstance(
  file,
  {order, rows, columns, sources, targets, numerators, denominators, ...others},
) {
  const size = numerators.length;
  writeFileSync(file, Float64Array.of(order ?? rows, columns ?? 0, size, sources ? 1 : 0));
  for (const [name, weights] of Object.entries({numerators, denominators})) {
    const areDoubles = weights instanceof Float64Array;
    if (!areDoubles) others[name] = weights;
    writeFileSync(file, areDoubles ? weights : new Float64Array(size), {flag: 'a'});
  }
  if (sources) for (const ends of [sources, targets]) writeFileSync(file, ends, {flag: 'a'});
  if (others.capacities) {
    const {capacities, from, to, supplies = new Float64Array(order)} = others;
    const limits = supplies.map((supply, node) =>
      node === from ? Infinity : node === to ? -Infinity : supply,
    );
    for (const column of [capacities, limits]) writeFileSync(file, column, {flag: 'a'});
  }
  writeFileSync(`${file}.others`, serialize(others));
}

export function readInstance(file) {
  const {buffer, byteOffset} = readFileSync(file);
  const [first, columns, size, listed] = new Float64Array(buffer, byteOffset, 4);
  const part = (Type, bytesPerEdge) =>
    new Type(buffer, byteOffset + 32 + bytesPerEdge * size, size);
  return {
    ...(columns > 0 ? {rows: first, columns} : {order: first}),
    ...(listed && {sources: part(Int32Array, 16), targets: part(Int32Array, 20)}),
    numerators: part(Float64Array, 0),
    denominators: part(Float64Array, 8),
    ...deserialize(readFileSync(`${file}.others`)),
  };
}
