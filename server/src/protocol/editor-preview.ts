import type { Diagram } from './diagram.js';
import type { Status } from './editor-status.js';
import { isFamilyKind, type FamilyComparison, type FamilyKind } from './families.js';
import type { Assignment, Trace } from './result.js';

/** What there is to see at one place in a file. */
export interface Preview {
  /** The source text that it is about. */
  readonly title: string;
  readonly outcome?: { readonly status: Status; readonly summary: string };
  /** Paragraphs, with source text between backticks. */
  readonly remarks: readonly string[];
  readonly diagram?: Diagram;
  /** Its path through `diagram` is lit. */
  readonly path?: { readonly name: string; readonly assignment: Assignment };
  readonly trace?: Trace;
  /** It is about formulas, whose families of diagrams can be compared. */
  readonly comparable?: boolean;
  readonly comparison?: FamilyComparison;
  readonly tables?: readonly Table[];
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** All that the panel shows. The host sends the whole of it at each change. */
export interface PanelState {
  /** Without one, the panel says how to get one. */
  readonly preview?: Preview;
  /** Why the preview is missing or may be out of date. */
  readonly notice?: Notice;
}

export interface Notice {
  /** While `busy` or `stale`, the last preview stays on show, dimmed. */
  readonly kind: 'busy' | 'stale' | 'info';
  readonly text: string;
}

export type PanelMessage =
  /** The page has loaded, perhaps after being hidden, and has nothing to show. */
  | { readonly type: 'ready' }
  /** The user has unfolded the diagram as far as it was sent. */
  | { readonly type: 'moreNodes' }
  /** The user wants the families compared, with this one drawn. Without one, no longer. */
  | { readonly type: 'compare'; readonly drawn?: FamilyKind };

export function isPanelMessage(message: unknown): message is PanelMessage {
  if (typeof message !== 'object' || message === null || !('type' in message)) return false;
  if (message.type === 'compare')
    return !('drawn' in message) || message.drawn === undefined || isFamilyKind(message.drawn);
  return message.type === 'ready' || message.type === 'moreNodes';
}
