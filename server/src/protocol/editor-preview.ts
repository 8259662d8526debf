import type { Diagram } from './diagram.js';
import type { Status } from './editor-status.js';
import type { FamilyComparison } from './families.js';
import type { Assignment, Trace } from './result.js';

/** What there is to see at one place in a file. */
export interface Preview {
  /** The source text that it is about. */
  readonly title: string;
  readonly outcome?: { readonly status: Status; readonly summary: string };
  /** Paragraphs, with source text between backticks. */
  readonly remarks: readonly string[];
  readonly diagram?: Diagram;
  /** The address of the netlist or clause set that `diagram` shows. */
  readonly circuit?: string;
  /** Its path through `diagram` is lit. */
  readonly path?: { readonly name: string; readonly assignment: Assignment };
  readonly trace?: Trace;
  /** The module instance whose property `trace` belongs to. */
  readonly instance?: string;
  /** Of the text that `trace`, `path` or `diagram` is true of. A stale preview stays while the cursor moves on to later ones. */
  readonly revision?: number;
  /** It is about formulas, whose families of diagrams can be compared. */
  readonly comparable?: boolean;
  readonly comparison?: FamilyComparison;
  readonly tables?: readonly Table[];
}

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** A place in one state of an open file. */
export interface Cursor {
  readonly uri: string;
  /** A `circuit` is a whole netlist or clause set, which need not be open. */
  readonly language: 'bdd' | 'ctl' | 'circuit';
  /** Changes with the text of the file or of an import. */
  readonly revision: number;
  readonly offset: number;
}

export const TAB_IDS = ['run', 'diagram', 'why', 'states', 'simulator', 'stepper'] as const;
export type TabId = (typeof TAB_IDS)[number];

/** All that the panel shows. The host sends the whole of it at each change. */
export interface PanelState {
  /** Without one, the panel says how to get one. */
  readonly preview?: Preview;
  /** What the views' queries are about. The result of a command on circuits has none. */
  readonly cursor?: Cursor;
  /** Why the preview is missing or may be out of date. */
  readonly notice?: Notice;
}

export interface Notice {
  /** While `busy` or `stale`, the last preview stays on show, dimmed. */
  readonly kind: 'busy' | 'stale' | 'info';
  readonly text: string;
}
