import { html } from '../dom.js';

/** A drop-down list. `options` are values with their labels. */
export function dropDown(
  name: string,
  options: readonly (readonly [value: string, label: string])[],
  selected: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const items = options.map(([value, label]) => html('option', { value }, [label]));
  const select = html('select', { 'aria-label': name }, items);
  select.value = selected;
  select.addEventListener('change', () => onChange(select.value));
  return select;
}

/** Replaces the children of `parent`. The focus goes to the control that has the label of the one that had it. */
export function refill(parent: HTMLElement, children: readonly (Node | string)[]): void {
  const label = parent.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
  parent.replaceChildren(...children);
  if (!label) return;
  const controls = [...parent.querySelectorAll<HTMLElement>('button, select, input')];
  (controls.find(({ ariaLabel }) => ariaLabel === label) ?? controls.at(-1))?.focus();
}
