import type { Span } from '../../protocol/problem.js';
import type { Lexing } from '../shared/reader.js';
import type { Token } from '../shared/tokens.js';

export interface LexedText extends Lexing {
  readonly text: string;
}

/**
 * The tokens of `text`. Only the lines in which it differs from `earlier` are read: no token but a block comment spans
 * lines, so the rest can change only if such a comment reaches into those lines or out of them.
 */
export function relex(text: string, tokenize: (text: string) => Lexing, earlier?: LexedText): LexedText {
  if (!earlier) return { ...tokenize(text), text };
  const { start, end } = changedLines(earlier.text, text);
  const growth = text.length - earlier.text.length;
  const oldEnd = end - growth;
  const splits = (comment: Span, offset: number): boolean => comment.start < offset && offset <= comment.end;
  if (earlier.comments.some((comment) => splits(comment, start) || splits(comment, oldEnd)))
    return relex(text, tokenize);
  // A copy, since the tokens of a slice would keep each version of the whole text alive.
  const lines = tokenize(structuredClone(text.slice(start, end)));
  if (end < text.length && lines.comments.at(-1)?.end === end - start) return relex(text, tokenize);

  const tokens = earlier.tokens.filter(({ startOffset }) => startOffset < start);
  for (const token of lines.tokens) tokens.push(moved(token, start));
  for (const token of earlier.tokens) if (token.startOffset >= oldEnd) tokens.push(moved(token, growth));
  const shifted = (by: number) => (span: Span) => ({ start: span.start + by, end: span.end + by });
  const comments = [
    ...earlier.comments.filter((comment) => comment.start < start),
    ...lines.comments.map(shifted(start)),
    ...earlier.comments.filter((comment) => comment.start >= oldEnd).map(shifted(growth)),
  ];
  return { text, tokens, comments, types: lines.types };
}

/** A copy, which may be given another type. */
export function moved({ image, startOffset, tokenType, tokenTypeIdx }: Token, by: number): Token {
  return { image, startOffset: startOffset + by, tokenType, tokenTypeIdx };
}

/** Whole lines of `now`, outside which it is the same as `before`. Line feeds of both texts bound them. */
function changedLines(before: string, now: string): Span {
  const shorter = Math.min(before.length, now.length);
  let head = 0;
  while (head < shorter && before.charCodeAt(head) === now.charCodeAt(head)) head++;
  let tail = 0;
  while (tail < shorter - head && before.charCodeAt(before.length - tail - 1) === now.charCodeAt(now.length - tail - 1))
    tail++;
  const start = head === 0 ? 0 : now.lastIndexOf('\n', head - 1) + 1;
  return { start, end: now.indexOf('\n', now.length - tail) + 1 || now.length };
}
