import type { LexerResult } from 'langium';
import type { Span } from '../../protocol/problem.js';

export type Token = LexerResult['tokens'][number];
export type TokenType = Token['tokenType'];

/** A keyword's own text, or the name of a terminal rule. */
export function kindOf(token: Token): string {
  return token.tokenType.name;
}

export function spanOfToken({ startOffset, image }: Token): Span {
  return { start: startOffset, end: startOffset + image.length };
}

/** Makes the parser read `token` as a `type`: a contextual keyword as a name, or the reverse. */
export function retype(token: Token, type: TokenType): void {
  token.tokenType = type;
  token.tokenTypeIdx = type.tokenTypeIdx as number;
}

/** A token with no text, directly after `previous`. */
export function virtualToken(type: TokenType, previous: Token): Token {
  const { end } = spanOfToken(previous);
  const token = { ...previous, image: '', startOffset: end, endOffset: end - 1 };
  retype(token, type);
  return token;
}
