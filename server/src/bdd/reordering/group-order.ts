import type { Edge } from '../edge.js';
import { interactionOf, type Interaction } from './interaction.js';
import type { Kernel } from '../kernel.js';
import { LevelSwapper } from './level-swapper.js';

/** Variables on consecutive levels that move as one, such as a present bit and its next. */
export type Group = readonly number[];

/** The order as a list of groups that can be moved: what every reordering method works on. */
export class GroupOrder {
  /** Top first. */
  readonly groups: Group[];
  private readonly swapper: LevelSwapper;
  private readonly interaction: Interaction;

  /** Collects garbage and empties the cache. The kernel is of no other use until `finish`. */
  constructor(kernel: Kernel, roots: readonly Edge[], groups: readonly Group[]) {
    const { levelOfVariable } = kernel.store;
    kernel.cache.clear();
    kernel.collect(roots);
    this.groups = groups.toSorted((a, b) => levelOfVariable[a[0]] - levelOfVariable[b[0]]);
    this.interaction = interactionOf(kernel, roots);
    this.swapper = new LevelSwapper(kernel.store, roots);
  }

  /** Live inner nodes. */
  get size(): number {
    return this.swapper.store.used;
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
    const { swapper, groups } = this;
    const upper = groups[position];
    const lower = groups[position + 1];
    // A swap at most doubles a level, and a level takes part in one swap for each variable of the other group.
    const mostNew = 2 * (this.nodeCountOf(upper) + this.nodeCountOf(lower)) * 2 ** Math.max(upper.length, lower.length);
    if (!swapper.store.reserve(mostNew)) return false;
    for (const rising of lower) {
      for (let i = upper.length - 1; i >= 0; i--) {
        swapper.swap(swapper.store.levelOfVariable[upper[i]], this.interaction(upper[i], rising));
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

  finish(): void {
    this.swapper.finish();
  }
}
