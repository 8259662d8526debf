import type { Figure, FigureNode } from '../../../protocol/stepper.js';
import type { Recorder } from '../recorder.js';
import { isFork, subtreesOf, type Expansion, type Tree } from './decision-tree.js';
import type { NodeTable } from './node-table.js';

/** A decision tree in a figure of its own, all of it there from the present step on. */
export class DrawnTree {
  private readonly figure: Figure;
  private readonly indices: ReadonlyMap<Tree, number>;

  constructor(recorder: Recorder, { name, variables, root }: Expansion) {
    const trees = subtreesOf(root);
    this.indices = new Map(trees.map((tree, index) => [tree, index]));
    this.figure = recorder.figure(variables);
    this.figure.roots.push({ name, target: 0, since: recorder.now });
    this.figure.nodes = trees.map((tree) => {
      if (!isFork(tree)) return leaf(recorder, this.figure, tree.value);
      const branches = { low: this.indexOf(tree.low), high: this.indexOf(tree.high) };
      return { rank: tree.rank, name: tree.name, branches, since: recorder.now, inHand: [] };
    });
  }

  indexOf(tree: Tree): number {
    return this.indices.get(tree) as number;
  }

  nodeOf(tree: Tree): FigureNode {
    return this.figure.nodes[this.indexOf(tree)];
  }
}

/** The nodes of a table in a figure. Each is drawn, with all below it, when it is first asked for. */
export class DrawnTable {
  private readonly indices = new Map<number, number>();

  /** An inner node is named by `prefix` and its number. Without a prefix the figure shows no names. */
  constructor(
    protected readonly recorder: Recorder,
    private readonly figure: Figure,
    readonly table: NodeTable,
    private readonly prefix?: string,
  ) {}

  nameOf(node: number): string {
    return this.table.testAt(node) ? `${this.prefix ?? ''}${node}` : String(node);
  }

  nodeOf(node: number): FigureNode {
    return this.figure.nodes[this.indexOf(node)];
  }

  addRoot(name: string, node: number): void {
    this.figure.roots.push({ name, target: this.indexOf(node), since: this.recorder.now });
  }

  private indexOf(node: number): number {
    const index = this.indices.get(node) ?? this.figure.nodes.push(this.draw(node)) - 1;
    this.indices.set(node, index);
    return index;
  }

  private draw(node: number): FigureNode {
    const { recorder, figure } = this;
    const test = this.table.testAt(node);
    if (!test) return leaf(recorder, figure, node);
    const branches = { low: this.indexOf(test.low), high: this.indexOf(test.high) };
    const name = this.prefix === undefined ? undefined : this.nameOf(node);
    return { rank: test.rank, name, branches, since: recorder.now, inHand: [] };
  }
}

function leaf({ now }: Recorder, { variables }: Figure, value: number): FigureNode {
  return { rank: variables.length, value: value === 1 ? '1' : '0', since: now, inHand: [] };
}
