/**
 * Keeps labels whole and apart. One that would cross the edge of the map, or cover a label of the
 * answer, goes to its node's left, or away.
 */
import type {Coordinates, NodeDisplayData} from 'sigma/types';
import {element, FONT} from '../dom.js';
import type {LabelState, Stage} from './picture.js';
import {isBold, LABEL_SIZE} from './reducers.js';

/** Sigma's margin between a node and its label, and the label's padding. */
const [MARGIN, PADDING] = [4, 3];

interface Box {
  left: number;
  right: number;
  y: number;
}

const HEIGHT = LABEL_SIZE + 2 * PADDING;
const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < LABEL_SIZE + 1;

/** Returns the function that finds the node whose label is at a point. */
export function arrangeLabels(sigma: Stage): (point: Coordinates) => string | undefined {
  const ruler = element('canvas', '').getContext('2d') as CanvasRenderingContext2D;
  ruler.font = `${LABEL_SIZE}px ${FONT}`;
  const moved = new Set<string>();
  const boxes = new Map<string, Box>();

  function placeOf(data: NodeDisplayData, taken: Box[]): [LabelState['labelSide'], Box?] {
    const {width, height} = sigma.getDimensions();
    const {x, y} = sigma.framedGraphToViewport(data);
    if (x < 0 || x > width || y < LABEL_SIZE || y > height - LABEL_SIZE) return ['none'];
    const near = sigma.scaleSize(data.size) + MARGIN;
    const far = near + ruler.measureText(data.label ?? '').width + 2 * PADDING;
    const places: [LabelState['labelSide'], Box][] = [
      ['right', {left: x + near, right: x + far, y}],
      ['left', {left: x - far, right: x - near, y}],
    ];
    const fits = (box: Box): boolean =>
      box.left >= 0 && box.right <= width && !taken.some(other => overlap(box, other));
    return places.find(([, box]) => fits(box)) ?? ['none'];
  }

  sigma.on('afterRender', () => {
    const picture = sigma.getGraph();
    // A fixed order, in which no label depends on a later one, keeps them from taking turns forever.
    const rankOf = (node: string): number =>
      isBold(picture, node) ? Number(picture.getNodeAttribute(node, 'role') !== 'landmark') : 2;
    const nodes = [...new Set([...moved, ...sigma.getNodeDisplayedLabels()])].filter(node =>
      picture.hasNode(node),
    );
    const taken: Box[] = [];
    moved.clear();
    boxes.clear();
    for (const node of nodes.sort((a, b) => rankOf(a) - rankOf(b) || Number(a) - Number(b))) {
      const data = sigma.getNodeDisplayData(node);
      if (!data) continue;
      const [labelSide, box] = placeOf(data, taken);
      if (labelSide !== sigma.getNodeState(node).labelSide) sigma.setNodeState(node, {labelSide});
      if (labelSide !== 'right') moved.add(node);
      if (box && sigma.getNodeDisplayedLabels().has(node)) boxes.set(node, box);
      if (box && rankOf(node) < 2) taken.push(box);
    }
  });

  return ({x, y}) =>
    [...boxes].find(
      ([, box]) => x >= box.left && x <= box.right && 2 * Math.abs(y - box.y) <= HEIGHT,
    )?.[0];
}
