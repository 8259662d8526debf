import type { Span, TextEdit } from '../../../protocol/problem.js';
import { insertion, lineEndOf } from '../edits.js';
import type { Source } from '../source.js';

const LINE_BREAK = /[\r\n]/;

/** Where new text fits into a file: past its comments, with its indentation and its line ends. */
export class Layout {
  readonly text: string;
  readonly lineEnd: string;
  private readonly commentFrom: ReadonlyMap<number, Span>;
  private readonly commentUpTo: ReadonlyMap<number, Span>;

  constructor({ text, comments }: Source) {
    this.text = text;
    this.lineEnd = lineEndOf(text);
    this.commentFrom = new Map(comments.map((comment) => [comment.start, comment]));
    this.commentUpTo = new Map(comments.map((comment) => [comment.end, comment]));
  }

  /** The first offset from `offset` on that is outside comments and has a character that is `wanted`. */
  find(wanted: RegExp, offset: number): number {
    while (offset < this.text.length && (this.commentFrom.has(offset) || !wanted.test(this.text[offset]))) {
      offset = this.commentFrom.get(offset)?.end ?? offset + 1;
    }
    return offset;
  }

  endOfTokenBefore(offset: number): number {
    while (offset > 0 && (this.commentUpTo.has(offset) || /\s/.test(this.text[offset - 1]))) {
      offset = this.commentUpTo.get(offset)?.start ?? offset - 1;
    }
    return offset;
  }

  /** What stands before `offset` on its line. */
  before(offset: number): string {
    let start = offset;
    while (start > 0 && !LINE_BREAK.test(this.text[start - 1])) start--;
    return this.text.slice(start, offset);
  }

  /** Of the line that has `offset`. */
  indentationAt(offset: number): string {
    return /^[ \t]*/.exec(this.before(offset))?.[0] ?? '';
  }

  /** Puts `lines` after the token that ends at `offset`: below its line, unless more than comments follow it there. */
  after(offset: number, indentation: string, lines: readonly string[]): TextEdit {
    const next = this.find(/[^ \t]/, offset);
    const endsLine = next === this.text.length || LINE_BREAK.test(this.text[next]);
    const separator = endsLine ? this.lineEnd + indentation : ' ';
    return insertion(endsLine ? next : offset, lines.map((line) => separator + line).join(''));
  }
}
