export type FractionalErrorCode =
  | 'invalid-graph'
  | 'invalid-option'
  | 'invalid-weight'
  | 'non-positive-denominator'
  | 'undirected-edge'
  | 'not-bipartite'
  | 'infeasible'
  | 'invalid-oracle'
  | 'invalid-file'
  | 'limit-exceeded';

/** What shows the cause of an error: keys for a graph, indices otherwise. */
export interface Evidence<Key> {
  edges?: Key[];
  nodes?: Key[];
  items?: number[];
}

/** The one error that this package throws. */
export class FractionalError extends Error {
  readonly code: FractionalErrorCode;
  declare readonly edges?: (string | number)[];
  declare readonly nodes?: (string | number)[];
  declare readonly items?: number[];

  constructor(code: FractionalErrorCode, message: string, evidence?: Evidence<string | number>) {
    super(message);
    this.name = 'FractionalError';
    this.code = code;
    if (evidence?.edges) this.edges = evidence.edges;
    if (evidence?.nodes) this.nodes = evidence.nodes;
    if (evidence?.items) this.items = evidence.items;
  }
}

/**
 * An error on its way out. Inner code knows neither the public function that was called nor the
 * caller's names for things, so it throws this, and `reporting` words it.
 */
export class Fault {
  constructor(
    readonly code: FractionalErrorCode,
    readonly message: string,
    readonly evidence: Evidence<number> = {},
  ) {}
}

/** The caller's names for the indices that the solvers use. */
export interface Labels<Key> {
  edge: (index: number) => Key;
  node: (index: number) => Key;
}

export const INDICES: Labels<number> = {edge: index => index, node: index => index};

const SHOWN_CHARACTERS = 60;
const SHOWN_KEYS = 8;

/** A short, one-line picture of any value, for messages. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    const cut = value.length > SHOWN_CHARACTERS;
    return JSON.stringify(cut ? `${value.slice(0, SHOWN_CHARACTERS)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint')
    return BigInt.asIntN(64, value) === value ? `${value}n` : 'a bigint';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

/** The first few values, and a count of the rest. */
export function showAll(values: readonly unknown[]): string {
  const rest = values.length - SHOWN_KEYS;
  return values.slice(0, SHOWN_KEYS).map(show).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** An error of the public function `name`, whose message ends with the evidence. */
export function failure(
  name: string,
  code: FractionalErrorCode,
  message: string,
  evidence: Evidence<string | number> = {},
): FractionalError {
  let text = `graphology-fractional/${name}: ${message}`;
  for (const kind of ['edge', 'node', 'item'] as const) {
    const keys = evidence[`${kind}s`];
    if (keys?.length) text += ` See ${kind}${keys.length > 1 ? 's' : ''} ${showAll(keys)}.`;
  }
  return new FractionalError(code, text, evidence);
}

/** Runs `work`, and turns a fault into an error of the public function `name`. */
export function reporting<T>(name: string, labels: Labels<string | number>, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const {edges, nodes, items} = error.evidence;
    throw failure(name, error.code, error.message, {
      edges: edges?.map(edge => labels.edge(edge)),
      nodes: nodes?.map(node => labels.node(node)),
      items,
    });
  }
}
