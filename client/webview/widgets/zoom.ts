import { html } from '../dom.js';
import { button, signButton } from './controls.js';
import { onKeys } from './keys.js';

export interface Zoom {
  readonly out: () => void;
  readonly in: () => void;
  readonly fit: () => void;
}

/** Gives `picture` the keys `-`, `+` and `0`. Returns the buttons that do the same, for a toolbar. */
export function zoomControls(picture: HTMLElement, zoom: Zoom): HTMLElement {
  onKeys(picture, { '-': zoom.out, '+': zoom.in, '=': zoom.in, '0': zoom.fit });
  return html('span', { class: 'zoom', role: 'group', 'aria-label': 'Zoom' }, [
    signButton('−', 'Zoom out (-)', zoom.out),
    signButton('+', 'Zoom in (+)', zoom.in),
    button('Fit', 'Show the whole picture (0)', zoom.fit),
  ]);
}
