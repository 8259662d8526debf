import {
  DefaultTokenBuilder,
  EmptyFileSystem,
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  createLangiumParser,
  inject,
  type AstNode,
  type GrammarAST,
  type LangiumCoreServices,
  type LangiumGeneratedCoreServices,
  type LangiumGeneratedSharedCoreServices,
  type LangiumParser,
  type LangiumSharedCoreServices,
  type Module,
  type PartialLangiumCoreServices,
} from 'langium';
import { SpanBuilder } from './span-builder.js';
import type { Token, TokenType } from './tokens.js';

export interface LanguageModules {
  /** The two modules of `generated/module.ts`. */
  readonly generatedShared: Module<LangiumSharedCoreServices, LangiumGeneratedSharedCoreServices>;
  readonly generated: Module<LangiumCoreServices, LangiumGeneratedCoreServices>;
  /** The language's own services, such as a token builder or a value converter. */
  readonly overrides?: Module<LangiumCoreServices, PartialLangiumCoreServices>;
}

/** Langium makes each service when it is first used, so this costs next to nothing. */
export function createServices({ generatedShared, generated, overrides }: LanguageModules): LangiumCoreServices {
  const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), generatedShared);
  const tuning = { parser: { TokenBuilder: () => new UnicodeTokenBuilder() } };
  return inject(createDefaultCoreModule({ shared }), generated, tuning, overrides ?? {});
}

/** Parses tokens rather than text, so that they can be measured and refined first. It stops at the first error. */
export class TokenParser {
  private readonly parser: LangiumParser;
  private readonly builder = new SpanBuilder();
  private tokens: Token[] = [];

  constructor(
    services: LangiumCoreServices,
    private readonly withContainers: boolean,
  ) {
    const { Lexer, ParserConfig, ParserErrorMessageProvider, ValueConverter } = services.parser;
    const parser = {
      ValueConverter,
      Lexer: { definition: Lexer.definition, tokenize: () => ({ tokens: this.tokens, hidden: [], errors: [] }) },
      ParserConfig: { ...ParserConfig, recoveryEnabled: false },
      ParserErrorMessageProvider: Object.assign(ParserErrorMessageProvider, TERSE_MESSAGES),
    };
    const overlay = Object.create(services, { parser: { value: parser } }) as LangiumCoreServices;
    this.parser = createLangiumParser(overlay);
    // Langium has no service for its tree builder.
    Object.assign(this.parser, { nodeBuilder: this.builder });
    if (withContainers) return;
    // Nor can it be told not to link nodes to their containers, but it passes over properties that start with `$`.
    const internals = this.parser as unknown as { doParse(rule: unknown): unknown };
    const doParse = internals.doParse.bind(internals);
    internals.doParse = (rule) => ({ $root: doParse(rule) });
  }

  /**
   * After `parse` has thrown: the token at which it ran out of stack, if that is what happened. The error itself does
   * not tell, since Langium's clean-up fails in turn and hides it.
   */
  get overflowToken(): Token | undefined {
    return this.builder.deepest > SURELY_SAFE_DEPTH ? this.builder.lastToken : undefined;
  }

  /** An error's message is the kind of token that must come next, or empty if there is a choice. */
  parse(text: string, tokens: Token[]): ReturnType<LangiumParser['parse']> {
    this.tokens = tokens;
    const result = this.parser.parse<AstNode & { $root: AstNode }>(text);
    return this.withContainers ? result : { ...result, value: result.value.$root };
  }
}

/** Rules within rules. */
const SURELY_SAFE_DEPTH = 100;

const TERSE_MESSAGES = {
  buildMismatchTokenMessage: ({ expected }: { expected: TokenType }) => expected.name,
  buildNotAllInputParsedMessage: () => '',
  buildNoViableAltMessage: () => '',
  buildEarlyExitMessage: () => '',
};

/** Chevrotain tells characters apart below 256, and above that by blocks of 255. */
const EVERY_START = Array.from({ length: 512 }, (_, i) => (i < 256 ? i : (i - 254) * 255));

/** Mends what Langium leaves undone for a terminal with the `u` flag, which it matches through a function. */
class UnicodeTokenBuilder extends DefaultTokenBuilder {
  /** A keyword must not split a name that starts with it. */
  protected override findLongerAlt(keyword: GrammarAST.Keyword, terminals: TokenType[]): TokenType[] {
    const matching = terminals.filter(
      ({ PATTERN }) => typeof PATTERN === 'function' && PATTERN(keyword.value, 0, [], {}),
    );
    return [...super.findLongerAlt(keyword, terminals), ...matching];
  }

  /** Without a hint, the lexer would try every pattern at every token. */
  protected override buildTerminalToken(terminal: GrammarAST.TerminalRule): TokenType {
    const type = super.buildTerminalToken(terminal);
    return typeof type.PATTERN === 'function' ? { ...type, START_CHARS_HINT: EVERY_START } : type;
  }
}
