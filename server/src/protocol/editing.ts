import type { Span, TextEdit } from './problem.js';

/** What a name stands for. A `constant` is a `const`, and a `value` a member of an enumeration. */
export const NAME_KINDS = [
  'variable',
  'input',
  'frozen',
  'definition',
  'constant',
  'parameter',
  'counter',
  'value',
  'module',
  'instance',
  'state',
  'label',
  'property',
] as const;

export type NameKind = (typeof NAME_KINDS)[number];

/** Something that may be written at the cursor. */
export interface Proposal {
  readonly label: string;
  readonly kind: NameKind | 'keyword' | 'operator' | 'function' | 'snippet';
  /** A type, a definition's text, or a few words. */
  readonly detail?: string;
  /** What to insert in the place of the label, in the syntax of snippets. */
  readonly snippet?: string;
  /** It is a value of the variable at hand. */
  readonly preferred?: boolean;
}

export interface Completion {
  /** Of the word that a proposal replaces. It lies on the cursor's line. */
  readonly span: Span;
  readonly proposals: readonly Proposal[];
  /** There were too many, so a longer word may get others. */
  readonly incomplete: boolean;
}

export interface OutlineEntry {
  readonly label: string;
  readonly kind: NameKind | 'section' | 'assignment' | 'constraint';
  readonly detail?: string;
  readonly span: Span;
  /** Lies within `span`. */
  readonly nameSpan: Span;
  readonly children?: readonly OutlineEntry[];
}

/** The lines after its first, up to that of its end, can be hidden. */
export interface Fold {
  readonly span: Span;
  readonly isComment: boolean;
}

/** A place where a name is written. */
export interface Mention {
  readonly span: Span;
  readonly declares: boolean;
}

export interface FileEdits {
  readonly path: string;
  readonly edits: readonly TextEdit[];
}

export interface Refused {
  /** Whole sentences. */
  readonly refusal: string;
}

export interface Indentation {
  readonly tabSize: number;
  readonly insertSpaces: boolean;
}
