/** What `algorithm: 'auto'` gains over each fixed choice. */
import {alternatives} from '../compare.js';
import {dense, instance, multiplicationTable, terrain} from '../instances.js';
import {BIPARTITE, DENSE, ratioAssignment, ratioTree, SPARSE} from '../jobs.js';
import {picked} from '../settings.js';
import {table} from '../tables.js';

const TREE = ['auto', 'prim', 'kruskal'].map(algorithm => ({algorithm}));
const ASSIGNMENT = ['auto', 'hungarian', 'scaling'].map(algorithm => ({algorithm}));

function* rows() {
  for (const [job, algorithms] of [
    [ratioTree('sparse', instance(SPARSE)), TREE],
    [ratioTree('1,500 points', instance(terrain(1500))), TREE],
    [ratioAssignment('dense', instance(DENSE)), ASSIGNMENT],
    [ratioAssignment('bipartite', instance(BIPARTITE)), ASSIGNMENT],
    [ratioAssignment('c = i·j', instance(multiplicationTable(1000))), ASSIGNMENT],
    [ratioAssignment('100 × 10,000', instance(dense(100, 10_000))), ASSIGNMENT],
  ]) {
    if (picked(job.label)) yield alternatives(job, algorithms);
  }
}

export default () =>
  table(['job', '`auto`', '`prim` or `hungarian`', '`kruskal` or `scaling`'], rows());
