export type FractionalErrorCode =
  | 'invalid-graph'
  | 'invalid-option'
  | 'invalid-weight'
  | 'non-positive-denominator'
  | 'undirected-edge'
  | 'not-bipartite'
  | 'cyclic'
  | 'infeasible'
  | 'unbounded'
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

/** All that is known of an error, in fields, so that each front can word it in its own terms. */
export interface Particulars extends Evidence<string | number> {
  /** The option at fault. The fault's message is then the rest of a sentence about it. */
  option?: string;
  /** What a caller of the library can do about it. Only this may name functions and options. */
  advice?: string;
  /** The options that would each settle it, or for `source` and `target` together. */
  remedies?: string[];
  /** For some of those options, the values worth trying. */
  choices?: Record<string, string[]>;
}

/**
 * An error on its way out. Inner code knows neither the public function that was called nor the
 * caller's names for things, so it throws this, and `reporting` words it. The message is the cause
 * alone. In the evidence, a number is an index that awaits its label and a string is a key.
 */
export class Fault {
  constructor(
    readonly code: FractionalErrorCode,
    readonly message: string,
    readonly evidence: Particulars = {},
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

/** A fault as the library words it: the cause, the advice and the evidence. */
export function wording({message, evidence}: Fault): string {
  let text = [evidence.option, message, evidence.advice].filter(Boolean).join(' ');
  for (const kind of ['edge', 'node', 'item'] as const) {
    const keys = evidence[`${kind}s`];
    if (keys?.length) text += ` See ${kind}${keys.length > 1 ? 's' : ''} ${showAll(keys)}.`;
  }
  return text;
}

const faults = /* @__PURE__ */ new WeakMap<object, Fault>();

/** The fault that something thrown is, or that it was made from. */
export function faultOf(error: unknown): Fault | undefined {
  return error instanceof Fault ? error : faults.get(error as object);
}

/** An error of the public function `name`. */
export function failure(
  name: string,
  code: FractionalErrorCode,
  message: string,
  evidence?: Particulars,
): FractionalError {
  const fault = new Fault(code, message, evidence);
  const text = `graphology-fractional/${name}: ${wording(fault)}`;
  const error = new FractionalError(code, text, evidence);
  faults.set(error, fault);
  return error;
}

/** Runs `work`, and gives a fault's indices their labels. */
export function labelling<T>(labels: Labels<string | number>, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const [edges, nodes] = (['edge', 'node'] as const).map(kind =>
      error.evidence[`${kind}s`]?.map(key => (typeof key === 'number' ? labels[kind](key) : key)),
    );
    throw new Fault(error.code, error.message, {...error.evidence, edges, nodes});
  }
}

/** Runs `work`, and turns a fault into an error of the public function `name`. */
export function reporting<T>(name: string, labels: Labels<string | number>, work: () => T): T {
  try {
    return labelling(labels, work);
  } catch (error) {
    throw error instanceof Fault ? failure(name, error.code, error.message, error.evidence) : error;
  }
}
