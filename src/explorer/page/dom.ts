export const byId = <E extends Element = HTMLElement>(id: string): E =>
  document.getElementById(id) as Element as E;

/** Strings among `children` become text nodes, so nothing from a file is read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

/** Sets an element's text, and hides it while it has none. */
export function showText(id: string, text = ''): void {
  Object.assign(byId(id), {textContent: text, hidden: text === ''});
}

/** A colour of the style sheet. */
export const colour = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

export const FONT = getComputedStyle(document.documentElement).fontFamily;

export const afterPaint = (): Promise<void> =>
  new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
