import { distinctBy } from '../../logic/collections.js';
import type { Completion, Proposal } from '../../protocol/editing.js';
import type { Scan } from './scan.js';
import type { Cursor, TextIndex } from './text-index.js';

const MOST_PROPOSALS = 1000;
const WORD_START = /^[\p{ID_Start}_"]/u;

/** Nothing is proposed within a comment or a number. */
export function completionAt(index: TextIndex, offset: number): Completion {
  const cursor = cursorAt(index.scan, offset);
  if (!cursor) return { span: { start: offset, end: offset }, proposals: [], incomplete: false };
  const { span } = cursor;
  const typed = index.scan.text.slice(span.start, offset).toLowerCase();
  const isInQuotes = span.start < span.end && index.scan.text[span.start] === '"';
  const fitting = index.proposals(cursor).filter(({ label }) => !isInQuotes || label.startsWith('"'));
  const proposals = distinctBy(fitting, ({ label }) => label);
  if (proposals.length <= MOST_PROPOSALS) return { span, proposals, incomplete: false };
  const starting = proposals.filter(({ label }) => label.toLowerCase().startsWith(typed));
  const containing = proposals.filter(({ label }) => label.toLowerCase().indexOf(typed) > 0);
  return { span, proposals: [...starting, ...containing].slice(0, MOST_PROPOSALS), incomplete: true };
}

function cursorAt(scan: Scan, offset: number): Cursor | undefined {
  const comment = scan.comments.findLast(({ start }) => start < offset);
  if (
    comment &&
    (offset < comment.end || (offset === comment.end && !isClosed(scan.text.slice(comment.start, offset))))
  ) {
    return undefined;
  }
  const last = writtenBefore(scan, scan.indexFrom(offset));
  if (last >= 0 && offset <= scan.spanAt(last).end) {
    const image = scan.imageAt(last);
    if (WORD_START.test(image)) return { span: scan.spanAt(last), previous: writtenBefore(scan, last) };
    if (/^\d/.test(image) || offset < scan.spanAt(last).end) return undefined;
  }
  return { span: { start: offset, end: offset }, previous: last };
}

/** Of a block comment, in either language. */
function isClosed(comment: string): boolean {
  return /^(\/\*[\s\S]*\*\/|\/--[\s\S]*--\/)$/.test(comment);
}

/** Passes over tokens that have no text. */
function writtenBefore(scan: Scan, index: number): number {
  let previous = index - 1;
  while (previous >= 0 && scan.imageAt(previous) === '') previous--;
  return previous;
}

/** A proposal for each word of `list`. */
export function words(kind: Proposal['kind'], list: string): Proposal[] {
  return list.split(' ').map((label) => ({ label, kind }));
}

/** A proposal for each key, explained by its value. */
export function explained(kind: Proposal['kind'], details: Readonly<Record<string, string>>): Proposal[] {
  return Object.entries(details).map(([label, detail]) => ({ label, kind, detail }));
}

export function snippet(label: string, detail: string, ...lines: string[]): Proposal {
  return { label, kind: 'snippet', detail, snippet: lines.join('\n') };
}
