/**
 * Runs the benchmark. A section is a file in sections/ whose default export prints a table and
 * returns it.
 */
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {cpus} from 'node:os';
import {join, resolve} from 'node:path';
import {InvalidArgumentError, program} from 'commander';
import {settings} from './settings.js';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const SECTIONS = readdirSync(new URL('sections', import.meta.url))
  .filter(file => file.endsWith('.js'))
  .map(file => file.slice(0, -3));

function count(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a positive integer.');
  return Number(text);
}

function pattern(text) {
  try {
    return new RegExp(text, 'i');
  } catch (error) {
    throw new InvalidArgumentError(error.message);
  }
}

function checkout(folder) {
  if (existsSync(join(folder, 'dist'))) return resolve(folder);
  throw new InvalidArgumentError('It must be a built checkout of this package.');
}

program
  .name('npm run bench --')
  .argument('[sections...]', `all by default: ${SECTIONS.join(', ')}`)
  .option('--published', 'run the sections that docs/performance.md has a slot for')
  .option('--write', 'fill the slots in docs/performance.md, and draw the chart')
  .option('--rows <pattern>', 'run the rows whose label matches a regular expression', pattern)
  .option('--seeds <count>', "use this many seeds, in place of each section's own number", count)
  .option('--cpu', 'time by CPU time, for a busy machine')
  .option('--baseline <folder>', 'also time another built checkout of this package', checkout)
  .option('--no-peers', 'leave the peers out')
  .option('--details', "print each seed's times, subproblems and memory to standard error")
  .parse();

const {write, published, cpu, ...chosen} = program.opts();
const unknown = program.args.find(name => !SECTIONS.includes(name));
if (unknown) {
  program.error(`There is no section "${unknown}". The sections are: ${SECTIONS.join(', ')}.`);
}
if (write && (chosen.rows || chosen.baseline || !chosen.peers)) {
  program.error('--write publishes whole tables, so it takes no --rows, --baseline or --no-peers.');
}
Object.assign(settings, chosen);
process.env.BENCH_CLOCK = cpu ? 'cpu' : 'wall';

const slot = name => new RegExp(`<!-- ${name} -->.*?<!-- end -->`, 's');
const hasSlot = name => slot(name).test(readFileSync(PAGE, 'utf8'));

function publish(name, text, chart) {
  if (!write || !text || process.exitCode || !hasSlot(name)) return;
  const filled = `<!-- ${name} -->\n\n${text}\n\n<!-- end -->`;
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(slot(name), () => filled),
  );
  if (chart) writeFileSync(new URL('performance.svg', PAGE), chart());
}

const machine = `${cpus()[0].model}, ${cpus().length} cores, ${process.platform}, Node ${process.versions.node}${cpu ? ', by CPU time' : ''}.`;
console.log(machine);
publish('machine', machine);

for (const name of program.args.length > 0 ? program.args : SECTIONS) {
  if (published && !hasSlot(name)) continue;
  console.log(`\n## ${name}\n`);
  const start = performance.now();
  const section = await import(`./sections/${name}.js`);
  publish(name, await section.default(), section.chart);
  console.log(`\nThat took ${Math.round((performance.now() - start) / 1000)} s.`);
}
