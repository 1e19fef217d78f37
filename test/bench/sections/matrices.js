/**
 * `minimumWeightAssignment` against npm's munkres, on many different matrices in turn. The last
 * column is a call with `unmatchedWeight` over one without, at the slower of a tight and a loose limit.
 */
import {minimumWeightAssignment} from 'graphology-fractional/indexed';
import {munkres} from 'munkres';
import {randomSource} from '../../support/random.js';
import {inProcess} from '../processes.js';
import {picked, seeds} from '../settings.js';
import {duration, spread, table} from '../tables.js';
import {median, now} from '../timing.js';

/** Most tracks have a detection of their own, and about one more that overlaps. */
const tracker =
  constant =>
  ({real}, row, column, columns) => {
    if (column === (7 * row) % columns && real() < 0.85) return real() / 2;
    return real() * columns < 1 ? 0.4 + 0.6 * real() : constant;
  };

const CELLS = {
  random: ({real}) => real(),
  'mostly 1': tracker(1),
  'mostly 1e5': tracker(1e5),
  'mostly 1e18': tracker(1e18),
};

/** The cells, the rows and the columns. */
const JOBS = [
  ['random', 10, 10],
  ['random', 30, 30],
  ['random', 100, 100],
  ['random', 300, 300],
  ['random', 1000, 1000],
  ['random', 30, 60],
  ['random', 200, 100],
  ['mostly 1', 30, 30],
  ['mostly 1', 30, 40],
  ['mostly 1', 100, 100],
  ['mostly 1e5', 100, 100],
  ['mostly 1e18', 30, 30],
  ['mostly 1e18', 100, 100],
];

const [CELLS_A_BATCH, WARM_UPS, ROUNDS] = [400_000, 5, 9];

/** Seconds a call for munkres, for ours flat and as rows, and for ours with `unmatchedWeight`. */
export function measure(cells, rows, columns, seed) {
  const random = randomSource(seed);
  const listOf = (length, make) => Array.from({length}, (_, i) => make(i));
  const matrices = listOf(Math.ceil(CELLS_A_BATCH / rows / columns), () =>
    listOf(rows, row => listOf(columns, column => CELLS[cells](random, row, column, columns))),
  );
  const flat = matrices.map(matrix => Float64Array.from(matrix.flat()));
  const onFlat = unmatchedWeight => i =>
    minimumWeightAssignment({rows, columns, weights: flat[i], unmatchedWeight});
  const calls = [
    i => munkres(matrices[i]),
    onFlat(undefined),
    i => minimumWeightAssignment({weights: matrices[i]}),
    onFlat(cells === 'random' ? 1 / columns : 0.15),
    onFlat(0.45),
  ];

  const theirs = calls[0](0).reduce((sum, [row, column]) => sum + matrices[0][row][column], 0);
  const ours = calls[2](0).value;
  if (Math.abs(ours - theirs) > 1e-9 * ours) throw new Error(`${ours} is not ${theirs}.`);

  const rounds = listOf(WARM_UPS + ROUNDS, () =>
    calls.map(call => {
      const start = now();
      for (let i = 0; i < matrices.length; i++) call(i);
      return (now() - start) / matrices.length;
    }),
  );
  return calls.map((_, i) => median(rounds.slice(WARM_UPS).map(round => round[i])));
}

function* lines() {
  for (const [cells, rows, columns] of JOBS) {
    const label = `${rows} × ${columns}, ${cells}`;
    if (!picked(label)) continue;
    const runs = seeds(3).map(seed =>
      inProcess(import.meta.url, 'measure', [cells, rows, columns, seed]),
    );
    const over = ratio => spread(runs.map(ratio));
    yield [
      label,
      duration(median(runs.map(run => run[0]))),
      duration(median(runs.map(run => run[1]))),
      over(([peer, flat]) => flat / peer),
      over(([peer, , asRows]) => asRows / peer),
      over(([, flat, , ...limited]) => Math.max(...limited) / flat),
    ];
  }
}

export default () =>
  table(
    ['matrix', 'munkres', 'ours', 'flat (worst)', 'as rows (worst)', '`unmatchedWeight`'],
    lines(),
  );
