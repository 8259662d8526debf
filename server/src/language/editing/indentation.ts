import type { Line, Piece } from './lines.js';
import type { Scan } from './scan.js';
import type { Style } from './style.js';

/** A section, or the inside of a pair of brackets. */
interface Block {
  readonly opener?: Piece;
  /** Of its entries. Its closing bracket has one less. */
  readonly level: number;
  /** The line on which its present entry starts. */
  entry?: Line;
  /** What a line may be lined up under, by the column in which it was written. */
  readonly anchors: Map<number, Piece>;
}

/** Gives each line its level, and an anchor if its author lined it up under an operand above. */
export function indent(lines: readonly Line[], scan: Scan, style: Style): void {
  const nesting = new Nesting(scan, style);
  let comments: Line[] = [];
  let above: Line | undefined;
  const settleComments = (below?: Line, inner = Math.min(above?.level ?? 0, 1)): void => {
    for (const line of comments) {
      // One that is further in than a heading or a closing bracket belongs to the lines above.
      const isFurtherIn = line.pieces[0].written > (below?.pieces[0].written ?? 0);
      line.level = Math.max(below?.level ?? 0, isFurtherIn ? inner : 0);
      const wasLinedUp = line.pieces[0].written >= (below?.anchor?.written ?? Infinity);
      line.anchor = wasLinedUp ? below?.anchor : undefined;
    }
    comments = [];
  };
  for (const line of lines) {
    const first = line.pieces.find(({ token }) => token !== undefined)?.token;
    if (first === undefined) {
      comments.push(line);
      continue;
    }
    nesting.place(line, first);
    settleComments(line, scan.closes(first) ? line.level + 1 : undefined);
    for (const piece of line.pieces) nesting.pass(piece);
    above = line;
  }
  settleComments();
}

class Nesting {
  private blocks: Block[] = [{ level: 0, anchors: new Map() }];

  constructor(
    private readonly scan: Scan,
    private readonly style: Style,
  ) {}

  /** `first` is the line's first token. */
  place(line: Line, first: number): void {
    const role = this.style.roleOf(first);
    if (role === 'heading') return;
    const { opener, level, entry, anchors } = this.block;
    const { written } = line.pieces[0];
    const closes = this.scan.closes(first);
    const continues = !closes && role !== 'entry';
    line.level = closes ? Math.max(level - 1, 0) : continues ? this.levelWithin() : level;
    const start = ((continues ? entry : undefined) ?? opener?.line)?.pieces[0];
    const movesWithStart = start?.line.anchor !== undefined && !start.line.verbatim && written >= start.written;
    const anchor = anchors.get(written);
    const fits = anchor && (closes ? anchor === opener : continues || anchor.previous === opener);
    line.anchor = fits ? anchor : movesWithStart ? start : undefined;
  }

  pass(piece: Piece): void {
    const { token, line, previous } = piece;
    if (token === undefined) return;
    const { scan, style } = this;
    const role = style.roleOf(token);
    if (role === 'heading') this.blocks = [{ opener: piece, level: 1, anchors: new Map() }];
    if (role === 'entry') this.startEntry(line);
    if (scan.closes(token) && this.blocks.length > 1) this.blocks.pop();
    const isLedIn =
      previous?.token !== undefined && (style.leadsIn(previous.token) || this.isPunctuation(previous.token));
    // What follows `case` is indented, wherever the word itself stands.
    const isWord = scan.opens(token) && !this.isPunctuation(token);
    if (isLedIn && !isWord) this.addAnchor(piece);
    if (!scan.opens(token)) return;
    const startsHere = line === (this.block.entry ?? this.blocks[0].opener?.line);
    const level = Math.min(line.level + Number(isWord && startsHere), this.levelWithin()) + 1;
    this.blocks.push({ opener: piece, level, anchors: new Map() });
    if (previous && !isWord) this.addAnchor(piece);
  }

  private get block(): Block {
    return this.blocks[this.blocks.length - 1];
  }

  /** Of a line that goes on with what has been started. */
  private levelWithin(): number {
    const { entry, level } = this.block;
    return entry ? Math.min(entry.level, level) + 1 : level;
  }

  private startEntry(line: Line): void {
    const { block } = this;
    block.entry = line;
    for (const [column, { previous }] of block.anchors) if (previous !== block.opener) block.anchors.delete(column);
  }

  private addAnchor(piece: Piece): void {
    if (!piece.line.verbatim) this.block.anchors.set(piece.written, piece);
  }

  private isPunctuation(index: number): boolean {
    return this.scan.opens(index) && this.scan.imageAt(index).length === 1;
  }
}
