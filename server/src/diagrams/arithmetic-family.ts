import { BOTTOM, Family, type Edge } from './family.js';
import type { Budget } from './store/budget.js';
import { Integers } from './store/integers.js';
import { Memo } from './store/triple-table.js';

/**
 * What the two children of a node are, where f₀ and f₁ are the cofactors of its function:
 * f₀ and f₁ (Shannon), f₀ and f₁ − f₀ (positive Davio, or moments), f₁ and f₀ − f₁ (negative Davio).
 */
export const DECOMPOSITIONS = ['shannon', 'positive', 'negative'] as const;
export type Decomposition = (typeof DECOMPOSITIONS)[number];

export type Pair = readonly [Edge, Edge];

/**
 * Ordered diagrams of functions into a ring. Every decomposition is linear, so one `add` and one `multiply` serve
 * them all. A subclass says how constants and nodes are stored.
 */
export abstract class ArithmeticFamily extends Family {
  readonly zero = 0;
  readonly one = 1;
  protected readonly integers: Integers;
  private readonly sums: Memo;
  private readonly products: Memo;

  constructor(budget: Budget) {
    super(budget);
    this.integers = new Integers(budget);
    this.sums = new Memo(budget);
    this.products = new Memo(budget);
  }

  abstract decompositionAt(level: number): Decomposition;
  abstract constant(value: bigint): Edge;
  /** `f` is constant. */
  abstract terminalValue(f: Edge): bigint;
  /** The function of one child of the top node of `f`. */
  protected abstract child(f: Edge, high: boolean): Edge;
  /** The node is not redundant. */
  protected abstract store(level: number, low: Edge, high: Edge): Edge;

  variable(level: number): Edge {
    return this.node(level, ...this.decompose(this.decompositionAt(level), [this.zero, this.one]));
  }

  add(f: Edge, g: Edge): Edge {
    if (f === this.zero || g === this.zero) return f === this.zero ? g : f;
    const top = Math.min(this.levelOf(f), this.levelOf(g));
    if (top === BOTTOM) return this.constant(this.terminalValue(f) + this.terminalValue(g));
    return this.sums.recall(Math.min(f, g), Math.max(f, g), 0, () =>
      this.node(top, this.add(this.low(f, top), this.low(g, top)), this.add(this.high(f, top), this.high(g, top))),
    );
  }

  multiply(f: Edge, g: Edge): Edge {
    if (f === this.zero || g === this.one) return f;
    if (g === this.zero || f === this.one) return g;
    const top = Math.min(this.levelOf(f), this.levelOf(g));
    if (top === BOTTOM) return this.constant(this.terminalValue(f) * this.terminalValue(g));
    return this.products.recall(Math.min(f, g), Math.max(f, g), 0, () => {
      const [f0, f1, g0, g1] = [this.low(f, top), this.high(f, top), this.low(g, top), this.high(g, top)];
      const low = this.multiply(f0, g0);
      if (this.decompositionAt(top) === 'shannon') return this.node(top, low, this.multiply(f1, g1));
      // (f0 + x f1)(g0 + x g1), where x x = x. Multiplied out, it pairs only nodes that are there already.
      const mixed = this.add(this.multiply(f0, g1), this.multiply(f1, g0));
      return this.node(top, low, this.add(mixed, this.multiply(f1, g1)));
    });
  }

  scale(f: Edge, factor: bigint): Edge {
    return this.multiply(f, this.constant(factor));
  }

  subtract(f: Edge, g: Edge): Edge {
    return this.add(f, this.scale(g, -1n));
  }

  and(f: Edge, g: Edge): Edge {
    return f === g ? f : this.multiply(f, g);
  }

  xor(f: Edge, g: Edge): Edge {
    return this.add(this.add(f, g), this.scale(this.and(f, g), -2n));
  }

  override not(f: Edge): Edge {
    return this.subtract(this.one, f);
  }

  /** The arms may be any numbers. */
  override ite(condition: Edge, then: Edge, otherwise: Edge): Edge {
    return this.add(otherwise, this.multiply(condition, this.subtract(then, otherwise)));
  }

  cofactor(f: Edge, level: number, value: boolean): Edge {
    const top = this.levelOf(f);
    if (top >= level) return top === level ? this.topCofactors(f)[Number(value)] : f;
    return this.cofactors.recall(f, level, Number(value), () =>
      this.node(top, this.cofactor(this.low(f, top), level, value), this.cofactor(this.high(f, top), level, value)),
    );
  }

  /** The children that `f`, which is not constant, would have under `decomposition`. */
  childrenAs(f: Edge, decomposition: Decomposition): Pair {
    if (decomposition !== this.decompositionAt(this.levelOf(f)))
      return this.decompose(decomposition, this.topCofactors(f));
    return [this.child(f, false), this.child(f, true)];
  }

  /** The children lie below `level`. */
  node(level: number, low: Edge, high: Edge): Edge {
    return high === this.redundantHigh(low, level) ? low : this.store(level, low, high);
  }

  private low(f: Edge, top: number): Edge {
    return this.levelOf(f) === top ? this.child(f, false) : f;
  }

  private high(f: Edge, top: number): Edge {
    return this.levelOf(f) === top ? this.child(f, true) : this.redundantHigh(f, top);
  }

  /** The second child of a function that does not depend on the variable at `level`. */
  private redundantHigh(f: Edge, level: number): Edge {
    return this.decompositionAt(level) === 'shannon' ? f : this.zero;
  }

  private topCofactors(f: Edge): Pair {
    const [low, high] = [this.child(f, false), this.child(f, true)];
    const decomposition = this.decompositionAt(this.levelOf(f));
    if (decomposition === 'shannon') return [low, high];
    return decomposition === 'positive' ? [low, this.add(low, high)] : [this.add(low, high), low];
  }

  private decompose(decomposition: Decomposition, [f0, f1]: Pair): Pair {
    if (decomposition === 'shannon') return [f0, f1];
    return decomposition === 'positive' ? [f0, this.subtract(f1, f0)] : [f1, this.subtract(f0, f1)];
  }
}
