/** The worker entry: the graph functions, solved in another thread. */
export * from './functions.js';
export * from '../shared-exports.js';
