/** What has the focus within `parent`. Nothing has while the user is in the editor, so a redrawing cannot take it from there. */
export function focusedIn(parent: Element): Element | undefined {
  const { activeElement } = document;
  return document.hasFocus() && activeElement && parent.contains(activeElement) ? activeElement : undefined;
}

/** If `redraw` takes away the control with the focus, that goes to its namesake, or else to the first match of `fallback`. */
export function keepingFocus(parent: HTMLElement, redraw: () => void, fallback = '*'): void {
  const before = focusedIn(parent);
  redraw();
  if (!before) return;
  const controls = [...parent.querySelectorAll<HTMLElement>('button, select, input')].filter(
    (control) => !control.closest('[hidden]'),
  );
  if (controls.some((control) => control === before)) return;
  const name = nameOf(before);
  const namesake = name === null ? undefined : controls.find((control) => nameOf(control) === name);
  (namesake ?? controls.find((control) => control.matches(fallback)))?.focus();
}

/** `replaceChildren`, keeping the focus. */
export function refill(parent: HTMLElement, children: readonly Node[]): void {
  keepingFocus(parent, () => parent.replaceChildren(...children));
}

function nameOf(control: Element): string | null {
  return control.ariaLabel ?? control.getAttribute('title');
}
