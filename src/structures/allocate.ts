/**
 * Zeroed typed arrays, most of them cut from shared buffers.
 *
 * A buffer of its own costs an array about a microsecond, which would be most of a call on a small
 * graph. And every 64 MB or so of new buffers make V8 collect the whole heap, the caller's graph
 * included. So inside `withScratch`, arrays come from one buffer that the next call uses again.
 * Other short arrays come from a slab, no part of which is used twice.
 */
const SLAB_BYTES = 65536;
const MOST_FROM_SLAB = 8192;
const MOST_SCRATCH_BYTES = 1 << 26;

/** A buffer whose bytes from `used` on are zero and free. */
interface Store {
  buffer: ArrayBuffer;
  size: number;
  used: number;
}

function newStore(size: number): Store {
  return {buffer: new ArrayBuffer(size), size, used: 0};
}

let slab: Store | undefined;
/** Set during `withScratch`. Between calls only `spare` holds it, so any full collection frees it. */
let scratch: Store | undefined;
let spare: WeakRef<Store> | undefined;
/** The bytes asked for since the last `withScratch` began, and in all by the one before. */
let asked = 0;
let needed = 0;

/** Where `reserve` last found room. */
let offset = 0;

/** A buffer with that many free bytes at `offset`. */
function reserve(bytes: number): ArrayBuffer {
  const size = 8 * Math.ceil(bytes / 8);
  asked += size;
  let store = scratch;
  if (!store || store.used + size > store.size) {
    if (size > MOST_FROM_SLAB) store = newStore(size);
    else if (slab && slab.used + size <= SLAB_BYTES) store = slab;
    else store = slab = newStore(SLAB_BYTES);
  }
  offset = store.used;
  store.used += size;
  return store.buffer;
}

/**
 * Runs `work`, and then takes back the arrays that it got from here. None may be kept or returned.
 * A call that the caller's code makes meanwhile shares the buffer, and ends before `work` does.
 */
export function withScratch<Result>(work: () => Result): Result {
  if (scratch || typeof WeakRef === 'undefined') return work();
  let store = spare?.deref();
  if (!store) spare = new WeakRef((store = newStore(0)));
  if (store.size < needed) {
    Object.assign(store, newStore(Math.min(withHeadroom(needed), MOST_SCRATCH_BYTES)));
  }
  scratch = store;
  asked = 0;
  try {
    return work();
  } finally {
    scratch = undefined;
    needed = Math.min(asked, MOST_SCRATCH_BYTES);
    new Uint8Array(store.buffer, 0, store.used).fill(0);
    store.used = 0;
  }
}

/** Runs `work`, whose arrays are to outlive any `withScratch` that it may be inside. */
export function outsideScratch<Result>(work: () => Result): Result {
  const outer = scratch;
  scratch = undefined;
  try {
    return work();
  } finally {
    scratch = outer;
  }
}

export function bytes(length: number): Uint8Array {
  return new Uint8Array(reserve(length), offset, length);
}

export function ints(length: number): Int32Array {
  return new Int32Array(reserve(4 * length), offset, length);
}

export function doubles(length: number): Float64Array {
  return new Float64Array(reserve(8 * length), offset, length);
}

/** The length for a buffer that has to grow, so that a slightly larger need does not renew it. */
export function withHeadroom(length: number): number {
  return length + (length >> 2);
}
