/** A stretch of a source text, in UTF-16 offsets from 0. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span in the file at hand or, with a `path`, in one that it imports. */
export interface Place {
  readonly path?: string;
  readonly span: Span;
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

/** A repair that the editor offers. Its edits do not overlap, and refer to the text that was analysed. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** Something wrong with an input, as opposed to a property that fails. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  /** Stable, in kebab case, and listed in docs/diagnostics.md. */
  readonly code: string;
  /** Whole sentences in the user's terms. Source text stands between backticks. */
  readonly message: string;
  readonly span: Span;
  readonly fixes?: readonly Fix[];
  /** Where the fault itself is, if that is in an imported file. */
  readonly cause?: Place;
}

export function isError(problem: Problem): boolean {
  return problem.severity === 'error';
}
