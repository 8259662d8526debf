import type { PanelMessage, Preview } from '../../server/src/protocol/editor-preview.js';

/** One way to look at a preview. It lives as long as the page, so it can keep what the user has done to it. */
export interface View {
  readonly element: HTMLElement;
  /** Shows its part of `preview`, and says whether there is one. */
  show(preview: Preview): boolean;
}

export type Send = (message: PanelMessage) => void;
