/** Adjacency arrays: the arcs that leave node v are those from offsets[v] up to offsets[v + 1]. */
export interface Adjacency {
  readonly order: number;
  readonly offsets: Int32Array;
  readonly heads: Int32Array;
  /** The edge, as the caller numbered it, that each arc stands for. */
  readonly edges: Int32Array;
}

/** Turns counts at v + 1 into offsets, and returns a copy to use as cursors. */
function accumulate(offsets: Int32Array): Int32Array {
  for (let node = 1; node < offsets.length; node++) offsets[node] += offsets[node - 1];
  return offsets.slice();
}

/** One arc for each edge, or for each of the `chosen` ones. Arcs keep their order within a node. */
export function directed(
  order: number,
  sources: Int32Array,
  targets: Int32Array,
  chosen?: Int32Array,
): Adjacency {
  const size = (chosen ?? sources).length;
  const offsets = new Int32Array(order + 1);
  for (let i = 0; i < size; i++) offsets[sources[chosen ? chosen[i] : i] + 1]++;
  const cursors = accumulate(offsets);
  const heads = new Int32Array(size);
  const edges = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const edge = chosen ? chosen[i] : i;
    const arc = cursors[sources[edge]]++;
    heads[arc] = targets[edge];
    edges[arc] = edge;
  }
  return {order, offsets, heads, edges};
}

/** Two arcs for each edge, one from each end. */
export function undirected(order: number, sources: Int32Array, targets: Int32Array): Adjacency {
  const offsets = new Int32Array(order + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    offsets[sources[edge] + 1]++;
    offsets[targets[edge] + 1]++;
  }
  const cursors = accumulate(offsets);
  const heads = new Int32Array(2 * sources.length);
  const edges = new Int32Array(2 * sources.length);
  for (let edge = 0; edge < sources.length; edge++) {
    const forward = cursors[sources[edge]]++;
    const backward = cursors[targets[edge]]++;
    heads[forward] = targets[edge];
    heads[backward] = sources[edge];
    edges[forward] = edges[backward] = edge;
  }
  return {order, offsets, heads, edges};
}

/** The node that each arc leaves. */
export function tailsOf({order, offsets}: Pick<Adjacency, 'order' | 'offsets'>): Int32Array {
  const tails = new Int32Array(offsets[order]);
  for (let node = 0, arc = 0; node < order; node++) {
    for (const end = offsets[node + 1]; arc < end; arc++) tails[arc] = node;
  }
  return tails;
}
