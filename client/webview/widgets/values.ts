// How every view writes a variable's value.
import { classes, html, type Child } from '../dom.js';

export const INPUT_TAG = 'in';

export function valueBox(content: readonly Child[], flags: { changed?: boolean; deciding?: boolean }): HTMLElement {
  return html('span', { class: classes({ value: true, ...flags }) }, content);
}

/** Stands before the name of an input. */
export function inputTag(): HTMLElement {
  return html('span', { class: 'input-tag' }, [INPUT_TAG]);
}
