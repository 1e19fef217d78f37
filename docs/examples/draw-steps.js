/** Prints docs/steps.svg: z(L) for "the best 3 of 8", with the steps that a real run takes on it. */
import {minimumRatioSubset} from 'graphology-fractional';

const numerators = [3, 5, 8, 30, 44, 67, 21, 14];
const denominators = [1, 1, 2, 11, 13, 17, 9, 8];
const size = 3;

// The offset moves the first solution far from the best, so that there are steps to see.
const numeratorOffset = 12;
const ratios = [];
const result = minimumRatioSubset({
  numerators,
  denominators,
  size,
  numeratorOffset,
  onIteration: ({ratio}) => ratios.push(ratio),
});
const levels = ratios.slice(0, -1);

const z = level =>
  numerators
    .map((c, i) => c - level * denominators[i])
    .sort((a, b) => a - b)
    .slice(0, size)
    .reduce((sum, weight) => sum + weight, numeratorOffset);

const [left, right] = [result.value - 1.2, Number(levels[0]) + 0.4];
const x = level => (40 + (640 * (level - left)) / (right - left)).toFixed(1);
const y = value => (24 + (320 * (z(left) - value)) / (z(left) - z(right))).toFixed(1);
const line = (from, to, style) =>
  `<path d="M${x(from[0])} ${y(from[1])}L${x(to[0])} ${y(to[1])}" ${style}/>`;
const label = (level, value, words, lift, anchor = 'middle') =>
  `<text x="${x(level)}" y="${y(value)}" dy="${lift}" text-anchor="${anchor}">${words}</text>`;

const curve = Array.from({length: 161}, (_, i) => left + ((right - left) * i) / 160);
const steps = levels.flatMap((ratio, i) => {
  const [level, next] = [Number(ratio), Number(levels[i + 1] ?? ratio)];
  return [
    line([level, 0], [level, z(level)], 'stroke="#c2410c" stroke-dasharray="3 3"'),
    line([level, z(level)], [next, 0], 'stroke="#c2410c" stroke-width="1.5"'),
    `<circle cx="${x(level)}" cy="${y(z(level))}" r="3.5" fill="#c2410c"/>`,
    i + 1 < levels.length
      ? label(level, 0, `L${'₁₂₃₄₅₆'[i]} = ${ratio}`, -10 - 16 * (i % 2))
      : label(level, 0, `L* = ${ratio}`, 24, 'end'),
  ];
});

console.log(
  [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 370" font-family="sans-serif" font-size="13">',
    '<rect width="720" height="370" fill="#fff"/>',
    line([left, 0], [right, 0], 'stroke="#555"'),
    `<polyline fill="none" stroke="#1d4ed8" stroke-width="2.5" points="${curve.map(level => `${x(level)},${y(z(level))}`).join(' ')}"/>`,
    ...steps,
    label(right, 0, 'L', 18),
    label(
      0.45 * left + 0.55 * right,
      z(0.4 * left + 0.6 * right),
      'z(L) = min (cx − L·dx)',
      24,
      'end',
    ),
    '</svg>',
  ].join('\n'),
);
