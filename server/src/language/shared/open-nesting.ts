import { LIMITS } from '../../protocol/limits.js';
import type { Problem } from '../../protocol/problem.js';
import { tooDeep, type Brackets } from './brackets.js';
import { kindOf, spanOfToken, type Token } from './tokens.js';

/** The constructs that nest without brackets. Each has a head, and then a tail that reaches as far right as it can. */
export interface OpenConstructs {
  /** The kind of token that starts each, with the one that ends its head: `if` and `else`. */
  readonly heads: ReadonlyMap<string, string>;
  /** No tail reaches past one of these. */
  readonly separators: ReadonlySet<string>;
  /** Whether a construct that starts like this goes on from the one before, as `else if` does, and is no deeper. */
  continues(kind: string, previous: string): boolean;
}

/**
 * The first such construct that lies too deep, found before the parser descends into it: a deep stack makes every
 * collection of garbage slow. The brackets among `tokens` are balanced.
 */
export function openNestingProblem(
  tokens: readonly Token[],
  brackets: Brackets,
  constructs: OpenConstructs,
): Problem | undefined {
  const closers = new Set(brackets.values());
  /** For each open construct, what ends its head; nothing once it is in its tail. */
  const awaited: (string | undefined)[] = [];
  /** For each open bracket, how many constructs are open outside it. */
  const outside: number[] = [];
  const isInTail = (): boolean => awaited.length > (outside.at(-1) ?? 0) && awaited.at(-1) === undefined;
  let previous = '';
  for (const token of tokens) {
    const kind = kindOf(token);
    const headEnd = constructs.heads.get(kind);
    if (headEnd !== undefined) {
      if (isInTail() && constructs.continues(kind, previous)) awaited.pop();
      if (awaited.push(headEnd) > LIMITS.nesting) return tooDeep(spanOfToken(token));
    } else if (constructs.separators.has(kind)) {
      while (isInTail()) awaited.pop();
      if (awaited.length > (outside.at(-1) ?? 0) && awaited.at(-1) === kind) awaited[awaited.length - 1] = undefined;
    } else if (kind === ';') awaited.length = outside.at(-1) ?? 0;
    else if (brackets.has(kind)) outside.push(awaited.length);
    else if (closers.has(kind)) awaited.length = outside.pop() ?? 0;
    previous = kind;
  }
  return undefined;
}
