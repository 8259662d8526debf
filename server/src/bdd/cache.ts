import { EDGE_BITS, NO_EDGE, hashOf, type Edge } from './edge.js';

/** The operators that the cache tells apart: fifteen at most. An empty entry has operator 0. */
export const Op = {
  and: 1,
  xor: 2,
  ite: 3,
  intersects: 4,
  exists: 5,
  andExists: 6,
  restrict: 7,
  simplify: 8,
  compose: 9,
  rename: 10,
  successors: 11,
  predecessors: 12,
  anyEvent: 13,
  saturate: 14,
} as const;

const FIRST_ENTRIES = 1 << 10;
const WRITES_PER_TICK = 1 << 12;
const EDGE_MASK = (1 << EDGE_BITS) - 1;

/** Results of recent operations, direct-mapped. `f` is an edge; `g` and `h` are edges, or else negative. */
export class OperationCache {
  /** Results computed so far: the measure of work that does not depend on the machine. */
  writes = 0;
  private words = new Int32Array(4 * FIRST_ENTRIES);
  private mask = FIRST_ENTRIES - 1;
  private untilTick = WRITES_PER_TICK;

  /** `tick` is called every few thousand writes, and may throw to abandon the operation under way. */
  constructor(private readonly tick: () => void) {}

  get entries(): number {
    return this.mask + 1;
  }

  find(op: number, f: Edge, g: Edge, h: Edge): Edge {
    const key = f | (op << EDGE_BITS);
    const at = (hashOf(key, g, h) & this.mask) << 2;
    const { words } = this;
    return words[at] === key && words[at + 1] === g && words[at + 2] === h ? words[at + 3] : NO_EDGE;
  }

  /** Returns `result`. */
  store(op: number, f: Edge, g: Edge, h: Edge, result: Edge): Edge {
    this.write(f | (op << EDGE_BITS), g, h, result);
    this.countStep();
    return result;
  }

  /** Counts a result that is not stored here. */
  countStep(): void {
    if (--this.untilTick > 0) return;
    this.untilTick = WRITES_PER_TICK;
    this.writes += WRITES_PER_TICK;
    this.tick();
  }

  /** Keeps the entries. `entries` is a power of two. */
  resize(entries: number): void {
    const old = this.words;
    this.words = new Int32Array(4 * entries);
    this.mask = entries - 1;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at] !== 0) this.write(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
  }

  clear(): void {
    this.words.fill(0);
  }

  /** Drops each entry that mentions a node which is about to be freed. */
  retain(isLive: (edge: Edge) => boolean): void {
    const { words } = this;
    for (let at = 0; at < words.length; at += 4) {
      const live =
        words[at] !== 0 &&
        isLive(words[at + 3]) &&
        isLive(words[at] & EDGE_MASK) &&
        (words[at + 1] < 0 || isLive(words[at + 1])) &&
        (words[at + 2] < 0 || isLive(words[at + 2]));
      if (!live) words[at] = 0;
    }
  }

  private write(key: number, g: Edge, h: Edge, result: Edge): void {
    const at = (hashOf(key, g, h) & this.mask) << 2;
    const { words } = this;
    words[at] = key;
    words[at + 1] = g;
    words[at + 2] = h;
    words[at + 3] = result;
  }
}
