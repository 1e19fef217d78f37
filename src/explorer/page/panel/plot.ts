/** The best ratio after each subproblem, as a line. */
import type {Step} from '../../protocol.js';
import {byId} from '../dom.js';

const [LEFT, RIGHT, TOP, BOTTOM] = [58, 330, 10, 88];

function shape(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

export function showSteps(allSteps: Step[]): void {
  // An exact ratio can lie beyond the range of a double.
  const steps = allSteps.filter(step => Number.isFinite(step.value));
  const values = steps.map(step => step.value);
  const isFlat = new Set(values).size < 2;
  byId('steps').hidden = isFlat;
  if (isFlat) return byId('plot').replaceChildren();

  const [low, high] = [Math.min(...values), Math.max(...values)];
  const between = (from: number, to: number, part: number, whole: number): number =>
    from + (to - from) * (part / whole);
  const x = (index: number): number => between(LEFT + 8, RIGHT, index, steps.length - 1);
  const y = (value: number): number => between(BOTTOM, TOP, value - low, high - low);
  const stride = Math.ceil(steps.length / 10);

  // Two levels that lie close together need more digits to be told apart.
  const digits = [3, 4, 5].find(n => low.toPrecision(n) !== high.toPrecision(n)) ?? 3;
  const levels = [low, high].flatMap(value => [
    shape('line', {x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value)}),
    shape('text', {x: LEFT - 6, y: y(value) + 4, 'text-anchor': 'end'}, value.toPrecision(digits)),
  ]);
  const line = shape('polyline', {points: values.map((value, i) => [x(i), y(value)]).join(' ')});
  const marks = steps.flatMap(({iteration, ratio, value}, i) => [
    shape(
      'circle',
      {cx: x(i), cy: y(value), r: 3.5},
      shape('title', {}, `Step ${iteration}: ${ratio}`),
    ),
    i % stride
      ? ''
      : shape('text', {x: x(i), y: BOTTOM + 20, 'text-anchor': 'middle'}, String(iteration)),
  ]);

  byId('plot').replaceChildren(...levels, line, ...marks);
  byId('plot').ariaLabel = `The ratio goes from ${steps[0].ratio} to ${steps.at(-1)?.ratio}.`;
}
