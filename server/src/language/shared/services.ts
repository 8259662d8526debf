import {
  CstNodeBuilder,
  DefaultTokenBuilder,
  EmptyFileSystem,
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  createLangiumParser,
  inject,
  type CompositeCstNode,
  type CstNode,
  type GrammarAST,
  type LangiumCoreServices,
  type LangiumGeneratedCoreServices,
  type LangiumGeneratedSharedCoreServices,
  type LangiumParser,
  type LangiumSharedCoreServices,
  type LeafCstNode,
  type Module,
  type PartialLangiumCoreServices,
  type RootCstNode,
} from 'langium';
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
  private readonly builder = new LinearCstBuilder();
  private tokens: Token[] = [];

  constructor(services: LangiumCoreServices) {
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
    return this.parser.parse(text);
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

/** Langium's builder searches a list from its start for each token and each action, which is quadratic. */
class LinearCstBuilder extends CstNodeBuilder {
  lastToken?: Token;
  deepest = 0;
  private depth = 0;

  override buildRootNode(text: string): RootCstNode {
    this.depth = this.deepest = 0;
    return super.buildRootNode(text);
  }

  override buildCompositeNode(feature: GrammarAST.AbstractElement): CompositeCstNode {
    this.deepest = Math.max(this.deepest, ++this.depth);
    return super.buildCompositeNode(feature);
  }

  override construct(item: Parameters<CstNodeBuilder['construct']>[0]): void {
    this.depth--;
    super.construct(item);
  }

  override buildLeafNode(token: Token, feature?: GrammarAST.AbstractElement): LeafCstNode {
    this.lastToken = token;
    return super.buildLeafNode(token, feature);
  }

  override addHiddenNodes(): void {
    // `Source` keeps the comments.
  }

  override removeNode(node: CstNode): void {
    const siblings = node.container?.content;
    if (siblings?.at(-1) === node) siblings.pop();
    else super.removeNode(node);
  }
}

/** Chevrotain tells characters apart below 256, and above that by blocks of 255. */
const EVERY_START = Array.from({ length: 512 }, (_, i) => (i < 256 ? i : (i - 254) * 255));

/** Mends what Langium leaves undone for a terminal with the `u` flag, which it matches through a function. */
export class UnicodeTokenBuilder extends DefaultTokenBuilder {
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
