/** What a page pays for one function: bundled, minified and gzipped, without graphology. */
import {gzipSync} from 'node:zlib';
import {buildSync} from 'esbuild';

const LIMITS = [
  ['minimumSpanningTree', 'graphology-fractional', 18_000],
  ['minimumMeanCycle', 'graphology-fractional', 35_000],
  ['minimumWeightAssignment', 'graphology-fractional/indexed', 38_000],
];

// The package is found from the working directory: the checkout, or a project that installed it.
for (const [name, entry, limit] of LIMITS) {
  const {outputFiles} = buildSync({
    stdin: {contents: `export {${name}} from '${entry}';`, resolveDir: process.cwd()},
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['graphology'],
    write: false,
    logLevel: 'error',
  });
  const {length} = gzipSync(outputFiles[0].contents);
  console.log(`${name} from ${entry}: ${length} bytes, of ${limit} at most.`);
  if (length > limit) process.exitCode = 1;
}
