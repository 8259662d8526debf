import type { Problem, Span } from '../../protocol/problem.js';
import { quoted } from '../../protocol/wording.js';
import { errorAt } from './problem-list.js';
import { spanOfToken, type Token } from './tokens.js';

/** Where the parser got stuck. */
export interface Impasse {
  readonly tokens: readonly Token[];
  /** Of the token that does not fit: `tokens.length` at the end of the file. */
  readonly index: number;
  readonly found?: Token;
  readonly previous?: Token;
  /** The kind of token that must come next, if there is only one. */
  readonly required?: string;
  /** The grammar rules under way, innermost last. */
  readonly rules: readonly string[];
}

/**
 * "Expected a formula after `&`, but found `)`." `expectation` is a noun phrase; `advice` is further sentences.
 * Where the file or a line ends too early, the error lies on its last token.
 */
export function expected(impasse: Impasse, expectation: string, advice = ''): Problem {
  const { found, previous } = impasse;
  const place = previous?.image ? ` after ${quoted(previous.image)}` : '';
  const instead = !found ? 'the file ends' : found.image ? `found ${quoted(found.image)}` : 'the line ends';
  return errorAt(spanOfImpasse(impasse), 'syntax', `Expected ${expectation}${place}, but ${instead}. ${advice}`.trim());
}

/** For an impasse about which the language has nothing better to say. */
export function unexpected(impasse: Impasse): Problem {
  const { found, required } = impasse;
  if (required !== undefined) return expected(impasse, quoted(required));
  if (!found?.image) return expected(impasse, 'more');
  return errorAt(spanOfToken(found), 'syntax', `${quoted(found.image)} does not belong here.`);
}

function spanOfImpasse({ found, previous }: Impasse): Span {
  const token = found?.image ? found : previous;
  return token ? spanOfToken(token) : { start: 0, end: 0 };
}

export function unexpectedCharacter(character: string, span: Span): Problem {
  const codePoint = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const visible = /[^\p{C}\p{Z}\p{M}`]/u.test(character);
  const name = visible ? quoted(character) : `The character U+${codePoint}`;
  return errorAt(span, 'unexpected-character', `${name} has no meaning here.`);
}
