export {FractionalError, type FractionalErrorCode} from '../errors.js';
export type {ReadFormat, ReadOptions} from './options.js';
export {readGraph} from './read.js';
export {writeGraph, type WriteFormat} from './write.js';
