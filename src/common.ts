/** What every entry exports. */
export {FractionalError, type FractionalErrorCode} from './errors.js';
export {Rational, type Weight} from './exact/rational.js';
export type {
  Certificate,
  Iteration,
  Method,
  RatioResult,
  RatioTreeResult,
  TreeResult,
  Verdict,
  WeightResult,
} from './types.js';
