import type {Arc} from '../../protocol.js';
import {count} from '../../../words/text.js';
import {byId} from '../dom.js';
import type {Posed, View} from '../view.js';
import {createEdgeList, type EdgeListeners} from './edge-list.js';
import {showAnswer, showQuestion} from './summary.js';

export class Panel {
  private readonly panel = byId('panel');
  private readonly showEdges;
  private readonly showExcluded;

  constructor(listeners: EdgeListeners & {onRestoreAll(): void}) {
    this.showEdges = createEdgeList(byId('edges'), 'Exclude', listeners);
    this.showExcluded = createEdgeList(byId('excluded'), 'Restore', {
      ...listeners,
      onRange: undefined,
    });
    byId('restore-all').onclick = listeners.onRestoreAll;
  }

  showPending(posed: Posed): void {
    this.panel.ariaBusy = 'true';
    showQuestion(posed);
  }

  show(view: View): void {
    const {panel} = this;
    const {dataset, solution, trouble} = view;
    const hadFocus = panel.contains(document.activeElement);
    const [arcs, excluded] = [(solution ?? trouble)?.arcs ?? [], [...view.excluded]];
    const many = (list: Arc[]): string => count(list.length, dataset.captions.edge);
    showAnswer(view);
    this.showEdges(view, `${many(arcs)} ${trouble ? 'at fault' : 'chosen'}`, arcs);
    this.showExcluded(view, `${many(excluded)} excluded`, excluded);
    panel.classList.toggle('failed', trouble !== undefined);
    panel.ariaBusy = 'false';
    // The list that had the focus may be gone.
    if (hadFocus && !panel.querySelector<HTMLElement>(':focus')?.offsetParent)
      byId('heading').focus();
  }
}
