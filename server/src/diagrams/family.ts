import type { Budget } from './store/budget.js';
import { Memo, TripleTable } from './store/triple-table.js';

/** A function, as its family knows it. Within one store, equal functions have equal edges. */
export type Edge = number;

/** The level of a terminal, below every variable. */
export const BOTTOM = 0x7fffffff;

/** What an edge leads to. Edges with the same `id` meet in one node, and differ at most in their `weight`. */
export type Vertex = { readonly id: number; readonly weight?: bigint } & (
  | { readonly value: bigint }
  /** Without a `level`, it is the exclusive or of its two children. */
  | { readonly level?: number; readonly low: Edge; readonly high: Edge }
);

/** A store of diagrams of one kind, over variables that are known by their level. */
export abstract class Family {
  abstract readonly zero: Edge;
  abstract readonly one: Edge;

  /** Each is a level and two children. Nodes 0 and 1 are the terminals of those values. */
  protected readonly nodes: TripleTable;
  protected readonly cofactors: Memo;

  constructor(readonly budget: Budget) {
    this.nodes = new TripleTable(budget);
    this.cofactors = new Memo(budget);
    this.nodes.intern(BOTTOM, 0, 0);
    this.nodes.intern(BOTTOM, 1, 0);
  }

  abstract variable(level: number): Edge;
  abstract and(f: Edge, g: Edge): Edge;
  abstract xor(f: Edge, g: Edge): Edge;
  /** `f` with the variable at `level` fixed. */
  abstract cofactor(f: Edge, level: number, value: boolean): Edge;

  not(f: Edge): Edge {
    return this.xor(f, this.one);
  }

  or(f: Edge, g: Edge): Edge {
    return this.not(this.and(this.not(f), this.not(g)));
  }

  ite(condition: Edge, then: Edge, otherwise: Edge): Edge {
    return this.or(this.and(condition, then), this.and(this.not(condition), otherwise));
  }

  exists(f: Edge, levels: readonly number[]): Edge {
    return levels.reduce((g, level) => this.or(this.cofactor(g, level, false), this.cofactor(g, level, true)), f);
  }

  /** Replaces variables by functions, all at once. */
  compose(f: Edge, replacements: readonly (readonly [level: number, by: Edge])[]): Edge {
    const topFirst = replacements.toSorted(([a], [b]) => a - b);
    const known = new Memo(this.budget);
    const from = (g: Edge, position: number): Edge => {
      if (position === topFirst.length || g === this.zero || g === this.one) return g;
      return known.recall(g, position, 0, () => {
        const [level, by] = topFirst[position];
        const [low, high] = [false, true].map((value) => from(this.cofactor(g, level, value), position + 1));
        return low === high ? low : this.ite(by, high, low);
      });
    };
    return from(f, 0);
  }

  levelOf(f: Edge): number {
    return this.nodes.first(f);
  }

  vertexOf(f: Edge): Vertex {
    const { nodes } = this;
    if (nodes.first(f) === BOTTOM) return { id: f, value: BigInt(nodes.second(f)) };
    return { id: f, level: nodes.first(f), low: nodes.second(f), high: nodes.third(f) };
  }
}
