import { randomBits } from '../../logic/random.js';
import type { Decomposition } from '../arithmetic-family.js';
import { BOTTOM, Family, type Edge, type Vertex } from '../family.js';
import { innerNodes } from '../shape.js';
import type { Budget } from '../store/budget.js';
import { Memo, TripleTable } from '../store/triple-table.js';
import { collisionBound, fieldProduct, SIGNATURES } from './signatures.js';

/**
 * Gergov and Meinel's ordered BDDs with exclusive-or nodes. A function has many such diagrams, so functions are told
 * apart by their signatures, and each keeps the first diagram that it gets. An edge is twice the number of a signature,
 * plus 1 for the complement.
 */
export class ParityObdd extends Family {
  readonly zero = 0;
  readonly one = 1;
  private readonly signatures: TripleTable;
  /** The node of each signature. Its label is twice its top level, plus 1 for an exclusive or. */
  private readonly nodeOf = [0];
  /** The values of the variables in each signature, by level. */
  private readonly points: Int32Array;
  private readonly conjunctions: Memo;
  private signed = 2;

  /** `expansion` says how `and` joins its cofactors. With Shannon's, this is ITE-⊕: only `xor` makes ⊕-nodes. */
  constructor(
    readonly expansion: Decomposition,
    private readonly levels: number,
    budget: Budget,
  ) {
    super(budget);
    this.points = Int32Array.from({ length: SIGNATURES * levels }, randomBits());
    this.conjunctions = new Memo(budget);
    this.signatures = new TripleTable(budget);
    this.signatures.intern(0, 0, 0);
  }

  /** The chance that two different functions have been taken for one so far is at most this. */
  get errorBound(): number {
    return collisionBound(2 * this.signed, this.levels);
  }

  variable(level: number): Edge {
    return this.branch(level, this.zero, this.one);
  }

  override not(f: Edge): Edge {
    return f ^ 1;
  }

  xor(f: Edge, g: Edge): Edge {
    if (f <= this.one || g <= this.one) return f ^ g;
    if (f >> 1 === g >> 1) return f ^ g;
    const level = Math.min(this.levelOf(f), this.levelOf(g));
    return this.intern(2 * level + 1, f, g, (i) => this.signature(f, i) ^ this.signature(g, i));
  }

  and(f: Edge, g: Edge): Edge {
    if (f > g) [f, g] = [g, f];
    if (f === this.zero || f === this.not(g)) return this.zero;
    if (f === this.one || f === g) return g;
    const top = Math.min(this.levelOf(f), this.levelOf(g));
    return this.conjunctions.recall(f, g, top, () =>
      this.join(top, (value) => this.and(this.cofactor(f, top, value), this.cofactor(g, top, value))),
    );
  }

  cofactor(f: Edge, level: number, value: boolean): Edge {
    const vertex = this.vertexOf(f & ~1);
    if ('value' in vertex || this.levelOf(f) > level) return f;
    const { level: tested, low, high } = vertex;
    if (tested === level) return (value ? high : low) ^ (f & 1);
    const result = this.cofactors.recall(vertex.id, level, Number(value), () => {
      const [first, second] = [this.cofactor(low, level, value), this.cofactor(high, level, value)];
      return tested === undefined ? this.xor(first, second) : this.branch(tested, first, second);
    });
    return result ^ (f & 1);
  }

  override levelOf(f: Edge): number {
    return f <= this.one ? BOTTOM : this.nodes.first(this.nodeOf[f >> 1]) >> 1;
  }

  override vertexOf(f: Edge): Vertex {
    if (f <= this.one) return super.vertexOf(f);
    const node = this.nodeOf[f >> 1];
    const [label, low, high] = [this.nodes.first(node), this.nodes.second(node), this.nodes.third(node) ^ (f & 1)];
    return label & 1 ? { id: f, low, high } : { id: f, level: label >> 1, low: low ^ (f & 1), high };
  }

  /** The nodes of `roots` as they are stored, with complement edges and the one terminal. */
  storedSize(roots: readonly Edge[]): number {
    const met = new Uint8Array(this.nodeOf.length);
    for (const { id } of innerNodes({ family: this, roots })) met[id >> 1] = 1;
    return met.reduce((sum, isMet) => sum + isMet, 1);
  }

  private join(level: number, cofactor: (value: boolean) => Edge): Edge {
    const [low, high] = [cofactor(false), cofactor(true)];
    if (this.expansion === 'shannon') return this.branch(level, low, high);
    const difference = this.xor(low, high);
    if (this.expansion === 'positive') return this.xor(low, this.branch(level, this.zero, difference));
    return this.xor(high, this.branch(level, difference, this.zero));
  }

  private branch(level: number, low: Edge, high: Edge): Edge {
    if (low === high) return low;
    return this.intern(2 * level, low, high, (i) => {
      const base = this.signature(low, i);
      return base ^ fieldProduct(this.points[SIGNATURES * level + i], base ^ this.signature(high, i));
    });
  }

  /**
   * A function whose diagram starts higher than this one, with variables that cancel out, gets this one instead.
   * Otherwise it could come back as a cofactor by one of those variables, and break the order.
   */
  private intern(label: number, low: Edge, high: Edge, signature: (i: number) => number): Edge {
    this.signed++;
    const first = signature(0);
    const flip = first & 1;
    const index = this.signatures.intern(first ^ flip, signature(1) ^ flip, signature(2) ^ flip);
    if (index === this.nodeOf.length || this.levelOf(2 * index) < label >> 1) {
      this.nodeOf[index] = this.nodes.intern(label, label & 1 ? low : low ^ flip, high ^ flip);
    }
    return 2 * index + flip;
  }

  /** That of a complement is 1 more. */
  private signature(f: Edge, i: number): number {
    const { signatures } = this;
    const index = f >> 1;
    return (i === 0 ? signatures.first(index) : i === 1 ? signatures.second(index) : signatures.third(index)) ^ (f & 1);
  }
}
