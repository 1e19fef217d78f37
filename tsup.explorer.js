/** Builds dist/explorer.html: the explorer as one page, with a mark where the command puts a graph. */
import {createHash} from 'node:crypto';
import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {build, transform} from 'esbuild';

const SOURCE = 'src/explorer';

const read = (...path) => readFileSync(join(...path), 'utf8');
const escapeText = text => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** One file's text with all that it imports, and the folders of the packages in it. */
async function bundle(entry, options) {
  const {outputFiles, metafile} = await build({
    entryPoints: [join(SOURCE, entry)],
    bundle: true,
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
    ...options,
  });
  const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
  const packages = inputs.flatMap(path => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  return {text: outputFiles[0].text, packages};
}

/** A package that ships no licence file needs its repository's in `licences/`, or the build fails. */
function licenceOf(folder) {
  const {name, version, license} = JSON.parse(read(folder, 'package.json'));
  const file = readdirSync(folder).find(each => /^licen[cs]e/i.test(each));
  const text = file ? read(folder, file) : read(SOURCE, 'licences', `${name}.txt`);
  return `${name} ${version}: ${license}\n\n${text.trim()}`;
}

/** The page may run its own script and a worker made from its own text, and load nothing. */
function policyFor(script) {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** `tune` is applied to the solvers' code before it is minified. */
export async function buildExplorer(tune) {
  const [page, style, engine] = await Promise.all([
    bundle('page/main.ts', {format: 'esm', minify: true}),
    bundle('page/style.css', {minify: true}),
    bundle('engine/index.ts', {format: 'iife'}),
  ]);
  if (/<!--|<\/?script/i.test(page.text)) throw new Error('The script would end its own element.');
  const {code} = await transform(tune(engine.text), {minify: true});
  const folders = ['.', ...new Set([...page.packages, ...engine.packages].sort())];

  const parts = {
    policy: policyFor(page.text),
    icon: `data:image/svg+xml,${encodeURIComponent(read(SOURCE, 'page/icon.svg'))}`,
    style: `<style>${style.text}</style>`,
    licences: escapeText(folders.map(licenceOf).join(`\n\n${'-'.repeat(40)}\n\n`)),
    scripts:
      `<script id="engine" type="text/plain">${gzipSync(code).toString('base64')}</script>` +
      `<script type="module">${page.text}</script>`,
  };
  const html = read(SOURCE, 'page/index.html')
    .replace(/ *<!--.*?-->\n/g, '')
    .replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
  writeFileSync('dist/explorer.html', html);
}
