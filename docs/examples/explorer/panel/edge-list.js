import {describeEdge} from '../describe.js';
import {element} from '../dom.js';

const PAGE = 250;

/** A list of edges, each a button. `verb` says what pressing one does. */
export function createEdgeList(section, {verb, onToggle, onPoint}) {
  const [heading, list, more] = ['h3', 'ol', '.more'].map(name => section.querySelector(name));
  let view;
  let edges = [];

  function row(edge) {
    const {route, note, weights} = describeEdge(view, edge);
    const parts = Object.entries({route, note, weights});
    const button = element('button', '', ...parts.map(part => element('span', ...part)));
    button.value = edge;
    button.title =
      button.ariaLabel = `${verb} ${[route, note, weights].filter(Boolean).join(', ')}`;
    button.onclick = () => onToggle(edge);
    button.onpointerenter = () => onPoint(edge);
    button.onfocus = () => button.matches(':focus-visible') && onPoint(edge);
    button.onpointerleave = button.onblur = () => onPoint(undefined);
    return element('li', '', button);
  }

  function extend(rows = PAGE) {
    const shown = list.children.length;
    list.append(...edges.slice(shown, shown + rows).map(row));
    const rest = edges.length - list.children.length;
    more.hidden = rest === 0;
    more.textContent = `Show ${Math.min(rest, PAGE)} more`;
  }

  const focusRow = index => list.children[index].firstElementChild.focus({preventScroll: true});

  more.onclick = () => {
    const next = list.children.length;
    extend();
    focusRow(next);
  };

  return function show(nextView, title, nextEdges) {
    const focused = [...list.children].findIndex(item => item.contains(document.activeElement));
    [view, edges] = [nextView, nextEdges];
    heading.textContent = title;
    section.hidden = edges.length === 0;
    list.replaceChildren();
    extend(Math.max(PAGE, focused + 1));
    // The pressed row is gone, and a keyboard user would be sent back to the top of the page.
    if (focused >= 0 && edges.length > 0) focusRow(Math.min(focused, edges.length - 1));
  };
}
