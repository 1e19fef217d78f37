/** The map as it is on the screen, with the answer written under it. */
import {describeQuestion, describeTotals} from '../describe.js';
import {byId, colour, element, FONT} from '../dom.js';
import type {View} from '../view.js';
import type {Solution} from '../../protocol.js';
import type {Stage} from './picture.js';

const [MARGIN, LINE] = [16, 22];

export async function photograph(sigma: Stage, view: View): Promise<Blob | null> {
  const solution = view.solution as Solution;
  const {title, question} = describeQuestion(view, solution);
  const lines = [
    ['bold 15px', 'optimal', `${title}: ${solution.exact}`],
    ['13px', 'text', `${question} ${describeTotals(view, solution)}.`],
    ['11px', 'muted', view.dataset.captions.credit],
  ].filter((line): line is string[] => line[2] !== undefined);

  const stage = sigma.getStageCanvas();
  const {width, height} = sigma.getDimensions();
  const pixels = stage.width / width;
  const canvas = element('canvas', '');
  canvas.width = stage.width;
  canvas.height = stage.height + pixels * (LINE * lines.length + MARGIN);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = colour('sea');
  context.fillRect(0, 0, canvas.width, canvas.height);

  // WebGL keeps a frame only until it is shown, so it is copied as soon as it is drawn.
  await new Promise<void>(resolve => {
    sigma.once('afterRender', () => {
      for (const layer of [byId<HTMLCanvasElement>('land'), stage]) context.drawImage(layer, 0, 0);
      resolve();
    });
    sigma.scheduleRender();
  });

  context.scale(pixels, pixels);
  lines.forEach(([size, name, text], i) => {
    Object.assign(context, {font: `${size} ${FONT}`, fillStyle: colour(name)});
    context.fillText(text, MARGIN, height + LINE * (i + 1), width - 2 * MARGIN);
  });
  return new Promise(resolve => canvas.toBlob(resolve));
}
