/**
 * `npm run bench -- [--write] [section…]` prints the sections named, or all of them. With `--write`
 * it also puts them into docs/performance.md and draws the chart.
 */
import {readFileSync, writeFileSync} from 'node:fs';
import {cpus} from 'node:os';
import {parseArgs} from 'node:util';
import {bars, SECTIONS} from './sections.js';
import {chart} from './tables.js';

const {values, positionals} = parseArgs({
  options: {write: {type: 'boolean'}},
  allowPositionals: true,
});
const unknown = positionals.find(name => !(name in SECTIONS));
if (unknown) {
  console.error(
    `There is no section "${unknown}". The sections are: ${Object.keys(SECTIONS).join(', ')}.`,
  );
  process.exit(2);
}

const docs = file => new URL(`../../docs/${file}`, import.meta.url);

function publish(name, text) {
  if (!values.write || !text || process.exitCode) return;
  const page = readFileSync(docs('performance.md'), 'utf8');
  const slot = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, 's');
  writeFileSync(
    docs('performance.md'),
    page.replace(slot, () => `<!-- ${name} -->\n\n${text}\n\n<!-- end -->`),
  );
}

const machine = `${cpus()[0].model}, ${cpus().length} cores, ${process.platform}, Node ${process.versions.node}.`;
console.log(machine);
publish('machine', machine);

for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  console.log(`\n## ${name}\n`);
  const text = SECTIONS[name]();
  if (!text) console.log('Skipped: set CYCLE_CORPUS to the folder of the circuits.');
  publish(name, text);
  if (name === 'headline' && values.write && bars.length > 0)
    writeFileSync(docs('performance.svg'), chart(bars));
}
