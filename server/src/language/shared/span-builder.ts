import type { GrammarAST } from 'langium';
import type { Token } from './tokens.js';

/** All that a node's `$cstNode` holds. */
class Extent {
  offset = 0;
  end = 0;

  constructor(
    readonly root: { readonly fullText: string },
    readonly grammarSource?: GrammarAST.AbstractElement,
  ) {}

  get length(): number {
    return this.end - this.offset;
  }

  get text(): string {
    return this.root.fullText.slice(this.offset, this.end);
  }
}

/**
 * Takes the place of Langium's `CstNodeBuilder`, whose tree of every token is most of the time and memory of a parse,
 * and is quadratic in long lists. This one only notes where each rule starts and ends. `Source` keeps the comments.
 * A grammar that uses it has no tree-rewriting actions, which flat chains do not need.
 */
export class SpanBuilder {
  lastToken?: Token;
  /** The most rules that were under way at once. */
  deepest = 0;
  private root = { fullText: '' };
  private open: Extent[] = [];
  /** How many of the open rules have consumed a token. */
  private started = 0;
  private end = 0;

  buildRootNode(fullText: string): Extent {
    this.root = { fullText };
    this.open = [];
    this.deepest = this.started = 0;
    return this.buildCompositeNode();
  }

  buildCompositeNode(feature?: GrammarAST.AbstractElement): Extent {
    const extent = new Extent(this.root, feature);
    this.deepest = Math.max(this.deepest, this.open.push(extent));
    return extent;
  }

  /** The result is for the value converter alone. */
  buildLeafNode(token: Token, grammarSource?: GrammarAST.AbstractElement): Pick<Extent, 'grammarSource'> {
    while (this.started < this.open.length) this.open[this.started++].offset = token.startOffset;
    this.end = token.startOffset + token.image.length;
    this.lastToken = token;
    return { grammarSource };
  }

  construct(node: { $cstNode?: Extent }): void {
    node.$cstNode = this.open.pop();
    if (!node.$cstNode || this.started <= this.open.length) return;
    node.$cstNode.end = this.end;
    this.started = this.open.length;
  }

  addHiddenNodes(): void {
    // Comments are in no node.
  }
}
