import type { Completion, FileEdits, Fold, Indentation, Mention, OutlineEntry, Refused } from '../protocol/editing.js';
import type { Place, Span, TextEdit } from '../protocol/problem.js';
import type { Source } from './requests.js';

interface At {
  readonly offset: number;
}

interface Across extends At {
  /** Further files that may mention the name. Without them, not even the source's imports are searched. */
  readonly others?: readonly Source[];
}

/** What a worker does for someone who is writing. None of it needs diagrams, or a text without errors. */
export interface Tasks {
  complete: { params: At; reply: Completion };
  /** Four numbers a name: its start, its length, its place in `NAME_KINDS`, and whether it is declared there. */
  classify: { params: { readonly span: Span }; reply: Uint32Array };
  outline: { params: object; reply: readonly OutlineEntry[] };
  fold: { params: { readonly most: number }; reply: readonly Fold[] };
  define: { params: At; reply: Place | undefined };
  findMentions: { params: Across; reply: readonly { readonly path: string; readonly mentions: readonly Mention[] }[] };
  prepareRename: { params: At; reply: Span | Refused };
  rename: { params: Across & { readonly name: string }; reply: readonly FileEdits[] | Refused };
  format: { params: { readonly indentation: Indentation; readonly range?: Span }; reply: readonly TextEdit[] };
}

export type Task = keyof Tasks;

export interface AssistRequest<Name extends Task = Task> {
  readonly source: Source;
  readonly task: Name;
  readonly params: Tasks[Name]['params'];
}
