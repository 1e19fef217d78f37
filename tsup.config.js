import {existsSync} from 'node:fs';
import {build} from 'esbuild';
import {defineConfig} from 'tsup';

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
        minify: true,
        format: 'iife',
        globalName: 'thread',
        target: 'es2022',
        write: false,
      });
      return {contents: `export const source = ${JSON.stringify(outputFiles[0].text)};`};
    });
  },
};

const present = entries =>
  Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file)));

const libraries = present({
  index: 'src/index.ts',
  indexed: 'src/indexed/index.ts',
  worker: 'src/worker/index.ts',
  io: 'src/io/index.ts',
});

export default defineConfig({
  entry: present({
    ...libraries,
    cli: 'src/cli/index.ts',
    'spawn-node': 'src/worker/spawn-node.ts',
    'spawn-browser': 'src/worker/spawn-browser.ts',
  }),
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: {entry: libraries, compilerOptions: {stripInternal: true}},
  // Entries share one Rational and one FractionalError, so `instanceof` holds across them.
  splitting: true,
  // The "imports" of package.json pick the way to start a worker.
  external: ['#spawn'],
  esbuildPlugins: [threadSource],
  clean: true,
});
