import type { Problem, Span } from '../../../protocol/problem.js';
import { counted } from '../../../protocol/wording.js';
import { warningAt } from '../../shared/problem-list.js';
import { depthFirst } from '../depth-first.js';

/** The literals `0` and `1` that a value comes from, through any `case`, set, definition or parameter. */
export type Digits = { readonly span: Span; readonly truth: boolean } | { readonly parts: readonly Digits[] };

export function joinDigits(parts: readonly (Digits | undefined)[]): Digits | undefined {
  return parts.every((part) => part !== undefined) ? { parts } : undefined;
}

/** Gathers each `0` and `1` that is used as a truth value, as NuSMV allowed up to 2.4, for one warning about all. */
export class OldBooleans {
  private readonly byOffset = new Map<number, { span: Span; text: string }>();

  readonly add = depthFirst<Digits>({
    successors: (digits) => ('parts' in digits ? digits.parts : []),
    finish: (digits) => {
      if ('span' in digits)
        this.byOffset.set(digits.span.start, { span: digits.span, text: digits.truth ? 'TRUE' : 'FALSE' });
    },
  });

  warning(): Problem | undefined {
    const edits = [...this.byOffset.values()].sort((a, b) => a.span.start - b.span.start);
    if (edits.length === 0) return undefined;
    const message =
      `This file has \`0\` or \`1\` for a truth value in ${counted(edits.length, 'place')}. ` +
      'They are read as `FALSE` and `TRUE`, but NuSMV has refused them since version 2.5.1.';
    return warningAt(edits[0].span, 'old-booleans', message, [
      { title: 'Write `TRUE` and `FALSE` in the whole file', edits },
    ]);
  }
}
