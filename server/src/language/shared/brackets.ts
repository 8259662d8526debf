import { LIMITS } from '../../protocol/limits.js';
import type { Problem, Span } from '../../protocol/problem.js';
import { grouped } from '../../protocol/wording.js';
import { errorAt } from './problem-list.js';
import { replacement } from './suggestions.js';
import { kindOf, spanOfToken, type Token } from './tokens.js';

/** The kind of each opening token, with that of its partner. */
export type Brackets = ReadonlyMap<string, string>;

export const PUNCTUATION_BRACKETS: Brackets = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

export function tooDeep(span: Span, limit = `${grouped(LIMITS.nesting)} levels`): Problem {
  return errorAt(
    span,
    'nesting-too-deep',
    `This is nested too deeply: the limit is ${limit}. Give the inner parts names.`,
  );
}

export function outOfStack(span: Span): Problem {
  return tooDeep(span, `${grouped(LIMITS.nesting)} levels, and far fewer in a browser, whose stack is small`);
}

/** The first bracket that has no partner or lies too deep. */
export function bracketProblem(tokens: readonly Token[], brackets: Brackets): Problem | undefined {
  const closers = new Set(brackets.values());
  const open: Token[] = [];
  const closerOf = (opener: Token): string => brackets.get(kindOf(opener)) as string;
  const unclosed = (opener: Token): Problem =>
    errorAt(spanOfToken(opener), 'unclosed-bracket', `This \`${opener.image}\` has no \`${closerOf(opener)}\`.`);

  for (const token of tokens) {
    const kind = kindOf(token);
    if (brackets.has(kind) && open.push(token) > LIMITS.nesting) return tooDeep(spanOfToken(token));
    if (!closers.has(kind)) continue;
    const opener = open.pop();
    if (opener && closerOf(opener) === kind) continue;
    const span = spanOfToken(token);
    if (!opener) return errorAt(span, 'unmatched-bracket', `This \`${token.image}\` closes nothing.`);
    if (open.some((outer) => closerOf(outer) === kind)) return unclosed(opener);
    const message = `The \`${opener.image}\` before this needs \`${closerOf(opener)}\`, not \`${token.image}\`.`;
    return errorAt(span, 'unmatched-bracket', message, [replacement(span, closerOf(opener))]);
  }
  const innermost = open.at(-1);
  return innermost && unclosed(innermost);
}
