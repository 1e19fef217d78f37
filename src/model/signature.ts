/** The types of one function in every entry, which each entry turns into its own signature. */

/**
 * A problem extends this. It writes `options` in terms of `this['node']` and `this['edge']`, which
 * stand for the attributes of whatever graph the function is called on.
 */
export interface Signature {
  node: object;
  edge: object;
  /** On a graph. */
  options: object;
  result: object | null;
  /** On arrays, where the settings may stand in the input or follow it. */
  input: object;
  settings: object;
  indexedResult: object | null;
}

export type OptionsOf<S extends Signature, N, E> = (S & {node: N; edge: E})['options'];

/** The options may be left out, unless one of them is required. */
export type OptionsArgument<S extends Signature, Options> =
  Record<never, never> extends S['options'] ? [options?: Options] : [options: Options];
