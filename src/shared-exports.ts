/** What the main, indexed and worker entries all export. */
export type {Iteration, Method} from './arguments/settings.js';
export {FractionalError, type FractionalErrorCode} from './errors.js';
export {Rational, type Weight} from './exact/rational.js';
export type {Certificate} from './model/certificate.js';
export type {RatioResult, Verdict, WeightResult} from './model/result-types.js';
