import {byId, count} from '../dom.js';
import {createEdgeList} from './edge-list.js';
import {showAnswer, showQuestion} from './summary.js';

export function createPanel({onToggle, onPoint, onRestoreAll}) {
  const panel = byId('panel');
  const showEdges = createEdgeList(byId('edges'), {verb: 'Exclude', onToggle, onPoint});
  const showExcluded = createEdgeList(byId('excluded'), {verb: 'Restore', onToggle, onPoint});
  byId('restore-all').onclick = onRestoreAll;

  return {
    showPending(view) {
      panel.ariaBusy = 'true';
      showQuestion(view);
    },

    show(view) {
      const {dataset, excluded, result, error} = view;
      const hadFocus = panel.contains(document.activeElement);
      const edges = result?.edges ?? error?.edges ?? [];
      const many = list => count(list.length, dataset.nouns.edge);
      showAnswer(view);
      showEdges(view, `${many(edges)} ${error ? 'at fault' : 'chosen'}`, edges);
      showExcluded(view, `${many([...excluded])} excluded`, [...excluded]);
      panel.classList.toggle('failed', Boolean(error));
      panel.ariaBusy = 'false';
      // The list that had the focus may be gone.
      if (hadFocus && !panel.querySelector(':focus')?.offsetParent) byId('heading').focus();
    },
  };
}
