import {fileURLToPath} from 'node:url';
import {defineConfig} from 'vite';

const data = new URL('../../../node_modules/vega-datasets/data', import.meta.url);

export default defineConfig({
  // The "exports" of vega-datasets hide its files, and its entry fetches them from a CDN.
  resolve: {alias: {'vega-datasets/data': fileURLToPath(data)}},
});
