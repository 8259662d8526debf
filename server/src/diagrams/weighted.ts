import { ArithmeticFamily, type Decomposition } from './arithmetic-family.js';
import { BOTTOM, type Edge, type Vertex } from './family.js';
import type { Budget } from './store/budget.js';
import { TripleTable } from './store/triple-table.js';

/** Diagrams with an integer on each edge, and one terminal. A constant is the weight of an edge to it. */
abstract class WeightedFamily extends ArithmeticFamily {
  /** Each is a weight and a node. */
  private readonly edges: TripleTable;

  /** `neutral` is the weight that changes nothing, and the value of the terminal. */
  constructor(
    private readonly neutral: 0 | 1,
    budget: Budget,
  ) {
    super(budget);
    this.edges = new TripleTable(budget);
    this.constant(0n);
    this.constant(1n);
  }

  constant(value: bigint): Edge {
    return this.edge(value, this.neutral);
  }

  terminalValue(f: Edge): bigint {
    return this.weightOf(f);
  }

  weightOf(f: Edge): bigint {
    return this.integers.valueAt(this.edges.first(f));
  }

  override levelOf(f: Edge): number {
    return this.nodes.first(this.edges.second(f));
  }

  override vertexOf(f: Edge): Vertex {
    const vertex = super.vertexOf(this.edges.second(f));
    return this.edges.first(f) === this.neutral ? vertex : { ...vertex, weight: this.weightOf(f) };
  }

  /** An edge to the same node as `f`. */
  protected reweighted(f: Edge, weight: bigint): Edge {
    return this.edge(weight, this.edges.second(f));
  }

  /** As it leaves the top node of `f`, without the weight of `f`. */
  protected storedChild(f: Edge, high: boolean): Edge {
    const node = this.edges.second(f);
    return high ? this.nodes.third(node) : this.nodes.second(node);
  }

  protected edge(weight: bigint, node: number): Edge {
    return this.edges.intern(this.integers.intern(weight), node, 0);
  }
}

/** Lai's edge-valued diagrams: a value is the sum of the weights along a path. A low edge weighs 0. */
export class Evbdd extends WeightedFamily {
  constructor(budget: Budget) {
    super(0, budget);
  }

  decompositionAt(): Decomposition {
    return 'shannon';
  }

  override add(f: Edge, g: Edge): Edge {
    return this.shifted(super.add(this.reweighted(f, 0n), this.reweighted(g, 0n)), this.weightOf(f) + this.weightOf(g));
  }

  /** Multiplies out (a + F)(b + G), so that a pair of nodes is met once whatever the weights that lead to it. */
  override multiply(f: Edge, g: Edge): Edge {
    const [a, b, bareF, bareG] = [this.weightOf(f), this.weightOf(g), this.reweighted(f, 0n), this.reweighted(g, 0n)];
    const mixed = this.add(super.multiply(bareF, this.constant(b)), super.multiply(bareG, this.constant(a)));
    return this.shifted(this.add(super.multiply(bareF, bareG), mixed), a * b);
  }

  protected child(f: Edge, high: boolean): Edge {
    return this.shifted(this.storedChild(f, high), this.weightOf(f));
  }

  protected store(level: number, low: Edge, high: Edge): Edge {
    const weight = this.weightOf(low);
    return this.edge(weight, this.nodes.intern(level, this.shifted(low, -weight), this.shifted(high, -weight)));
  }

  private shifted(f: Edge, by: bigint): Edge {
    return by === 0n ? f : this.reweighted(f, this.weightOf(f) + by);
  }
}

/**
 * Bryant and Chen's multiplicative moment diagrams: a weight multiplies all below it. The two weights of a node are
 * coprime, and the first that is not 0 is positive. So the weight of an edge divides every coefficient, and nothing
 * larger does.
 */
export class StarBmd extends WeightedFamily {
  constructor(budget: Budget) {
    super(1, budget);
  }

  decompositionAt(): Decomposition {
    return 'positive';
  }

  override add(f: Edge, g: Edge): Edge {
    if (f === this.zero || g === this.zero || Math.min(this.levelOf(f), this.levelOf(g)) === BOTTOM)
      return super.add(f, g);
    const [bareF, bareG] = [this.reweighted(f, 1n), this.reweighted(g, 1n)];
    if (bareF === bareG) return this.scale(bareF, this.weightOf(f) + this.weightOf(g));
    const common = this.commonFactor(f, g);
    return this.scale(super.add(this.divided(f, common), this.divided(g, common)), common);
  }

  override multiply(f: Edge, g: Edge): Edge {
    return this.scale(
      super.multiply(this.reweighted(f, 1n), this.reweighted(g, 1n)),
      this.weightOf(f) * this.weightOf(g),
    );
  }

  override scale(f: Edge, factor: bigint): Edge {
    if (factor === 0n) return this.zero;
    return factor === 1n ? f : this.reweighted(f, this.weightOf(f) * factor);
  }

  protected child(f: Edge, high: boolean): Edge {
    return this.scale(this.storedChild(f, high), this.weightOf(f));
  }

  protected store(level: number, low: Edge, high: Edge): Edge {
    const common = this.commonFactor(low, high);
    return this.edge(common, this.nodes.intern(level, this.divided(low, common), this.divided(high, common)));
  }

  private divided(f: Edge, divisor: bigint): Edge {
    return divisor === 1n ? f : this.reweighted(f, this.weightOf(f) / divisor);
  }

  /** The greatest common divisor of the weights, with the sign of the first that is not 0. */
  private commonFactor(f: Edge, g: Edge): bigint {
    let [a, b] = [this.weightOf(f), this.weightOf(g)];
    const isNegative = (a === 0n ? b : a) < 0n;
    while (b !== 0n) [a, b] = [b, a % b];
    return a < 0n === isNegative ? a : -a;
  }
}
