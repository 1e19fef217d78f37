import type {Arc} from '../../protocol.js';
import {count} from '../../../words/text.js';
import {byId, element} from '../dom.js';
import {missingEnd, remediesFor, type Remedy} from '../explain.js';
import type {Posed, View} from '../view.js';
import {createEdgeList, type EdgeListeners} from './edge-list.js';
import {showAnswer, showQuestion} from './summary.js';

export class Panel {
  private readonly panel = byId('panel');
  private readonly showEdges;
  private readonly showExcluded;

  constructor(
    private readonly listeners: EdgeListeners & {
      onRestoreAll(): void;
      onRemedy(remedy: Remedy): void;
    },
  ) {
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
    byId('remedies').replaceChildren(
      ...remediesFor(view).map(remedy =>
        Object.assign(element('button', '', remedy.label), {
          onclick: () => this.listeners.onRemedy(remedy),
        }),
      ),
    );
    this.showEdges(view, `${many(arcs)} ${trouble ? 'at fault' : 'chosen'}`, arcs);
    this.showExcluded(view, `${many(excluded)} excluded`, excluded);
    panel.classList.toggle('failed', trouble !== undefined && !missingEnd(view, trouble));
    panel.ariaBusy = 'false';
    // The list that had the focus may be gone.
    if (hadFocus && !panel.querySelector<HTMLElement>(':focus')?.offsetParent)
      byId('heading').focus();
    if (hadFocus) panel.querySelector(':focus-visible')?.scrollIntoView({block: 'nearest'});
  }
}
