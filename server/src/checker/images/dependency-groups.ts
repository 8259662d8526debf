import type { Bdd } from '../../bdd/bdd.js';
import { groupBy } from '../../logic/collections.js';

/** Two groups merge only if they were founded about as early as each other, so at a like strength of dependency. */
const NEAR = 3;
/** A bit that more conjuncts than this read, such as a reset, says nothing about which belong together. */
const MOST_READERS = 256;

/** Stangier's Group heuristic, which finds modules without being told: conjuncts that share many bits go together. */
export function groupByDependency(conjuncts: readonly Bdd[]): Bdd[][] {
  const groupOf: (number | undefined)[] = [];
  const mergedInto: number[] = [];
  const find = (group: number): number =>
    mergedInto[group] === group ? group : (mergedInto[group] = find(mergedInto[group]));
  for (const [a, b] of pairsByDependency(conjuncts)) {
    const known = groupOf[a] ?? groupOf[b] ?? mergedInto.push(mergedInto.length) - 1;
    const [first, second] = [find((groupOf[a] ??= known)), find((groupOf[b] ??= known))];
    if (Math.abs(first - second) < NEAR) mergedInto[Math.max(first, second)] = Math.min(first, second);
  }
  return groupBy([...conjuncts.keys()], (i) => (groupOf[i] === undefined ? undefined : find(groupOf[i]))).map((group) =>
    group.map((i) => conjuncts[i]),
  );
}

/** The pairs of conjuncts that share bits, those that share most first. */
function pairsByDependency(conjuncts: readonly Bdd[]): [number, number][] {
  const reads = conjuncts.flatMap((conjunct, reader) => conjunct.support().map((bit) => ({ bit, reader })));
  const shared = new Map<number, number>();
  for (const readers of groupBy(reads, ({ bit }) => bit).filter(({ length }) => length <= MOST_READERS)) {
    readers.forEach((first, i) => {
      for (const second of readers.slice(i + 1)) {
        const pair = first.reader * conjuncts.length + second.reader;
        shared.set(pair, (shared.get(pair) ?? 0) + 1);
      }
    });
  }
  return [...shared]
    .sort((a, b) => b[1] - a[1])
    .map(([pair]) => [Math.floor(pair / conjuncts.length), pair % conjuncts.length]);
}
