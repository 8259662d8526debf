import type { Budget } from './budget.js';

const FIRST_CAPACITY = 64;
const ABSENT = -1;

/** Numbers triples of 32-bit integers from 0, equal ones alike. Every family keeps its nodes in one. */
export class TripleTable {
  size = 0;
  /** For each triple its three parts, and the next triple of its bucket. */
  private words = new Int32Array(4 * FIRST_CAPACITY);
  private buckets = new Int32Array(FIRST_CAPACITY).fill(ABSENT);

  constructor(private readonly budget: Budget) {}

  first(index: number): number {
    return this.words[4 * index];
  }

  second(index: number): number {
    return this.words[4 * index + 1];
  }

  third(index: number): number {
    return this.words[4 * index + 2];
  }

  intern(a: number, b: number, c: number): number {
    const { words } = this;
    for (let index = this.buckets[this.bucketOf(a, b, c)]; index !== ABSENT; index = words[4 * index + 3]) {
      if (words[4 * index] === a && words[4 * index + 1] === b && words[4 * index + 2] === c) return index;
    }
    this.budget.spend();
    if (this.size === this.buckets.length) this.grow();
    const index = this.size++;
    this.words[4 * index] = a;
    this.words[4 * index + 1] = b;
    this.words[4 * index + 2] = c;
    this.link(index);
    return index;
  }

  private bucketOf(a: number, b: number, c: number): number {
    const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
    return (mixed ^ (mixed >>> 15)) & (this.buckets.length - 1);
  }

  private link(index: number): void {
    const bucket = this.bucketOf(this.first(index), this.second(index), this.third(index));
    this.words[4 * index + 3] = this.buckets[bucket];
    this.buckets[bucket] = index;
  }

  private grow(): void {
    const words = new Int32Array(2 * this.words.length);
    words.set(this.words);
    this.words = words;
    this.buckets = new Int32Array(2 * this.buckets.length).fill(ABSENT);
    for (let index = 0; index < this.size; index++) this.link(index);
  }
}

/** The results of an operation on up to three integers. It forgets nothing. */
export class Memo {
  private readonly keys: TripleTable;
  /** Each result plus one, so that 0 means none yet. */
  private results = new Int32Array(FIRST_CAPACITY);

  constructor(budget: Budget) {
    this.keys = new TripleTable(budget);
  }

  recall(a: number, b: number, c: number, compute: () => number): number {
    const key = this.keys.intern(a, b, c);
    if (key === this.results.length) {
      const results = new Int32Array(2 * key);
      results.set(this.results);
      this.results = results;
    }
    if (this.results[key] === 0) {
      const result = compute();
      this.results[key] = result + 1;
    }
    return this.results[key] - 1;
  }
}
