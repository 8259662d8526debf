import type { AstNode } from 'langium';
import type { Span } from '../../protocol/problem.js';

export function spanOf({ $cstNode }: AstNode): Span {
  return { start: $cstNode?.offset ?? 0, end: $cstNode?.end ?? 0 };
}

/** From the start of `first` to the end of `last`. */
export function joinSpans(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** A cursor just behind the last character still counts. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** A text and where its comments are, which the syntax tree does not say. */
export class Source {
  constructor(
    readonly text: string,
    /** In order. */
    readonly comments: readonly Span[],
  ) {}

  /** What `span` says, on one line and without comments. */
  oneLine({ start, end }: Span): string {
    const pieces: string[] = [];
    let from = start;
    for (let i = this.firstCommentFrom(start); i < this.comments.length && this.comments[i].start < end; i++) {
      pieces.push(this.text.slice(from, this.comments[i].start));
      from = this.comments[i].end;
    }
    pieces.push(this.text.slice(from, end));
    return pieces.join(' ').replace(/\s+/g, ' ').trim();
  }

  private firstCommentFrom(offset: number): number {
    let [low, high] = [0, this.comments.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.comments[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
