/** The certificate format. It may gain values and fields, and none may change its meaning. */

/** Exact numbers by node or edge: each is its integer divided by `scale`. */
export interface ScaledValues<Key> {
  scale: string;
  values: [Key, string][];
}

/** A proof of optimality, as plain JSON. docs/certificates.md gives the format. */
export interface Certificate<Key = string> {
  version: 1;
  problem: 'tree' | 'cycle' | 'negative-cycle' | 'assignment' | 'densest';
  objective: 'ratio' | 'mean' | 'weight';
  sense: 'minimum' | 'maximum';
  potentials?: ScaledValues<Key>;
  denominatorPotentials?: ScaledValues<Key>;
  cover?: Key[];
  shares?: ScaledValues<Key>;
}
