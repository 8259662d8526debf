import type { Group, GroupOrder } from '../../bdd/reordering/group-order.js';
import type { Siftable } from '../../bdd/reordering/sifting.js';

/**
 * Moves runs of bits as one, but bit by bit. As groups of the kernel they would reserve memory for the worst case of
 * a whole swap, which is exponential in their width.
 */
export class RowOrder implements Siftable {
  /** `bits` has a group for each bit, and `groups` are the runs as they stand in it. */
  constructor(
    private readonly bits: GroupOrder,
    readonly groups: Group[],
  ) {}

  get size(): number {
    return this.bits.size;
  }

  nodeCountOf(group: Group): number {
    return this.bits.nodeCountOf(group);
  }

  interact(a: Group, b: Group): boolean {
    return this.bits.interact(a, b);
  }

  swap(position: number): boolean {
    const { bits, groups } = this;
    const [upper, lower] = [groups[position], groups[position + 1]];
    const start = bits.store.levelOfVariable[upper[0]];
    const rising = bits.groups.slice(start + upper.length, start + upper.length + lower.length);
    if (!bits.arrange(rising, start)) throw bits.store.outOfMemory();
    [groups[position], groups[position + 1]] = [lower, upper];
    return true;
  }

  move(from: number, to: number): number {
    for (let position = from; position < to; position++) this.swap(position);
    for (let position = from; position > to; position--) this.swap(position - 1);
    return to;
  }
}
