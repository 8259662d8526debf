import type { Notice, PanelState } from '../../../server/src/protocol/editor-preview.js';
import type { ShownDiagram } from './shown-diagram.js';

/** Where the panel's content comes from: the cursor, or the result of a command. */
export interface PreviewSource {
  /** Displays what there is to see now. */
  refresh(): void;
  /** The user has unfolded the diagram as far as it was sent. */
  moreNodes(): void;
  /** It displays nothing more until it is asked to. */
  cancel(): void;
}

/** `diagram` is the preview's own, for saving. */
export type Display = (state: PanelState, diagram?: ShownDiagram) => void;

/** By how much each `moreNodes` multiplies the nodes that are sent. */
export const NODE_GROWTH = 4;

export function dims(notice: Notice | undefined): boolean {
  return notice?.kind === 'stale' || notice?.kind === 'busy';
}
