/**
 * What a file costs, beside building the same graph in graphology: the whole command on 300,000
 * edges under a small heap, and `readGraph` alone as the file grows.
 */
import {once} from 'node:events';
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import Graph from 'graphology';
import {instance, sparse} from '../instances.js';
import {here, inProcess, instanceFile, runJson} from '../processes.js';
import {builds, picked, seeds} from '../settings.js';
import {digits, duration, megabytes, spread, table} from '../tables.js';
import {median, now, peakBytes} from '../timing.js';

const [COMMAND_SIZE, HEAP_MEGABYTES] = [300_000, 600];
const [SMALL, LARGE] = [100_000, 1_000_000];

const edgesOf = (size, seed) => instance(sparse(size / 5, size))(seed);

/** A file's lines for the nodes and for the edges, each as NetworkX lays them out. */
const FORMATS = {
  CSV: ({edges}) => `source,target,cost,time\n${edges((...row) => row.slice(0, 4).join())}`,
  GEXF: ({nodes, edges}) => `<gexf><graph defaultedgetype="directed"><attributes class="edge">
<attribute id="0" title="cost" type="long" /><attribute id="1" title="time" type="long" />
</attributes><nodes>${nodes(node => `      <node id="${node}" label="${node}" />`)}</nodes><edges>
${edges(
  (from, to, cost, time, id) => `      <edge source="${from}" target="${to}" id="${id}">
        <attvalues>
          <attvalue for="0" value="${cost}" />
          <attvalue for="1" value="${time}" />
        </attvalues>
      </edge>`,
)}</edges></graph></gexf>`,
  GraphML: ({nodes, edges}) => `<graphml>
<key id="d0" for="edge" attr.name="cost" attr.type="long" />
<key id="d1" for="edge" attr.name="time" attr.type="long" />
<graph edgedefault="directed">${nodes(node => `    <node id="${node}" />`)}
${edges(
  (from, to, cost, time) => `    <edge source="${from}" target="${to}">
      <data key="d0">${cost}</data>
      <data key="d1">${time}</data>
    </edge>`,
)}</graph></graphml>`,
  GML: ({nodes, edges}) => `graph [\n  directed 1\n${nodes(node => `  node [\n    id ${node}\n  ]`)}
${edges((from, to, cost, time) => `  edge [\n    source ${from}\n    target ${to}\n    cost ${cost}\n    time ${time}\n  ]`)}\n]`,
  'node-link JSON': ({nodes, edges}) =>
    `{"nodes": [${nodes(node => `{"id": ${node}}`, ', ')}], "links": [${edges(
      (from, to, cost, time) =>
        `{"cost": ${cost}, "time": ${time}, "source": ${from}, "target": ${to}}`,
      ', ',
    )}]}`,
  'gzipped edge list': ({edges}) =>
    gzipSync(
      edges((...row) => row.slice(0, 4).join('\t')),
      {level: 1},
    ),
};

/** The most that the command may take, over building the graph. */
const COMMAND_FORMATS = ['CSV', 'GEXF'];

function writeFile(format, {order, sources, targets, numerators, denominators}) {
  const lines = (length, line, glue = '\n') => Array.from({length}, (_, at) => line(at)).join(glue);
  const data = FORMATS[format]({
    nodes: (line, glue) => lines(order, line, glue),
    edges: (line, glue) =>
      lines(
        sources.length,
        at => line(sources[at], targets[at], numerators[at], denominators[at], at),
        glue,
      ),
  });
  writeFileSync(instanceFile(), data);
  return data.length;
}

/** The fastest way: all nodes first, and a key for each edge. `startUp` is the process's own. */
export function build(size, seed) {
  const startUp = now();
  const {order, sources, targets, numerators, denominators} = edgesOf(size, seed);
  const start = now();
  const graph = new Graph({type: 'directed', multi: true});
  const keys = Array.from({length: order}, (_, node) => graph.addNode(node));
  sources.forEach((source, edge) => {
    const attributes = {cost: numerators[edge], time: denominators[edge]};
    graph.addDirectedEdgeWithKey(edge, keys[source], keys[targets[edge]], attributes);
  });
  return {startUp, seconds: now() - start, bytes: peakBytes()};
}

export async function read(checkout, file, size) {
  const {readGraph} = await import(join(checkout, 'dist/io.js'));
  const start = now();
  if (readGraph(readFileSync(file)).size !== size) throw new Error('Edges are missing.');
  return {seconds: now() - start, bytes: peakBytes()};
}

/** The clock starts with the process. */
export async function command(checkout, file) {
  const {stdout} = process;
  const {write} = stdout;
  let printed = '';
  stdout.write = text => (printed += text);
  process.argv.splice(2, Infinity, 'cycle', file, '--numerator', 'cost', '--denominator', 'time');
  await import(join(checkout, 'dist/cli.js'));
  await once(process, 'beforeExit');
  stdout.write = write;
  if (!printed.includes('Ratio: ')) throw new Error('The command gave no answer.');
  return {seconds: now(), bytes: peakBytes()};
}

function runCommand(checkout) {
  const call = JSON.stringify([import.meta.url, 'command', [checkout, instanceFile()]]);
  return runJson([
    process.execPath,
    `--max-old-space-size=${HEAP_MEGABYTES}`,
    here('child.js'),
    call,
  ]);
}

function* commandRows() {
  for (const format of COMMAND_FORMATS) {
    if (!picked(`command, ${format}`)) continue;
    for (const {suffix, build: checkout = here('../..')} of builds()) {
      const runs = seeds(3).map(seed => {
        writeFile(format, edgesOf(COMMAND_SIZE, seed));
        const {startUp, seconds} = inProcess(import.meta.url, 'build', [COMMAND_SIZE, seed]);
        return [startUp + seconds, runCommand(checkout).seconds];
      });
      const [built, solved] = [0, 1].map(at => median(runs.map(run => run[at])));
      const ratios = runs.map(([bare, ours]) => ours / bare);
      yield [format + suffix, duration(built), duration(solved), spread(ratios)];
    }
  }
}

function growthRow(label, fileBytes, [small, large], built) {
  return [
    label,
    fileBytes ? megabytes(fileBytes) : '–',
    ...[small, large].map(run => duration(run.seconds)),
    digits(large.seconds / small.seconds),
    digits(large.seconds / built.seconds),
    ...[small, large].map(run => megabytes(run.bytes)),
  ];
}

function* growthRows() {
  const formats = Object.keys(FORMATS).filter(format => picked(`reading, ${format}`));
  if (formats.length === 0) return;
  const built = [SMALL, LARGE].map(size => inProcess(import.meta.url, 'build', [size, 1]));
  yield growthRow('graphology alone', 0, built, built[1]);
  for (const format of formats) {
    let fileBytes;
    const runs = [SMALL, LARGE].map(size => {
      fileBytes = writeFile(format, edgesOf(size, 1));
      return inProcess(import.meta.url, 'read', [here('../..'), instanceFile(), size]);
    });
    yield growthRow(format, fileBytes, runs, built[1]);
  }
}

export default function () {
  const command = table(
    ['300,000 edges from', 'graphology alone', 'the command', 'ratio (worst)'],
    commandRows(),
  );
  console.log();
  const header = [
    '`readGraph` on',
    'file, MB',
    '100,000 edges',
    'a million',
    'growth',
    'over graphology',
  ];
  return `${command}\n\n${table([...header, 'peak MB, 100,000', 'peak MB, a million'], growthRows())}`;
}
