export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings among the children become text, never markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A double click counts once, so its second click cannot hit what has moved under the pointer. */
export function button(label: string, action: () => void): HTMLButtonElement {
  const onclick = ({ detail }: MouseEvent): void => {
    if (detail <= 1) action();
  };
  return element('button', { type: 'button', onclick }, label);
}

/** Makes a change, and scrolls so that the input box or the button in use stays under the finger. */
export function keepingScroll(change: () => void): void {
  const control = document.querySelector(':is(#editor, #steps) :focus');
  const top = control?.getBoundingClientRect().top ?? 0;
  change();
  if (control?.isConnected) scrollBy(0, control.getBoundingClientRect().top - top);
}

const DOUBLE_CLICK_MS = 500;

/** Covers the spot of a click for a moment, so that a second one cannot hit what has scrolled there. */
export function absorbSecondClick({ clientX, clientY }: MouseEvent): void {
  const cover = element('div', { className: 'click-cover' });
  cover.style.cssText = `left: ${clientX}px; top: ${clientY}px`;
  document.body.append(cover);
  setTimeout(() => cover.remove(), DOUBLE_CLICK_MS);
}

export function figure(chart: Node, caption: string): HTMLElement {
  return element('figure', {}, element('figcaption', {}, caption), chart);
}
