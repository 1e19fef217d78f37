/** Panning and zooming without a mouse. */
import {byId} from '../dom.js';
import type {Stage} from './picture.js';

const STEP = 0.1;

export function enableNavigation(sigma: Stage): void {
  const camera = sigma.getCamera();
  const pan = (right: number, up: number) => () =>
    camera.updateState(({x, y, ratio}) => ({x: x + right * ratio, y: y + up * ratio}));
  const moves: Record<string, () => unknown> = {
    ArrowLeft: pan(-STEP, 0),
    ArrowRight: pan(STEP, 0),
    ArrowUp: pan(0, STEP),
    ArrowDown: pan(0, -STEP),
    '+': () => camera.zoomIn(),
    '=': () => camera.zoomIn(),
    '-': () => camera.zoomOut(),
    0: () => camera.reset(),
  };

  byId('zoom').addEventListener('click', ({target}) =>
    moves[(target as HTMLButtonElement).value]?.(),
  );
  sigma.getContainer().addEventListener('keydown', event => {
    if (!moves[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    moves[event.key]();
  });
}
