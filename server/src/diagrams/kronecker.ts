import { ArithmeticFamily, type Decomposition } from './arithmetic-family.js';
import { BOTTOM, type Edge, type Vertex } from './family.js';
import type { Budget } from './store/budget.js';

/** Arithmetic modulo 2, where adding is exclusive or, or exact arithmetic. */
export type Ring = 'bits' | 'integers';

/**
 * Diagrams with values in their terminals, and a decomposition for each variable. Over bits they are OKFDDs, with OBDDs
 * and OFDDs as the cases of one decomposition throughout. Over the integers they are HDDs, MTBDDs and BMDs.
 */
export class Kronecker extends ArithmeticFamily {
  constructor(
    readonly ring: Ring,
    readonly decompositions: readonly Decomposition[],
    budget: Budget,
  ) {
    super(budget);
  }

  static uniform(ring: Ring, decomposition: Decomposition, levels: number, budget: Budget): Kronecker {
    return new Kronecker(ring, Array<Decomposition>(levels).fill(decomposition), budget);
  }

  decompositionAt(level: number): Decomposition {
    return this.decompositions[level];
  }

  constant(value: bigint): Edge {
    if (this.ring === 'bits') return value & 1n ? this.one : this.zero;
    return this.nodes.intern(BOTTOM, this.integers.intern(value), 0);
  }

  terminalValue(f: Edge): bigint {
    return this.integers.valueAt(this.nodes.second(f));
  }

  override add(f: Edge, g: Edge): Edge {
    return f === g && this.ring === 'bits' ? this.zero : super.add(f, g);
  }

  override multiply(f: Edge, g: Edge): Edge {
    return f === g && this.ring === 'bits' ? f : super.multiply(f, g);
  }

  override subtract(f: Edge, g: Edge): Edge {
    return this.ring === 'bits' ? this.add(f, g) : super.subtract(f, g);
  }

  override xor(f: Edge, g: Edge): Edge {
    return this.ring === 'bits' ? this.add(f, g) : super.xor(f, g);
  }

  override vertexOf(f: Edge): Vertex {
    return this.levelOf(f) === BOTTOM ? { id: f, value: this.terminalValue(f) } : super.vertexOf(f);
  }

  /** The functions `roots` of `source`, under this store's decompositions. It makes no node that they do not need. */
  adopt(source: Kronecker, roots: readonly Edge[]): Edge[] {
    const copies = new Map<Edge, Edge>();
    const copyOf = (f: Edge): Edge => {
      const level = source.levelOf(f);
      if (level === BOTTOM) return this.constant(source.terminalValue(f));
      let copy = copies.get(f);
      if (copy === undefined) {
        const [low, high] = source.childrenAs(f, this.decompositionAt(level));
        copies.set(f, (copy = this.node(level, copyOf(low), copyOf(high))));
      }
      return copy;
    };
    return roots.map(copyOf);
  }

  protected child(f: Edge, high: boolean): Edge {
    return high ? this.nodes.third(f) : this.nodes.second(f);
  }

  protected store(level: number, low: Edge, high: Edge): Edge {
    return this.nodes.intern(level, low, high);
  }
}
