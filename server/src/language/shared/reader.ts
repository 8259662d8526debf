import type { AstNode, LangiumCoreServices, ParseResult } from 'langium';
import { LIMITS } from '../../protocol/limits.js';
import type { Problem, Span } from '../../protocol/problem.js';
import { PUNCTUATION_BRACKETS, bracketProblem, outOfStack, type Brackets } from './brackets.js';
import { openNestingProblem, type OpenConstructs } from './open-nesting.js';
import { errorAt } from './problem-list.js';
import { TokenParser, createServices, type LanguageModules } from './services.js';
import { Source } from './source.js';
import { unexpected, unexpectedCharacter, type Impasse } from './syntax-errors.js';
import { spanOfToken, type Token, type TokenType } from './tokens.js';

/** What a language says about its syntax beyond the grammar. */
export interface Syntax extends LanguageModules {
  /** Its terminal must match up to the end of the file when `close` is missing. */
  readonly blockComment: { readonly open: string; readonly close: string };
  /** Leaves `$container` unset in every node, which saves a sixth of the time. */
  readonly omitContainers?: boolean;
  /** Round, square and curly, unless given. */
  readonly brackets?: Brackets;
  readonly openConstructs: OpenConstructs;
  /** Settles what depends on context, such as keywords that are names. It runs before brackets are matched. */
  refineTokens?(tokens: Token[], types: Readonly<Record<string, TokenType>>, text: string): Token[];
  /** Usually made with `expected`. */
  explainImpasse(impasse: Impasse): Problem | undefined;
  explainCharacter?(character: string, span: Span): Problem | undefined;
  /** The index of a later token from which the entry rule can look for further errors. */
  resumeAfter?(impasse: Impasse): number | undefined;
}

/** A text has a tree or errors, never both. */
export interface Reading<Root> {
  readonly root?: Root;
  readonly problems: readonly Problem[];
  readonly source: Source;
}

/** A text as the lexer sees it, before `refineTokens`. */
export interface Lexing {
  readonly tokens: Token[];
  readonly comments: readonly Span[];
  readonly types: Readonly<Record<string, TokenType>>;
}

/** More than these are mostly echoes of the first, or a file of another kind. */
const MOST_SYNTAX_ERRORS = 20;

/** Turns texts into syntax trees. Nothing is set up until the first text is read. */
export class Reader<Root extends AstNode> {
  private services?: LangiumCoreServices;
  private parser?: TokenParser;

  constructor(private readonly syntax: Syntax) {}

  read(text: string): Reading<Root> {
    if (isTooLarge(text)) return { problems: [tooLarge()], source: new Source(text, []) };
    const services = (this.services ??= createServices(this.syntax));
    const lexer = services.parser.Lexer;
    const { tokens: rawTokens, hidden, errors } = lexer.tokenize(text);
    const source = new Source(text, hidden.map(spanOfToken));
    const problems = errors.slice(0, MOST_SYNTAX_ERRORS).map(({ offset }) => this.strayCharacter(text, offset));
    problems.push(...this.unclosedComment(hidden.at(-1)));
    if (problems.length > 0) return { problems, source };

    const tokens = this.syntax.refineTokens?.(rawTokens, lexer.definition, text) ?? rawTokens;
    const { brackets = PUNCTUATION_BRACKETS, openConstructs } = this.syntax;
    const problem = bracketProblem(tokens, brackets) ?? openNestingProblem(tokens, brackets, openConstructs);
    if (problem) return { problems: [problem], source };
    try {
      return {
        ...this.parse((this.parser ??= new TokenParser(services, !this.syntax.omitContainers)), text, tokens),
        source,
      };
    } catch (error) {
      // A platform's stack may be too small for the limit. The overflow leaves the parser in no state to be used again.
      const token = this.parser?.overflowToken;
      this.parser = undefined;
      if (!token) throw error;
      return { problems: [outOfStack(spanOfToken(token))], source };
    }
  }

  /** Works on any text: a character that starts no token is passed over. */
  tokenize(text: string): Lexing {
    const lexer = (this.services ??= createServices(this.syntax)).parser.Lexer;
    const { tokens, hidden } = lexer.tokenize(text);
    return { tokens, comments: hidden.map(spanOfToken), types: lexer.definition };
  }

  private parse(parser: TokenParser, text: string, tokens: Token[]): Omit<Reading<Root>, 'source'> {
    const problems: Problem[] = [];
    for (let from: number | undefined = 0; from !== undefined && problems.length < MOST_SYNTAX_ERRORS;) {
      const { value, parserErrors } = parser.parse(text, tokens.slice(from));
      if (parserErrors.length === 0) return problems.length > 0 ? { problems } : { root: value as Root, problems };
      const impasse = impasseOf(parserErrors[0], tokens);
      problems.push(this.syntax.explainImpasse(impasse) ?? unexpected(impasse));
      from = this.syntax.resumeAfter?.(impasse);
    }
    return { problems };
  }

  private strayCharacter(text: string, start: number): Problem {
    const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
    const span = { start, end: start + character.length };
    return this.syntax.explainCharacter?.(character, span) ?? unexpectedCharacter(character, span);
  }

  private unclosedComment(last: Token | undefined): Problem[] {
    const { open, close } = this.syntax.blockComment;
    if (!last?.image.startsWith(open) || last.image.slice(open.length).endsWith(close)) return [];
    const span = { start: last.startOffset, end: last.startOffset + open.length };
    return [errorAt(span, 'unclosed-comment', `This comment has no \`${close}\`.`)];
  }
}

/** In UTF-8, where a unit of the text takes three bytes at most. */
function isTooLarge(text: string): boolean {
  return 3 * text.length > LIMITS.sourceBytes && new TextEncoder().encode(text).length > LIMITS.sourceBytes;
}

function tooLarge(): Problem {
  const message = `This file is larger than the limit of ${LIMITS.sourceBytes / 2 ** 20} MB.`;
  return errorAt({ start: 0, end: 0 }, 'file-too-large', message);
}

function impasseOf({ token, message, context }: ParseResult['parserErrors'][number], tokens: Token[]): Impasse {
  const place = tokens.indexOf(token);
  const index = place < 0 ? tokens.length : place;
  return {
    tokens,
    index,
    found: tokens.at(index),
    previous: index > 0 ? tokens[index - 1] : undefined,
    required: message || undefined,
    // Langium ends each rule's name with a zero-width space.
    rules: context.ruleStack.map((rule) => rule.replace('\u200B', '')),
  };
}
