import {readFileSync} from 'node:fs';
import {build, transform} from 'esbuild';
import {defineConfig} from 'tsup';
import {buildExplorer} from './tsup.explorer.js';

/**
 * Bundling turns each top-level `const` into a `var`, which V8 must reload in every turn of a loop.
 * This gives the kernels their constants back.
 */
const restoreConstants = code => code.replace(/^( {0,2})var (?=[A-Z][A-Z0-9_]+ = )/gm, '$1const ');

/** Provides `#thread-source`: the solvers as one script, which a worker can start from anywhere. */
const threadSource = {
  name: 'thread-source',
  setup(builder) {
    const filter = /^#thread-source$/;
    builder.onResolve({filter}, ({path}) => ({path, namespace: 'thread'}));
    builder.onLoad({filter, namespace: 'thread'}, async () => {
      const {outputFiles} = await build({
        entryPoints: ['src/worker/thread.ts'],
        bundle: true,
        format: 'iife',
        globalName: 'thread',
        target: 'es2022',
        write: false,
      });
      const {code} = await transform(restoreConstants(outputFiles[0].text), {minify: true});
      return {contents: `export const source = ${JSON.stringify(code)};`};
    });
  },
};

/** The classes that the source imports from mnemonist, by the file that holds each. */
const MNEMONIST = {BitSet: 'bit-set', FixedDeque: 'fixed-deque', Heap: 'heap'};

/**
 * Loading all of mnemonist would take longer than the rest of an import, and its single files can
 * only be required. So each class is bundled, as an expression that an app's bundler can drop.
 */
const mnemonistClasses = {
  name: 'mnemonist-classes',
  setup(builder) {
    const filter = /^mnemonist$/;
    builder.onResolve({filter}, ({path}) => ({path, namespace: 'classes'}));
    builder.onLoad({filter, namespace: 'classes'}, async () => {
      const licence = readFileSync('node_modules/mnemonist/LICENSE.txt', 'utf8');
      const classes = Object.entries(MNEMONIST).map(async ([name, file]) => {
        const {outputFiles} = await build({
          stdin: {contents: `module.exports = require('mnemonist/${file}');`, resolveDir: '.'},
          bundle: true,
          globalName: name,
          write: false,
        });
        return `export const ${name} = /* @__PURE__ */ (() => {${outputFiles[0].text}return ${name};})();`;
      });
      return {
        contents: [`/*! mnemonist\n${licence}*/`, ...(await Promise.all(classes))].join('\n'),
      };
    });
  },
};

const libraries = {
  index: 'src/index.ts',
  indexed: 'src/indexed/index.ts',
  worker: 'src/worker/index.ts',
  io: 'src/io/index.ts',
};

export default defineConfig({
  entry: {
    ...libraries,
    cli: 'src/cli/index.ts',
    'spawn-node': 'src/worker/spawn-node.ts',
    'spawn-any': 'src/worker/spawn-any.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: {entry: libraries, compilerOptions: {stripInternal: true}},
  // Entries share one Rational and one FractionalError, so `instanceof` holds across them.
  splitting: true,
  // The "imports" of package.json pick the way to start a worker.
  external: ['#spawn'],
  noExternal: ['mnemonist'],
  esbuildPlugins: [threadSource, mnemonistClasses],
  plugins: [{name: 'constants', renderChunk: code => ({code: restoreConstants(code)})}],
  esbuildOptions(options, {format}) {
    // The command is only ever run as an ES module, and finds its page by `import.meta`.
    if (format === 'cjs')
      options.entryPoints = Object.fromEntries(
        Object.entries(options.entryPoints).filter(([name]) => name !== 'cli'),
      );
  },
  onSuccess: () => buildExplorer(restoreConstants),
  clean: true,
});
