import type { Cursor, Preview, TabId } from '../../server/src/protocol/editor-preview.js';
import type { PanelMessage } from '../../server/src/protocol/panel-messages.js';

/** One way to look at a preview. It lives as long as the page, so it can keep what the user has done to it. */
export interface View {
  readonly element: HTMLElement;
  /** Shows its part of `preview`, and says whether there is one. Called while its tab is selected, when either is new. */
  show(preview: Preview, cursor?: Cursor): boolean;
  /** The cursor has moved or the text has changed, and the preview is the same. */
  moveTo?(cursor: Cursor): void;
  /** Its tab is no longer selected. `show` is called when it is again. */
  leave?(): void;
}

export interface Tab {
  readonly id: TabId;
  readonly label: string;
  /** Where a model has nothing under the cursor, the preview has no title and no parts. */
  appliesTo(preview: Preview, cursor?: Cursor): boolean;
  readonly views: readonly View[];
}

export type Send = (message: PanelMessage) => void;
