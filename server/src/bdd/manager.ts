import type { Diagram } from '../protocol/diagram.js';
import { Bdd } from './bdd.js';
import { drawDiagram, type DrawingStyle } from './drawing.js';
import { FALSE, NO_EDGE, TRUE, type Edge } from './edge.js';
import { EventSet } from './event-set.js';
import type { Event } from './events.js';
import type { GroupOrder } from './reordering/group-order.js';
import { Housekeeper, type KernelOptions } from './housekeeper.js';
import type { Kernel } from './kernel.js';
import { MultiwayAnd } from './multiway.js';
import { selfCheck } from './self-check.js';
import { copyInto, plainNodeCount } from './shape.js';
import { cubeOf, type Literals } from './solutions.js';
import type { Renaming } from './substitute.js';

export interface NamedBdd {
  readonly name: string;
  readonly bdd: Bdd;
}

/** A shared store of reduced ordered BDDs. Variables are numbered from 0 as they are added, whatever their levels. */
export class BddManager {
  readonly false: Bdd;
  readonly true: Bdd;
  private readonly keeper: Housekeeper;
  private readonly mayReorder: boolean;

  constructor(options: KernelOptions) {
    this.keeper = new Housekeeper(options);
    this.mayReorder = options.strategy?.reorder !== 'none';
    this.false = new Bdd(this.keeper, FALSE);
    this.true = new Bdd(this.keeper, TRUE);
  }

  /** Whether the order may change between any two operations, when that is likely to pay. Off at first, and always under `none`. */
  get autoReorder(): boolean {
    return this.keeper.autoReorder;
  }

  set autoReorder(enabled: boolean) {
    this.keeper.autoReorder = enabled && this.mayReorder;
  }

  /** For an order that has merits other than size: it is not changed automatically below this many live nodes. */
  postponeReordering(nodes: number): void {
    this.keeper.policy.postponeUntil(nodes);
  }

  /** The variables, top first. */
  get order(): readonly number[] {
    return this.keeper.kernel.store.variableAtLevel;
  }

  /** Counts that do not depend on the machine. `nodes` includes garbage. */
  get statistics(): { readonly nodes: number; readonly steps: number; readonly reorderingSteps: number } {
    const { kernel, reorderingWork } = this.keeper;
    return { nodes: kernel.store.used, steps: kernel.cache.writes, reorderingSteps: reorderingWork };
  }

  /** The part of the memory budget that is claimed. It never shrinks. */
  get megabytes(): number {
    return this.keeper.kernel.store.claimedMegabytes;
  }

  levelOf(variable: number): number {
    return this.keeper.kernel.store.levelOfVariable[variable];
  }

  /** Adds a variable below all others. */
  addVariable(): number {
    return this.addGroup(1)[0];
  }

  /** Adds a few variables below all others. Reordering keeps them together, and in this order. */
  addGroup(size: number): number[] {
    const { levelOfVariable, variableAtLevel } = this.keeper.kernel.store;
    const group = Array.from({ length: size }, (_, i) => levelOfVariable.length + i);
    levelOfVariable.push(...group);
    variableAtLevel.push(...group);
    this.keeper.groups.push(group);
    return group;
  }

  /**
   * Runs `body`, then releases every handle that it made, except a `Bdd` or an array of them that it returns:
   * those pass to the enclosing scope.
   */
  scope<Result>(body: () => Result): Result {
    return this.keeper.roots.scope(body);
  }

  /** For as long as the present scope lasts, a way back into it from the scopes inside it. */
  presentScope(): <Result>(body: () => Result) => Result {
    return this.keeper.roots.presentScope();
  }

  /** For as long as the present scope lasts, a function that gives it handles from the scopes inside it. */
  holder(): (bdd: Bdd) => Bdd {
    const inScope = this.presentScope();
    return (bdd) => inScope(() => bdd.copy());
  }

  /** Like `Array.reduce`, and lets go of each step's handles as soon as it is done. */
  fold<Item>(items: Iterable<Item>, initial: Bdd, step: (sofar: Bdd, item: Item) => Bdd): Bdd {
    return this.scope(() => {
      let sofar = initial.copy();
      for (const item of items) {
        const before = sofar;
        sofar = this.scope(() => step(before, item).copy());
        before.release();
      }
      return sofar;
    });
  }

  variable(variable: number): Bdd {
    return this.derive(({ store }) => store.node(store.levelOfVariable[variable], FALSE, TRUE));
  }

  /** The conjunction of `literals`. */
  cube(literals: Literals): Bdd {
    return this.derive(({ store }) => cubeOf(store, literals));
  }

  /** The conjunction of `operands` in one pass over them all, or nothing if that takes more than `steps` steps. */
  andAll(operands: readonly Bdd[], steps: number): Bdd | undefined {
    const edge = this.keeper.run((kernel) => new MultiwayAnd(kernel, edgesOf(operands), steps).run());
    return edge === NO_EDGE ? undefined : Bdd.inScope(this.keeper, edge);
  }

  /** Functions of another manager. `variables` are all that they depend on, top first, and take the top levels here. */
  copy(source: BddManager, roots: readonly Bdd[], variables: readonly number[]): Bdd[] {
    const levels = new Map(variables.map((variable, level) => [variable, level]));
    const levelOf = (variable: number): number => {
      const level = levels.get(variable);
      if (level === undefined) throw new RangeError('A function depends on a variable that is not copied');
      return level;
    };
    const edges = this.keeper.run(({ store }) => copyInto(store, source.keeper.kernel.store, edgesOf(roots), levelOf));
    return edges.map((edge) => Bdd.inScope(this.keeper, edge));
  }

  /** The form in which quantifiers take their variables. */
  variableSet(variables: Iterable<number>): Bdd {
    return this.cube(new Map(Array.from(variables, (variable) => [variable, true])));
  }

  renaming(pairs: Iterable<readonly [from: number, to: number]>): Renaming {
    const targets = Int32Array.from(this.order.keys());
    for (const [from, to] of pairs) targets[from] = to;
    return { cacheKey: this.keeper.kernel.newCacheKey(), targets };
  }

  /** The bits that the events change were added in groups of two: present, then next. */
  eventSet(events: readonly Event<Bdd>[]): EventSet {
    return new EventSet(this.keeper, events);
  }

  /** The level of the top variable; below every level for a constant. */
  topLevel(f: Bdd): number {
    return this.keeper.kernel.store.level(f.edge);
  }

  /** Inner nodes of the shared diagram as a textbook draws it, without complement edges. */
  plainNodeCount(roots: readonly Bdd[]): number {
    return plainNodeCount(this.keeper.kernel.store, edgesOf(roots));
  }

  /** Nodes of the shared diagram with complement edges, and its one terminal: the figure in the literature. */
  storedNodeCount(roots: readonly Bdd[]): number {
    return this.keeper.kernel.marker.mark(edgesOf(roots)).length + 1;
  }

  draw(
    roots: readonly NamedBdd[],
    nameOf: (variable: number) => string,
    maxNodes: number,
    style: DrawingStyle = {},
  ): Diagram {
    const edges = roots.map(({ name, bdd }) => ({ name, edge: bdd.edge }));
    return drawDiagram(this.keeper.kernel, edges, nameOf, maxNodes, style);
  }

  /** Changes the order in place by `method`, such as `sift`, which must not use this manager or its handles. */
  reorder(method: (order: GroupOrder) => void): void {
    this.keeper.reorder(method);
  }

  /** Brings the groups of `variables` to the top, in this order. */
  setOrder(variables: readonly number[]): void {
    const groupOf = new Map(this.keeper.groups.flatMap((group) => group.map((variable) => [variable, group] as const)));
    const wanted = [...new Set(variables.map((variable) => groupOf.get(variable) ?? []))];
    this.reorder((order) => {
      if (!order.arrange(wanted)) throw order.store.outOfMemory();
    });
  }

  collect(): void {
    this.keeper.collect();
  }

  /** Throws unless the store is reduced, ordered and canonical. Returns how many handles hold nodes, to show leaks. */
  selfCheck(): number {
    const roots = this.keeper.roots.edges();
    selfCheck(this.keeper.kernel.store, roots);
    return roots.length;
  }

  private derive(operation: (kernel: Kernel) => Edge): Bdd {
    return Bdd.inScope(this.keeper, this.keeper.run(operation));
  }
}

function edgesOf(roots: readonly Bdd[]): Edge[] {
  return roots.map(({ edge }) => edge);
}
