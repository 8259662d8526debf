/**
 * A subset of `items` that `isFit` accepts, and to which no other can be added. They are tried in the order given.
 * Every subset of a fit set must be fit.
 */
export function maximalSubset<Item>(items: readonly Item[], isFit: (subset: ReadonlySet<Item>) => boolean): Item[] {
  const subset = new Set<Item>();
  // Most often a whole stretch fits, and one test shows it.
  const tryToAdd = (some: readonly Item[]): void => {
    for (const item of some) subset.add(item);
    if (some.length === 0 || isFit(subset)) return;
    for (const item of some) subset.delete(item);
    if (some.length === 1) return;
    tryToAdd(some.slice(0, some.length >> 1));
    tryToAdd(some.slice(some.length >> 1));
  };
  tryToAdd(items);
  return [...subset];
}
