import {
  CstNodeBuilder,
  DefaultTokenBuilder,
  EmptyFileSystem,
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  createLangiumParser,
  inject,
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
  const tuning = { parser: { TokenBuilder: () => new HintingTokenBuilder() } };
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

  /** The last token that was consumed. */
  get currentToken(): Token | undefined {
    return this.builder.lastToken;
  }

  /** An error's message is the kind of token that must come next, or empty if there is a choice. */
  parse(text: string, tokens: Token[]): ReturnType<LangiumParser['parse']> {
    this.tokens = tokens;
    return this.parser.parse(text);
  }
}

const TERSE_MESSAGES = {
  buildMismatchTokenMessage: ({ expected }: { expected: TokenType }) => expected.name,
  buildNotAllInputParsedMessage: () => '',
  buildNoViableAltMessage: () => '',
  buildEarlyExitMessage: () => '',
};

/** Langium's builder searches a list from its start for each token and each action, which is quadratic. */
class LinearCstBuilder extends CstNodeBuilder {
  lastToken?: Token;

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

/** One Unicode terminal without a hint would make the lexer try every pattern at every token. */
export class HintingTokenBuilder extends DefaultTokenBuilder {
  protected override buildTerminalToken(terminal: GrammarAST.TerminalRule): TokenType {
    const type = super.buildTerminalToken(terminal);
    return typeof type.PATTERN === 'function' ? { ...type, START_CHARS_HINT: EVERY_START } : type;
  }
}
