import type { Problem, Span } from '../../protocol/problem.js';
import type { Scan } from './scan.js';
import type { Style } from './style.js';

/** Errors after which the tokens are not those of the text that its author has in mind. */
const MISLEADING = new Set(['unclosed-comment', 'needs-preprocessor', 'file-too-large']);

/** Whether the tokens and comments account for all of a text that has these syntax errors. */
export function isLegible({ text, tokens, comments }: Scan, errors: readonly Problem[]): boolean {
  if (errors.some(({ code }) => MISLEADING.has(code))) return false;
  const pieces = [...tokens.map(({ image }) => image), ...comments.map(({ start, end }) => text.slice(start, end))];
  return inkOf(pieces.join('')) === inkOf(text);
}

/** The statements or sections that hold an error. One at a heading may be the fault of what comes before. */
export function damagedSpans(scan: Scan, style: Style, errors: readonly Problem[]): Span[] {
  return errors.map(({ span }) => {
    const first = scan.indexFrom(span.start);
    let [from, to] = [Math.max(first - 1, 0), first + 1];
    while (from > 0 && style.roleOf(from) !== 'heading') from--;
    while (to < scan.tokens.length && style.roleOf(to) !== 'heading') to++;
    return scan.spanOf({ from, to: Math.min(to, scan.tokens.length) });
  });
}

function inkOf(text: string): number {
  return text.replace(/[\s\u200B]/g, '').length;
}
