import type { Span } from '../../protocol/problem.js';
import { LINE_BREAK, type Scan } from './scan.js';
import type { Style } from './style.js';

/** A token or a comment, as the formatter moves it. */
export interface Piece {
  /** A comment's is without the spaces at its end. */
  readonly span: Span;
  /** The index of its token. A comment has none. */
  readonly token?: number;
  readonly line: Line;
  /** On its line. */
  readonly previous?: Piece;
  /** Where it was written, from 0. */
  readonly written: number;
  /** The spaces before it, unless it is aligned with something. */
  readonly spaces: number;
  /** Where it goes. */
  column: number;
}

/** One that has something on it. */
export interface Line {
  readonly pieces: Piece[];
  readonly followsBlank: boolean;
  /** It is left as it is: something on it runs over several lines, or it is a preprocessor's. */
  verbatim: boolean;
  /** Its depth of indentation. */
  level: number;
  /** A piece above. The line keeps its distance from that, and has no use for its level. */
  anchor?: Piece;
}

export function linesOf(scan: Scan, style: Style, tabSize: number): Line[] {
  const { text } = scan;
  const lines: Line[] = [];
  let [end, column] = [Number(text.startsWith('\uFEFF')), 0];
  const advance = (over: string): void => {
    for (const character of over) column += character === '\t' ? tabSize - (column % tabSize) : character.length;
  };
  for (const { span, token } of inOrder(scan)) {
    const gap = text.slice(end, span.start).split(LINE_BREAK);
    if (gap.length > 1 || lines.length === 0) {
      lines.push({ pieces: [], followsBlank: gap.length > 2 && lines.length > 0, verbatim: false, level: 0 });
      column = 0;
    }
    const line = lines[lines.length - 1];
    const image = text.slice(span.start, span.end);
    advance(gap[gap.length - 1]);
    const spaces = Number(token === undefined || style.isSpaced(token));
    line.pieces.push({ span, token, line, previous: line.pieces.at(-1), written: column, spaces, column });
    line.verbatim ||= LINE_BREAK.test(image) || image.startsWith('#');
    advance(image);
    end = span.end;
  }
  return lines;
}

export function widthOf({ span }: Piece): number {
  return span.end - span.start;
}

function inOrder(scan: Scan): Pick<Piece, 'span' | 'token'>[] {
  const tokens = scan.tokens.flatMap(({ image }, token) => (image ? [{ span: scan.spanAt(token), token }] : []));
  const comments = scan.comments.map(({ start, end }) => ({
    span: { start, end: start + scan.text.slice(start, end).trimEnd().length },
  }));
  return [...tokens, ...comments].sort((a, b) => a.span.start - b.span.start);
}
