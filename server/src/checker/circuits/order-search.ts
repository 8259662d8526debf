import type { GroupOrder } from '../../bdd/reordering/group-order.js';
import { sift } from '../../bdd/reordering/sifting.js';

/** A block stops moving in one direction once the diagram has grown by this factor. */
const BLOCK_GROWTH = 1.2;
/** A kick stops once the diagram has grown by this factor. */
const KICK_GROWTH = 1.5;
const LONGEST_BLOCK = 12;
const BLOCKS_PER_ROUND = 16;

/** A random number below `bound`. */
type Choose = (bound: number) => number;

/**
 * One round of a search beyond sifting, which is stuck where variables belong together. It sifts whole blocks, and if
 * that gains nothing, throws one somewhere else and sifts again. It ends no larger than it began, memory allowing.
 */
export function improveOrder(order: GroupOrder, choose: Choose): void {
  const count = order.groups.length;
  if (count < 3) return;
  const someBlock = (): Block => {
    const length = 1 + choose(1 + choose(Math.min(LONGEST_BLOCK, count - 1)));
    return new Block(order, choose(count - length + 1), length);
  };
  const before = order.size;
  for (let i = 0; i < BLOCKS_PER_ROUND; i++) someBlock().sift();
  const settled = { size: order.size, groups: [...order.groups] };
  if (settled.size >= before) for (let i = choose(3); i >= 0; i--) someBlock().kick(choose(count));
  sift(order);
  if (order.size > settled.size) order.arrange(settled.groups);
}

/** Neighbouring groups that move as one. */
class Block {
  constructor(
    private readonly order: GroupOrder,
    private start: number,
    private readonly length: number,
  ) {}

  sift(): void {
    const { order } = this;
    const home = this.start;
    let best = { start: home, size: order.size };
    for (const direction of [-1, 1]) {
      this.moveTo(home);
      while (order.size <= BLOCK_GROWTH * best.size && this.step(direction)) {
        if (order.size < best.size) best = { start: this.start, size: order.size };
      }
    }
    this.moveTo(best.start);
  }

  kick(goal: number): void {
    this.moveTo(goal, KICK_GROWTH * this.order.size);
  }

  private moveTo(goal: number, largestSize = Infinity): void {
    let moved = true;
    while (moved && this.start !== goal && this.order.size <= largestSize)
      moved = this.step(Math.sign(goal - this.start));
  }

  /** The neighbour on that side passes through the block. */
  private step(direction: number): boolean {
    const { order, start, length } = this;
    const [from, to] = direction < 0 ? [start - 1, start + length - 1] : [start + length, start];
    if (from < 0 || from >= order.groups.length || order.move(from, to) !== to) return false;
    this.start += direction;
    return true;
  }
}
