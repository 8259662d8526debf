import type { TextEdit } from '../../protocol/problem.js';

/** The edits are in order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const pieces = edits.map((edit, i) => text.slice(i > 0 ? edits[i - 1].span.end : 0, edit.span.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.span.end ?? 0);
}

export function insertion(offset: number, text: string): TextEdit {
  return { span: { start: offset, end: offset }, text };
}

/** What ends the lines of `text`, for edits that add some. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
