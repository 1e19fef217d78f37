/**
 * Zeroed typed arrays. A buffer of its own costs an array about a microsecond, which would be most
 * of a call on a small graph, so short arrays are cut from a shared slab. No part is used twice.
 */
const SLAB_BYTES = 65536;
const MOST_POOLED_BYTES = 8192;

let slab: ArrayBuffer | undefined;
let used = SLAB_BYTES;

/** The offset of that many fresh bytes in `slab`. */
function reserve(size: number): number {
  if (used + size >= SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (size + 7) & ~7;
  return offset;
}

export function bytes(length: number): Uint8Array {
  if (length > MOST_POOLED_BYTES) return new Uint8Array(length);
  const offset = reserve(length);
  return new Uint8Array(slab as ArrayBuffer, offset, length);
}

export function ints(length: number): Int32Array {
  if (4 * length > MOST_POOLED_BYTES) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(slab as ArrayBuffer, offset, length);
}

export function doubles(length: number): Float64Array {
  if (8 * length > MOST_POOLED_BYTES) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(slab as ArrayBuffer, offset, length);
}
