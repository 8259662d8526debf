import { moved, type LexedText } from '../../editing/relexing.js';
import { LINE_BREAK, Scan } from '../../editing/scan.js';
import { PUNCTUATION_BRACKETS, bracketProblem } from '../../shared/brackets.js';
import { kindOf, spanOfToken, virtualToken, type Token } from '../../shared/tokens.js';
import { STATEMENT_WORDS, isWord } from '../keywords.js';
import { splitStatements } from '../statement-ends.js';

/** The tokens as the parser gets them, with a `;` after each statement. */
export function scanOf(lexed: LexedText): Scan {
  const { text, comments, types } = lexed;
  const tokens = lexed.tokens.map((token) => moved(token, 0));
  const balanced = bracketProblem(tokens, PUNCTUATION_BRACKETS) ? closeBrackets(tokens, lexed) : tokens;
  return new Scan(text, comments, splitStatements(balanced, types, text), PUNCTUATION_BRACKETS);
}

/** A bracket that is left open ends where a line starts like a statement, and does not swallow the rest of the file. */
function closeBrackets(tokens: readonly Token[], { text, types }: LexedText): Token[] {
  const result: Token[] = [];
  const closers: string[] = [];
  tokens.forEach((token, i) => {
    const kind = kindOf(token);
    const next = tokens.at(i + 1);
    const startsStatement = STATEMENT_WORDS.has(kind) && next && isWord(next);
    if (
      closers.length > 0 &&
      startsStatement &&
      LINE_BREAK.test(text.slice(spanOfToken(tokens[i - 1]).end, token.startOffset))
    ) {
      for (const closer of closers.splice(0).reverse()) result.push(virtualToken(types[closer], tokens[i - 1]));
    }
    const closer = PUNCTUATION_BRACKETS.get(kind);
    if (closer) closers.push(closer);
    else if ([...PUNCTUATION_BRACKETS.values()].includes(kind)) closers.pop();
    result.push(token);
  });
  return result;
}
