import { BOTTOM, Family, type Edge } from './family.js';
import type { Budget } from './store/budget.js';
import { Memo } from './store/triple-table.js';

const NO_SETS = 0;
const EMPTY_SET_ALONE = 1;

/** Which sets an operation keeps: those of the first family alone, of the second alone, and of both. */
const Keep = { first: 1, second: 2, both: 4 } as const;

/**
 * Minato's zero-suppressed diagrams: families of sets of variables. A variable that a path skips is absent from the
 * set. As a Boolean function, a family is true where the true variables form one of its sets.
 */
export class Zdd extends Family {
  readonly zero = NO_SETS;
  /** Every set of the variables. */
  readonly one: Edge = EMPTY_SET_ALONE;
  private readonly merges: Memo;
  private readonly changes: Memo;

  constructor(levels: number, budget: Budget) {
    super(budget);
    this.merges = new Memo(budget);
    this.changes = new Memo(budget);
    for (let level = levels - 1; level >= 0; level--) this.one = this.node(level, this.one, this.one);
  }

  /** Every set that has the variable. It takes a node for each of the others, since they may be there or not. */
  variable(level: number): Edge {
    let sets = this.one;
    while (this.levelOf(sets) <= level) sets = this.nodes.second(sets);
    sets = this.node(level, NO_SETS, sets);
    for (let above = level - 1; above >= 0; above--) sets = this.node(above, sets, sets);
    return sets;
  }

  /** The intersection. */
  and(f: Edge, g: Edge): Edge {
    return this.merge(Keep.both, f, g);
  }

  /** The union. */
  override or(f: Edge, g: Edge): Edge {
    return this.merge(Keep.first | Keep.second | Keep.both, f, g);
  }

  /** The symmetric difference. */
  xor(f: Edge, g: Edge): Edge {
    return this.merge(Keep.first | Keep.second, f, g);
  }

  difference(f: Edge, g: Edge): Edge {
    return this.merge(Keep.first, f, g);
  }

  override ite(condition: Edge, then: Edge, otherwise: Edge): Edge {
    return this.or(this.and(condition, then), this.difference(otherwise, condition));
  }

  cofactor(f: Edge, level: number, value: boolean): Edge {
    const sets = this.subset(f, level, value);
    return this.or(sets, this.change(sets, level));
  }

  /** The sets that lack the variable, or those that have it, with it taken out. */
  subset(f: Edge, level: number, having: boolean): Edge {
    const top = this.levelOf(f);
    if (top >= level) return having ? this.having(f, level) : this.lacking(f, level);
    return this.cofactors.recall(f, level, Number(having), () =>
      this.node(top, this.subset(this.lacking(f, top), level, having), this.subset(this.having(f, top), level, having)),
    );
  }

  /** Adds the variable to each set that lacks it, and takes it from the others. */
  change(f: Edge, level: number): Edge {
    const top = this.levelOf(f);
    if (top >= level) return this.node(level, this.having(f, level), this.lacking(f, level));
    return this.changes.recall(f, level, 0, () =>
      this.node(top, this.change(this.lacking(f, top), level), this.change(this.having(f, top), level)),
    );
  }

  /** How many sets there are. */
  count(f: Edge, known = new Map<Edge, bigint>()): bigint {
    const top = this.levelOf(f);
    if (top === BOTTOM) return BigInt(f);
    const count = known.get(f) ?? this.count(this.lacking(f, top), known) + this.count(this.having(f, top), known);
    known.set(f, count);
    return count;
  }

  private merge(keep: number, f: Edge, g: Edge): Edge {
    if (f === g) return keep & Keep.both ? f : NO_SETS;
    if (g === NO_SETS) return keep & Keep.first ? f : NO_SETS;
    if (f === NO_SETS) return keep & Keep.second ? g : NO_SETS;
    return this.merges.recall(keep, f, g, () => {
      const top = Math.min(this.levelOf(f), this.levelOf(g));
      const low = this.merge(keep, this.lacking(f, top), this.lacking(g, top));
      return this.node(top, low, this.merge(keep, this.having(f, top), this.having(g, top)));
    });
  }

  private lacking(f: Edge, top: number): Edge {
    return this.levelOf(f) === top ? this.nodes.second(f) : f;
  }

  private having(f: Edge, top: number): Edge {
    return this.levelOf(f) === top ? this.nodes.third(f) : NO_SETS;
  }

  private node(level: number, low: Edge, high: Edge): Edge {
    return high === NO_SETS ? low : this.nodes.intern(level, low, high);
  }
}
