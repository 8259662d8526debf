import { BOTTOM, Family, type Edge } from '../family.js';
import type { Budget } from '../store/budget.js';
import { Memo } from '../store/triple-table.js';
import type { GraphOrdering } from './graph-ordering.js';

/** Free BDDs that follow one graph ordering. That makes them canonical, and lets two be combined in one walk. */
export class GraphDrivenFbdd extends Family {
  readonly zero = 0;
  readonly one = 1;
  private readonly results: Readonly<Record<'and' | 'xor' | 'follow', Memo>>;

  constructor(
    private readonly ordering: GraphOrdering,
    budget: Budget,
  ) {
    super(budget);
    this.results = { and: new Memo(budget), xor: new Memo(budget), follow: new Memo(budget) };
  }

  variable(level: number): Edge {
    return this.node(level, this.zero, this.one);
  }

  and(f: Edge, g: Edge): Edge {
    return this.apply('and', this.ordering.start, f, g);
  }

  xor(f: Edge, g: Edge): Edge {
    return this.apply('xor', this.ordering.start, f, g);
  }

  /** A complement has the same shape, so the ordering need not be walked. */
  override not(f: Edge): Edge {
    if (this.levelOf(f) === BOTTOM) return f === this.zero ? this.one : this.zero;
    return this.cofactors.recall(f, BOTTOM, 0, () => this.mapChildren(f, (child) => this.not(child)));
  }

  /** Dropping a test leaves paths that the ordering would have sent elsewhere, so the rest is put in order again. */
  cofactor(f: Edge, level: number, value: boolean): Edge {
    return this.follow(this.ordering.start, this.withoutTest(f, level, value));
  }

  private apply(op: 'and' | 'xor', state: number, f: Edge, g: Edge): Edge {
    if (f > g) [f, g] = [g, f];
    if (f === g) return op === 'and' ? f : this.zero;
    if (f === this.zero) return op === 'and' ? f : g;
    if (f === this.one) return op === 'and' ? g : this.not(g);
    return this.results[op].recall(state, f, g, () =>
      this.branch(state, (next, level, value) =>
        this.apply(op, next, this.step(f, level, value), this.step(g, level, value)),
      ),
    );
  }

  /** Any free BDD `f`, as the ordering has it from `state` on. */
  private follow(state: number, f: Edge): Edge {
    if (this.levelOf(f) === BOTTOM) return f;
    return this.results.follow.recall(state, f, 0, () =>
      this.branch(state, (next, level, value) => this.follow(next, this.withoutTest(f, level, value))),
    );
  }

  private branch(state: number, child: (next: number, level: number, value: boolean) => Edge): Edge {
    const { ordering } = this;
    const level = ordering.levelAt(state);
    return this.node(
      level,
      child(ordering.after(state, false), level, false),
      child(ordering.after(state, true), level, true),
    );
  }

  private withoutTest(f: Edge, level: number, value: boolean): Edge {
    if (this.levelOf(f) === BOTTOM || this.levelOf(f) === level) return this.step(f, level, value);
    return this.cofactors.recall(f, level, Number(value), () =>
      this.mapChildren(f, (child) => this.withoutTest(child, level, value)),
    );
  }

  private step(f: Edge, level: number, value: boolean): Edge {
    if (this.levelOf(f) !== level) return f;
    return value ? this.nodes.third(f) : this.nodes.second(f);
  }

  private mapChildren(f: Edge, change: (child: Edge) => Edge): Edge {
    return this.node(this.levelOf(f), change(this.nodes.second(f)), change(this.nodes.third(f)));
  }

  private node(level: number, low: Edge, high: Edge): Edge {
    return low === high ? low : this.nodes.intern(level, low, high);
  }
}
