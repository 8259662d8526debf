import type { Bdd } from '../../bdd/bdd.js';
import type { BddManager } from '../../bdd/manager.js';
import { groupBy } from '../../logic/collections.js';
import type { Flow } from './clustering.js';
import type { Partition } from './partitions.js';

/** The names of the instances from `main` down. */
export type ModulePath = readonly string[];

interface Entry {
  readonly cluster: Bdd;
  readonly module: ModulePath;
  /** The bits that it reads and that the image quantifies. */
  readonly bits: readonly number[];
}

/**
 * Stangier's dynamic schedule: a module's own clusters, then its instances. Among either, the next is the one whose
 * quantifiable bits end highest in the order, so that AndExist soon turns into a plain conjunction.
 */
export function scheduleByModule(manager: BddManager, { clusters, modules }: Partition, flow: Flow): Bdd[] {
  const entries = clusters.map((cluster, i) => ({
    cluster,
    module: modules[i],
    bits: cluster.support().filter((bit) => flow.quantified.has(bit)),
  }));
  const readersLeft = readerCounts(entries);
  const deepestQuantified = (part: readonly Entry[]): number => {
    let deepest = -1;
    for (const [bit, readers] of readerCounts(part)) {
      if (readers === readersLeft.get(bit)) deepest = Math.max(deepest, manager.levelOf(bit));
    }
    return deepest < 0 ? Infinity : deepest;
  };
  const highestFirst = (parts: Entry[][], take: (part: Entry[]) => void): void => {
    while (parts.length > 0) {
      const depths = parts.map(deepestQuantified);
      take(parts.splice(depths.indexOf(depths.reduce((a, b) => Math.min(a, b))), 1)[0]);
    }
  };

  const scheduled: Bdd[] = [];
  const visit = (part: readonly Entry[], depth: number): void => {
    const own = part.filter(({ module }) => module.length === depth);
    highestFirst(
      own.map((entry) => [entry]),
      ([{ cluster, bits }]) => {
        scheduled.push(cluster);
        for (const bit of bits) readersLeft.set(bit, (readersLeft.get(bit) ?? 0) - 1);
      },
    );
    const below = part.filter(({ module }) => module.length > depth);
    highestFirst(
      groupBy(below, ({ module }) => module[depth]),
      (instance) => visit(instance, depth + 1),
    );
  };
  visit(entries, 0);
  return scheduled;
}

function readerCounts(entries: readonly Entry[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { bits } of entries) for (const bit of bits) counts.set(bit, (counts.get(bit) ?? 0) + 1);
  return counts;
}
