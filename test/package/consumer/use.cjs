const assert = require('node:assert/strict');

require('graphology-fractional');
const heavy = /papaparse|saxes|pako|commander/;
assert.deepEqual(
  Object.keys(require.cache).filter(file => heavy.test(file)),
  [],
);

require('./exercise.cjs')(require);
