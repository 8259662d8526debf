import { applyEdits } from '../../language/shared/edits.js';
import type { Fix, TextEdit } from '../../protocol/problem.js';

function inOrder({ edits }: Pick<Fix, 'edits'>): TextEdit[] {
  return edits.toSorted((a, b) => a.span.start - b.span.start);
}

export function applied(text: string, fix: Pick<Fix, 'edits'>): string {
  return applyEdits(text, inOrder(fix));
}

/** Where an offset of the edited text was before. What the fix wrote is where its edit starts. */
export function originOf(offset: number, fix: Fix): { offset: number; isNew: boolean } {
  let shift = 0;
  for (const { span, text } of inOrder(fix)) {
    const start = span.start + shift;
    if (offset < start) break;
    if (offset < start + text.length) return { offset: span.start, isNew: true };
    shift += text.length - (span.end - span.start);
  }
  return { offset: offset - shift, isNew: false };
}
