export const byId = id => document.getElementById(id);

/** Strings among `children` become text nodes, so nothing from a file is read as markup. */
export function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), {className});
  node.append(...children);
  return node;
}

export const count = (number, noun) =>
  `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
