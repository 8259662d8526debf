import { harmless } from '../../protocol/harmless.js';
import { LIMITS } from '../../protocol/limits.js';
import type { Problem, Span } from '../../protocol/problem.js';
import { grouped, shortened } from '../../protocol/wording.js';

/** A stretch of the file with its text: a line, or a word of one. */
export interface Piece extends Span {
  readonly text: string;
}

export type Warn = (code: string, message: string, span: Span) => void;

/** Ends the reading of a file, with the error to report. */
export class Malformed extends Error {
  readonly problem: Problem;

  constructor(code: string, message: string, { start, end }: Span) {
    super(message);
    this.problem = { severity: 'error', code, message, span: { start, end } };
  }
}

/** Walks a text from its start, by lines that end in LF, CR LF or CR, or by single characters. */
export class Cursor {
  offset = 0;
  private readonly linePattern = /([^\r\n]*)(?:\r\n?|\n)?/y;

  constructor(readonly text: string) {}

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  line(): Piece {
    const start = (this.linePattern.lastIndex = this.offset);
    const [whole, text] = this.linePattern.exec(this.text) ?? ['', ''];
    this.offset += whole.length;
    return { text, start, end: start + text.length };
  }

  /** The next line that is not blank. */
  filledLine(expected: string): Piece {
    for (;;) {
      if (this.atEnd) throw truncated(this.text, expected);
      const line = this.line();
      if (line.text.trim() !== '') return line;
    }
  }

  /** In a binary file, whose text has one character for each byte. */
  byte(expected: string): number {
    if (this.atEnd) throw truncated(this.text, expected);
    return this.text.charCodeAt(this.offset++);
  }
}

export function pieceOf(match: RegExpExecArray, base = 0): Piece {
  return { text: match[0], start: base + match.index, end: base + match.index + match[0].length };
}

export function wordsOf(line: Piece): Piece[] {
  return Array.from(line.text.matchAll(/\S+/g), (match) => pieceOf(match, line.start));
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** Text from the file, made fit to stand in a message. */
export function quoted(text: string): string {
  return `\`${harmless(shortened(text, 60))}\``;
}

export function unexpected(found: Piece, expected: string): Malformed {
  const isWebPage = /^<(!doctype|html)/i.test(found.text);
  const hint = isWebPage ? ' This is a web page: download the raw file instead.' : '';
  return new Malformed('malformed-file', `Expected ${expected}, but found ${quoted(found.text)}.${hint}`, found);
}

export function truncated(text: string, expected: string): Malformed {
  const end = text.trimEnd().length;
  const message = end === 0 ? 'The file is empty.' : `The file ends before ${expected}. It may have been cut short.`;
  return new Malformed('truncated-file', message, { start: end, end });
}

export function natural(word: Piece, meaning: string): number {
  if (!/^\d+$/.test(word.text)) throw unexpected(word, meaning);
  return Number(word.text);
}

export function limitVariables(count: number, span: Span): void {
  if (count <= LIMITS.booleanVariables) return;
  const message = `There are more than ${grouped(LIMITS.booleanVariables)} variables, which is the limit.`;
  throw new Malformed('too-many-variables', message, span);
}

export function limitTerms(count: number, things: string, span: Span): void {
  if (count <= LIMITS.terms) return;
  throw new Malformed(
    'too-many-terms',
    `There are more than ${grouped(LIMITS.terms)} ${things}, which is the limit.`,
    span,
  );
}

/** Makes a function that hands back each name as it is the first time, and then as `name#2`, `name#3`. */
export function distinctNamer(): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    let count = uses.get(name) ?? 0;
    let distinct = name;
    while (uses.has(distinct)) distinct = `${name}#${++count}`;
    uses.set(name, count).set(distinct, 1);
    return distinct;
  };
}
