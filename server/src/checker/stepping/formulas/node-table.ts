export interface Test {
  readonly rank: number;
  readonly low: number;
  readonly high: number;
}

export interface Made {
  readonly node: number;
  readonly outcome: 'redundant' | 'found' | 'added';
}

/** A reduced ordered diagram. */
export interface Rooted {
  readonly table: NodeTable;
  readonly root: number;
}

/** The textbook's node table T with its inverse H. Nodes 0 and 1 are the leaves. It shares nothing with the kernel. */
export class NodeTable {
  private readonly tests: (Test | undefined)[] = [undefined, undefined];
  private readonly inverse = new Map<string, number>();

  get innerNodes(): number {
    return this.inverse.size;
  }

  /** Nothing for a leaf. */
  testAt(node: number): Test | undefined {
    return this.tests[node];
  }

  mk(rank: number, low: number, high: number): Made {
    if (low === high) return { node: low, outcome: 'redundant' };
    const key = `${rank} ${low} ${high}`;
    const known = this.inverse.get(key);
    if (known !== undefined) return { node: known, outcome: 'found' };
    const node = this.tests.push({ rank, low, high }) - 1;
    this.inverse.set(key, node);
    return { node, outcome: 'added' };
  }
}

/** Whether they are isomorphic, which for reduced diagrams is whether they have the same function. */
export function isSameDiagram(a: Rooted, b: Rooted): boolean {
  const partners = new Map<number, number>();
  const match = (u: number, v: number): boolean => {
    if (partners.has(u)) return partners.get(u) === v;
    partners.set(u, v);
    const [s, t] = [a.table.testAt(u), b.table.testAt(v)];
    return s && t ? s.rank === t.rank && match(s.low, t.low) && match(s.high, t.high) : !s && !t && u === v;
  };
  return match(a.root, b.root);
}
