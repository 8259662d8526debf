import { MAX_NODES, hashOf, type Edge } from './edge.js';
import { OutOfMemory } from './errors.js';
import { FREE_LEVEL, HIGH, LEVEL, LOW, NEXT, TERMINAL_LEVEL } from './node-layout.js';

const FIRST_CAPACITY = 1 << 10;
/** Four words, a bucket, a place in a traversal, and a share of the cache. */
const BYTES_PER_NODE = 32;

/** Where the node that `edge` points to starts in `NodeStore.words`. */
export function offsetOf(edge: Edge): number {
  return (edge >> 1) << 2;
}

/**
 * The nodes, their unique table and the variable order. A low edge is never complemented, which makes each function
 * one edge. Making a node may replace `words`, so read it afresh after any call that can.
 */
export class NodeStore {
  words = new Int32Array(4 * FIRST_CAPACITY);
  /** Nodes at and past this index have never been used. */
  top = 1;
  /** Inner nodes, with those that are garbage. */
  used = 0;
  readonly levelOfVariable: number[] = [];
  readonly variableAtLevel: number[] = [];
  private buckets = new Int32Array(FIRST_CAPACITY);
  private firstFree = 0;
  private newest = -1;
  readonly maxCapacity: number;

  constructor(private readonly megabytes: number) {
    this.maxCapacity = Math.min(MAX_NODES, Math.floor((megabytes * 2 ** 20) / BYTES_PER_NODE));
    this.words[LEVEL] = TERMINAL_LEVEL;
  }

  get capacity(): number {
    return this.words.length >> 2;
  }

  get canGrow(): boolean {
    return this.capacity < this.maxCapacity;
  }

  /** The part of the budget that the store has claimed. */
  get claimedMegabytes(): number {
    return (this.capacity * BYTES_PER_NODE) / 2 ** 20;
  }

  get spareMegabytes(): number {
    return this.megabytes - this.claimedMegabytes;
  }

  level(edge: Edge): number {
    return this.words[offsetOf(edge) + LEVEL];
  }

  variable(edge: Edge): number {
    return this.variableAtLevel[this.level(edge)];
  }

  low(edge: Edge): Edge {
    return this.words[offsetOf(edge) + LOW] ^ (edge & 1);
  }

  high(edge: Edge): Edge {
    return this.words[offsetOf(edge) + HIGH] ^ (edge & 1);
  }

  /** The negative cofactor by the variable at `level`, which is not below the top of `edge`. */
  lowAt(edge: Edge, level: number): Edge {
    return this.level(edge) === level ? this.low(edge) : edge;
  }

  highAt(edge: Edge, level: number): Edge {
    return this.level(edge) === level ? this.high(edge) : edge;
  }

  /** The function that is `low` or `high` as the variable at `level`, above them both, is false or true. */
  node(level: number, low: Edge, high: Edge): Edge {
    if (low === high) return low;
    const complement = low & 1;
    low ^= complement;
    high ^= complement;
    const { words, buckets } = this;
    const hash = hashOf(level, low, high);
    // The newest node has no parent yet, which saves most new nodes a search through cold memory.
    const first = high >> 1 === this.newest || low >> 1 === this.newest ? 0 : buckets[hash & (buckets.length - 1)];
    for (let index = first; index !== 0; index = words[4 * index + NEXT]) {
      const at = 4 * index;
      if (words[at + LOW] === low && words[at + HIGH] === high && words[at + LEVEL] === level) {
        return (index << 1) | complement;
      }
    }
    return (this.insert(level, low, high, hash) << 1) | complement;
  }

  private insert(level: number, low: Edge, high: Edge, hash: number): number {
    if (this.used + 1 === this.capacity) this.grow();
    const index = this.allocate(level, low, high);
    const bucket = hash & (this.buckets.length - 1);
    this.words[4 * index + NEXT] = this.buckets[bucket];
    return (this.buckets[bucket] = this.newest = index);
  }

  /** A node outside the unique table. There must be room for it. */
  allocate(level: number, low: Edge, high: Edge): number {
    const { words } = this;
    let index = this.firstFree;
    if (index === 0) index = this.top++;
    else this.firstFree = words[4 * index + NEXT];
    words[4 * index + LEVEL] = level;
    words[4 * index + LOW] = low;
    words[4 * index + HIGH] = high;
    this.used++;
    return index;
  }

  /** Frees a node that is outside the unique table. */
  free(index: number): void {
    this.words[4 * index + LEVEL] = FREE_LEVEL;
    this.words[4 * index + NEXT] = this.firstFree;
    this.firstFree = index;
    this.used--;
  }

  /** Makes room for `count` more nodes, if the budget allows. The unique table is out of date until `rehash`. */
  reserve(count: number): boolean {
    const needed = this.used + count + 1;
    if (needed <= this.capacity) return true;
    if (needed > this.maxCapacity) return false;
    let words: Int32Array<ArrayBuffer>;
    try {
      words = new Int32Array(4 * Math.min(this.maxCapacity, 2 ** Math.ceil(Math.log2(needed))));
    } catch {
      return false;
    }
    words.set(this.words);
    this.words = words;
    return true;
  }

  /** Doubles the capacity, or comes as near to that as the budget allows. */
  grow(): void {
    if (!this.reserve(this.capacity - this.used)) throw this.outOfMemory();
    this.rehash();
  }

  outOfMemory(): OutOfMemory {
    return new OutOfMemory(this.megabytes, this.used);
  }

  /** Rebuilds the unique table and the free list from the nodes themselves. */
  rehash(): void {
    const size = 2 ** Math.ceil(Math.log2(this.capacity));
    const buckets = (this.buckets = size === this.buckets.length ? this.buckets.fill(0) : new Int32Array(size));
    const { words } = this;
    while (words[4 * (this.top - 1) + LEVEL] === FREE_LEVEL) this.top--;
    let firstFree = 0;
    let used = 0;
    for (let index = this.top - 1; index > 0; index--) {
      const at = 4 * index;
      if (words[at + LEVEL] === FREE_LEVEL) {
        words[at + NEXT] = firstFree;
        firstFree = index;
      } else {
        const bucket = hashOf(words[at + LEVEL], words[at + LOW], words[at + HIGH]) & (size - 1);
        words[at + NEXT] = buckets[bucket];
        buckets[bucket] = index;
        used++;
      }
    }
    this.firstFree = firstFree;
    this.newest = -1;
    this.used = used;
  }
}
