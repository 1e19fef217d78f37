/** The best ratio after each subproblem, as a line. */
import type {Step} from '../../protocol.js';
import {byId} from '../dom.js';
import {axis, BOTTOM, LEFT, levels, RIGHT, shape, TOP} from './svg.js';

export function showSteps(allSteps: Step[]): void {
  // An exact ratio can lie beyond the range of a double.
  const steps = allSteps.filter(step => Number.isFinite(step.value));
  const values = steps.map(step => step.value);
  const isFlat = new Set(values).size < 2;
  byId('steps').hidden = isFlat;
  if (isFlat) return byId('plot').replaceChildren();

  const x = axis([0, steps.length - 1], LEFT + 8, RIGHT);
  const y = axis(values, BOTTOM, TOP);
  const stride = Math.ceil(steps.length / 10);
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

  byId('plot').replaceChildren(...levels(values, y), line, ...marks);
  byId('plot').ariaLabel = `The ratio goes from ${steps[0].ratio} to ${steps.at(-1)?.ratio}.`;
}
