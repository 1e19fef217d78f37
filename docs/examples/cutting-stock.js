/**
 * Cutting stock with order tolerances: cut bars so that the least share of the material is wasted.
 * Run with `node docs/examples/cutting-stock.js`.
 *
 * An item is a way to cut one bar, and a solution repeats it once for each bar cut that way. The
 * linear problem is an integer program, which HiGHS solves. HiGHS works in floating point with
 * tolerances, so the answer is only as exact as that oracle: keep the lengths small integers.
 */
import {fileURLToPath} from 'node:url';
import {minimizeRatio} from 'graphology-fractional';
import loadHighs from 'highs';

const highs = await loadHighs();

/** Every way to cut at least one piece from a bar. */
function patternsOf(bars, orders) {
  const cuts = (room, [order, ...rest]) => {
    if (!order) return [{pieces: [], waste: room}];
    const most = Math.min(order.most, Math.floor(room / order.length));
    return Array.from({length: most + 1}, (_, count) =>
      cuts(room - count * order.length, rest).map(({pieces, waste}) => ({
        pieces: [count, ...pieces],
        waste,
      })),
    ).flat();
  };
  return bars
    .flatMap(bar => cuts(bar, orders).map(cut => ({bar, ...cut})))
    .filter(({bar, waste}) => waste < bar);
}

/** The subproblem in CPLEX's LP format. */
function integerProgram(patterns, orders, weights) {
  const sum = factors =>
    factors.map((factor, i) => `${factor < 0 ? '' : '+'}${factor} x${i}`).join(' ');
  const limits = orders.flatMap(({least, most}, k) => {
    const made = sum(patterns.map(({pieces}) => pieces[k]));
    return [`${made} >= ${least}`, `${made} <= ${most}`];
  });
  const names = patterns.map((_, i) => `x${i}`).join(' ');
  return ['Minimize', sum(weights), 'Subject To', ...limits, 'General', names, 'End'].join('\n');
}

/** `bars` are the lengths in stock, and each order is `{length, least, most}`. */
export function leastWaste(bars, orders) {
  const patterns = patternsOf(bars, orders);
  const result = minimizeRatio({
    numerators: patterns.map(({waste}) => waste),
    denominators: patterns.map(({bar}) => bar),
    solve(weights) {
      const options = {output_flag: false, mip_rel_gap: 0};
      const {Status, Columns} = highs.solve(integerProgram(patterns, orders, weights), options);
      if (Status === 'Infeasible') return null;
      if (Status !== 'Optimal') throw new Error(`HiGHS stopped with the status "${Status}".`);
      return patterns.flatMap((_, i) => Array(Math.round(Columns[`x${i}`].Primal)).fill(i));
    },
  });
  return result && {...result, cuts: result.items.map(item => patterns[item])};
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const orders = [
    {length: 233, least: 9, most: 11},
    {length: 171, least: 18, most: 22},
    {length: 139, least: 6, most: 8},
    {length: 97, least: 12, most: 14},
  ];
  const {ratio, totals, cuts, iterations} = leastWaste([450, 600], orders);
  console.log(`Waste: ${totals.numerator} of ${totals.denominator} cm, a share of ${ratio}.`);
  console.log(`It took ${iterations} subproblems, and is only as exact as HiGHS, the oracle.\n`);
  for (const cut of new Set(cuts)) {
    const pieces = orders.flatMap(({length}, k) => Array(cut.pieces[k]).fill(length));
    const count = cuts.filter(other => other === cut).length;
    console.log(`${count} × ${cut.bar} cm: ${pieces.join(' + ')}, with ${cut.waste} left`);
  }
}
