/** Dasdan's cycle benchmarks, read in place where the checkout has them beside it. */
import {existsSync, readFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';

export const CYCLES =
  process.env.CYCLE_CORPUS ??
  fileURLToPath(new URL('../../../shared/corpus/cycles', import.meta.url));
export const hasCycles = existsSync(`${CYCLES}/expected.tsv`);

/** A `.d` file as the input of an indexed function. */
export function readCircuit(file) {
  const lines = readFileSync(`${CYCLES}/${file}`, 'utf8')
    .split('\n')
    .map(line => line.trim().split(/\s+/));
  const arcs = lines.filter(([kind]) => kind === 'a');
  return {
    order: Number(lines.find(([kind]) => kind === 'p')[2]),
    sources: Int32Array.from(arcs, arc => arc[1] - 1),
    targets: Int32Array.from(arcs, arc => arc[2] - 1),
    numerators: Float64Array.from(arcs, arc => arc[3]),
    denominators: Float64Array.from(arcs, arc => arc[4]),
  };
}
