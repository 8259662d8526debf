import type { Mention, NameKind, OutlineEntry, Proposal } from '../../protocol/editing.js';
import type { Surroundings } from '../../protocol/imports.js';
import type { Place, Problem, Span } from '../../protocol/problem.js';
import type { Lexing } from '../shared/reader.js';
import { touches } from '../shared/source.js';
import type { LexedText } from './relexing.js';
import type { Scan } from './scan.js';
import type { Style } from './style.js';

export interface Occurrence extends Mention {
  /** The same for all names that must be spelled alike, in whichever file they stand. */
  readonly symbol: string;
  /** Absent if nothing declares it. */
  readonly kind?: NameKind;
  /** Why it cannot be renamed. Completes "`x` …". */
  readonly fixed?: string;
  readonly definition?: Place;
}

/** The path of an import, which leads to the start of the file. */
export function pathOccurrence(span: Span, path?: string): Occurrence {
  const definition = path === undefined ? undefined : { path, span: { start: 0, end: 0 } };
  return { span, declares: false, symbol: `file ${span.start}`, fixed: 'names a file', definition };
}

/** The word at the cursor, which may be empty. */
export interface Cursor {
  readonly span: Span;
  /** The index of the token before it. */
  readonly previous: number;
}

/** What is known of one version of a text, however broken. Each part is worked out when it is first asked for. */
export interface TextIndex {
  readonly scan: Scan;
  /** Every name, in order. */
  occurrences(): readonly Occurrence[];
  /** The same for less work, where that is good enough for colours. */
  roughOccurrences(): readonly Occurrence[];
  outline(): readonly OutlineEntry[];
  /** The most likely first. */
  proposals(cursor: Cursor): readonly Proposal[];
  style(): Style;
}

/** All that editing needs of a language. */
export interface Dialect {
  readonly tokenize: (text: string) => Lexing;
  index(lexed: LexedText, surroundings: Surroundings): TextIndex;
  syntaxErrors(text: string): readonly Problem[];
  problems(text: string, surroundings: Surroundings): readonly Problem[];
  /** Completes "A name …". */
  readonly nameRule: string;
}

export function indexText(dialect: Dialect, text: string, surroundings: Surroundings): TextIndex {
  return dialect.index({ ...dialect.tokenize(text), text }, surroundings);
}

export function occurrenceAt(index: TextIndex, offset: number): Occurrence | undefined {
  return index.occurrences().findLast(({ span }) => touches(span, offset));
}
