/** Keeps labels whole: one that would cross the edge of the map goes to its node's left, or away. */
import type {NodeDisplayData} from 'sigma/types';
import {element, FONT} from '../dom.js';
import type {LabelState, Stage} from './picture.js';
import {LABEL_SIZE} from './reducers.js';

/** Sigma's margin between a node and its label, and the label's padding. */
const MARGIN = 10;

export function keepLabelsInView(sigma: Stage): void {
  const ruler = element('canvas', '').getContext('2d') as CanvasRenderingContext2D;
  ruler.font = `${LABEL_SIZE}px ${FONT}`;
  const moved = new Set<string>();

  function sideFor(node: NodeDisplayData): LabelState['labelSide'] {
    const {width, height} = sigma.getDimensions();
    const {x, y} = sigma.framedGraphToViewport(node);
    const reach = sigma.scaleSize(node.size) + MARGIN + ruler.measureText(node.label ?? '').width;
    if (x < 0 || x > width || y < LABEL_SIZE || y > height - LABEL_SIZE) return 'none';
    if (x + reach <= width) return 'right';
    return x - reach >= 0 ? 'left' : 'none';
  }

  sigma.on('afterRender', () => {
    for (const node of new Set([...moved, ...sigma.getNodeDisplayedLabels()])) {
      const data = sigma.getNodeDisplayData(node);
      const labelSide = data && sideFor(data);
      if (data && labelSide !== sigma.getNodeState(node).labelSide)
        sigma.setNodeState(node, {labelSide});
      if (data && labelSide !== 'right') moved.add(node);
      else moved.delete(node);
    }
  });
}
