import type { Cursor, PanelState } from '../../../server/src/protocol/editor-preview.js';
import { dims } from './preview-source.js';

/** One version of an open document. A file that is closed and opened again is another `document`. */
export interface TextVersion {
  readonly document: object;
  readonly uri: string;
  readonly version: number;
}

/** Where there is nothing new to show, the last preview stays: as it is while it is still true, or dimmed. */
export class LastPreview {
  private kept?: Pick<PanelState, 'preview' | 'cursor'> & { readonly text: TextVersion; isOutdated: boolean };
  /** The last that the server gave. */
  private cursor?: Cursor;

  /** An import can change while the version stays. */
  outdate(document: object): void {
    if (this.kept?.text.document === document) this.kept.isOutdated = true;
  }

  /** What to show, now that the server has said this about `text`. */
  update(text: TextVersion, { preview, cursor, notice }: PanelState): PanelState {
    if (preview) this.kept = { preview, cursor, text, isOutdated: false };
    // Views that work on the text as it stands must learn of an edit, and must not lose their file during a wait.
    this.cursor = cursor ?? (dims(notice) && this.cursor?.uri === text.uri ? this.cursor : undefined);
    const kept = this.kept?.text.document === text.document ? this.kept : undefined;
    const isTrue = kept?.text.version === text.version && !kept.isOutdated;
    if (!kept || !(isTrue || dims(notice))) return { cursor: this.cursor, notice };
    const isSameRevision = kept.cursor?.revision === this.cursor?.revision;
    return { preview: kept.preview, cursor: isSameRevision ? kept.cursor : this.cursor, notice };
  }
}
