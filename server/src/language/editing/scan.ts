import type { Span } from '../../protocol/problem.js';
import { shortened } from '../../protocol/wording.js';
import type { Brackets } from '../shared/brackets.js';
import { Source } from '../shared/source.js';
import { kindOf, spanOfToken, type Token } from '../shared/tokens.js';
import { once } from './caches.js';

export const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;
const LONGEST_EXCERPT = 72;

/** Tokens, by their indices. `to` is exclusive. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** The tokens of a text, which need not make sense. */
export class Scan extends Source {
  private readonly closers: ReadonlySet<string>;
  private readonly partners = once(() => this.matchBrackets());

  constructor(
    text: string,
    comments: readonly Span[],
    readonly tokens: readonly Token[],
    readonly brackets: Brackets,
  ) {
    super(text, comments);
    this.closers = new Set(brackets.values());
  }

  /** Empty outside the text, as is `imageAt`. */
  kindAt(index: number): string {
    return index >= 0 && index < this.tokens.length ? kindOf(this.tokens[index]) : '';
  }

  imageAt(index: number): string {
    return index >= 0 && index < this.tokens.length ? this.tokens[index].image : '';
  }

  spanAt(index: number): Span {
    return spanOfToken(this.tokens[index]);
  }

  spanOf({ from, to }: Stretch): Span {
    return { start: this.spanAt(from).start, end: this.spanAt(to - 1).end };
  }

  opens(index: number): boolean {
    return this.brackets.has(this.kindAt(index));
  }

  closes(index: number): boolean {
    return this.closers.has(this.kindAt(index));
  }

  /** The first token that starts at `offset` or later. */
  indexFrom(offset: number): number {
    let [low, high] = [0, this.tokens.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.tokens[middle].startOffset < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The first token of the stretch that is of this kind. */
  find(kind: string, { from, to }: Stretch): number | undefined {
    for (let i = from; i < to; i++) if (this.kindAt(i) === kind) return i;
    return undefined;
  }

  /** The bracket that matches the one at `index`; or the place outside the text, if none does. */
  partnerOf(index: number): number {
    return this.partners()[index];
  }

  /** The brackets that the stretch leaves open, innermost last. */
  openIn({ from, to }: Stretch): number[] {
    const open: number[] = [];
    for (let i = from; i < to; i++) {
      if (this.opens(i)) open.push(i);
      else if (this.closes(i)) open.pop();
    }
    return open;
  }

  /** The stretch, cut at each comma outside brackets. No part is empty. */
  itemsOf({ from, to }: Stretch): Stretch[] {
    const items: Stretch[] = [];
    let start = from;
    for (let i = from; i < to; i++) {
      if (this.opens(i)) i = this.partnerOf(i);
      else if (this.kindAt(i) === ',') {
        items.push({ from: start, to: i });
        start = i + 1;
      }
    }
    return [...items, { from: start, to }].filter((item) => item.from < item.to);
  }

  hasLineBreak(span: Span): boolean {
    return LINE_BREAK.test(this.text.slice(span.start, span.end));
  }

  /** How the stretch begins, on one line and without its `;`. */
  excerpt({ from, to }: Stretch): string {
    const end = Math.min(this.kindAt(to - 1) === ';' ? to - 1 : to, from + LONGEST_EXCERPT + 1);
    return from < end ? shortened(this.oneLine(this.spanOf({ from, to: end })), LONGEST_EXCERPT) : '';
  }

  private matchBrackets(): Int32Array {
    const partners = new Int32Array(this.tokens.length);
    const open: number[] = [];
    for (let i = 0; i < partners.length; i++) {
      if (this.opens(i)) {
        open.push(i);
        partners[i] = partners.length;
      } else if (this.closes(i)) {
        partners[i] = open.pop() ?? -1;
        if (partners[i] >= 0) partners[partners[i]] = i;
      }
    }
    return partners;
  }
}
