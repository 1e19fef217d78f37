/**
 * One binary file feeds every solver. It holds four doubles (rows or nodes, columns or 0, edges, and
 * 1 if the ends are listed), the numerators, the denominators, and the ends as 32-bit integers.
 */
import {readFileSync, writeFileSync} from 'node:fs';

export function writeInstance(
  file,
  {order, rows, columns, sources, targets, numerators, denominators},
) {
  writeFileSync(
    file,
    Float64Array.of(order ?? rows, columns ?? 0, numerators.length, sources ? 1 : 0),
  );
  for (const part of [numerators, denominators, sources, targets]) {
    if (part) writeFileSync(file, part, {flag: 'a'});
  }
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
  };
}
