import { OperationCache } from './cache.js';
import type { Edge } from './edge.js';
import { Marker } from './marker.js';
import { FREE_LEVEL, LEVEL } from './node-layout.js';
import { NodeStore } from './store.js';

/** Past this the cache grows only with the store, however busy it is. */
const BUSY_CACHE_ENTRIES = 1 << 22;
const BYTES_PER_CACHE_ENTRY = 16;

/** What the recursive operations share. */
export class Kernel {
  readonly store: NodeStore;
  readonly cache: OperationCache;
  readonly marker: Marker;
  readonly maxCacheBytes: number;
  private writesAtResize = 0;
  private lastKey = 0;

  constructor(megabytes: number, tick: () => void) {
    this.store = new NodeStore(megabytes);
    this.marker = new Marker(this.store);
    this.maxCacheBytes = (megabytes * 2 ** 20) / 4;
    this.cache = new OperationCache(() => {
      this.fitCache();
      tick();
    });
  }

  /** A number that stands for something other than an edge in a cache entry, and is never given out again. */
  newCacheKey(): number {
    return --this.lastKey;
  }

  /** Frees every node that is not below `roots`. */
  collect(roots: Iterable<Edge>): void {
    const { store, marker } = this;
    if (marker.mark(roots).length === store.used) return;
    this.cache.retain(marker.isMarked);
    for (let index = 1; index < store.top; index++) {
      if (!marker.isMarked(index << 1)) store.words[4 * index + LEVEL] = FREE_LEVEL;
    }
    store.rehash();
  }

  /** Quantification can fill the cache without making nodes, and then a small cache costs exponential time. */
  private fitCache(): void {
    const { cache, store } = this;
    const busy = cache.writes - this.writesAtResize > 16 * cache.entries && cache.entries < BUSY_CACHE_ENTRIES;
    if (
      (busy || cache.entries < store.capacity / 2) &&
      2 * cache.entries * BYTES_PER_CACHE_ENTRY <= this.maxCacheBytes
    ) {
      cache.resize(2 * cache.entries);
      this.writesAtResize = cache.writes;
    }
  }
}
