import { TRUE, type Edge } from '../edge.js';
import { interactionOf, type Interaction } from './interaction.js';
import type { Kernel } from '../kernel.js';
import type { NodeStore } from '../store.js';
import { LevelSwapper } from './level-swapper.js';

/** Variables on consecutive levels that move as one, such as a present bit and its next. */
export type Group = readonly number[];

/** The order as a list of groups that can be moved: what every reordering method works on. */
export class GroupOrder {
  /** Top first. */
  readonly groups: Group[];
  readonly store: NodeStore;
  private readonly swapper: LevelSwapper;
  private readonly interaction: Interaction;

  /** Collects garbage and empties the cache. The kernel is of no other use until `finish`. */
  constructor(
    kernel: Kernel,
    readonly roots: readonly Edge[],
    groups: readonly Group[],
  ) {
    const { levelOfVariable } = kernel.store;
    this.store = kernel.store;
    kernel.cache.clear();
    kernel.collect(roots);
    this.groups = groups.toSorted((a, b) => levelOfVariable[a[0]] - levelOfVariable[b[0]]);
    this.interaction = interactionOf(kernel, roots);
    this.swapper = new LevelSwapper(kernel.store, roots);
  }

  /** Live inner nodes. */
  get size(): number {
    return this.store.used;
  }

  /** Nodes visited so far. */
  get work(): number {
    return this.swapper.work;
  }

  nodeCountOf(group: Group): number {
    let count = 0;
    for (const variable of group) count += this.swapper.nodeCountOf(variable);
    return count;
  }

  interact(a: Group, b: Group): boolean {
    for (const x of a) for (const y of b) if (this.interaction(x, y)) return true;
    return false;
  }

  /** Exchanges the group at `position` with the one below it. Does nothing, and says so, if memory might run out. */
  swap(position: number): boolean {
    const { swapper, store, groups } = this;
    const upper = groups[position];
    const lower = groups[position + 1];
    // A swap at most doubles a level, and a level takes part in one swap for each variable of the other group.
    const mostNew = 2 * (this.nodeCountOf(upper) + this.nodeCountOf(lower)) * 2 ** Math.max(upper.length, lower.length);
    if (!store.reserve(mostNew)) return false;
    for (const rising of lower) {
      for (let i = upper.length - 1; i >= 0; i--) {
        swapper.swap(store.levelOfVariable[upper[i]], this.interaction(upper[i], rising));
      }
    }
    groups[position] = lower;
    groups[position + 1] = upper;
    return true;
  }

  /** Returns where the group ends up, which is short of `to` only if memory is. */
  move(from: number, to: number): number {
    let position = from;
    while (position < to && this.swap(position)) position++;
    while (position > to && this.swap(position - 1)) position--;
    return position;
  }

  /** Brings `groups`, none of which is above `start`, to the positions from there on. Says whether memory allowed it. */
  arrange(groups: readonly Group[], start = 0): boolean {
    return groups.every((group, i) => this.move(this.groups.indexOf(group, start + i), start + i) === start + i);
  }

  /** The position of the group of the top variable of `edge`; past the last for a constant. Good until the next swap. */
  locator(): (edge: Edge) => number {
    const positions = new Int32Array(this.store.variableAtLevel.length);
    this.groups.forEach((group, position) => {
      for (const variable of group) positions[variable] = position;
    });
    return (edge) => (edge <= TRUE ? this.groups.length : positions[this.variableOf(edge)]);
  }

  /** Stands in for `NodeStore.variable`, which does not work until `finish`. */
  variableOf(edge: Edge): number {
    return this.swapper.variableOf(edge);
  }

  /** Counts work that a method has done elsewhere. */
  charge(work: number): void {
    this.swapper.work += work;
  }

  finish(): void {
    this.swapper.finish();
  }
}
