import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import type { Encoding } from '../encoding/encoding.js';

/**
 * Variables that can take any values at once while the others keep theirs, and the assignment stays in `sought`.
 * No other can be added to them. They are tried in the order given.
 */
export function maximalFreeSet(
  encoding: Encoding,
  sought: Bdd,
  values: Valuation,
  variables: readonly Variable[],
): Variable[] {
  const free = new Set<Variable>();
  const staysSought = (): boolean => {
    const kept = encoding.cube(
      variables.filter((variable) => !free.has(variable)),
      values,
    );
    return encoding.confine(kept, [...free]).entails(sought);
  };
  /** Most often a whole stretch is free, and one test shows it. */
  const tryToFree = (some: readonly Variable[]): void => {
    for (const variable of some) free.add(variable);
    if (some.length === 0 || encoding.manager.scope(staysSought)) return;
    for (const variable of some) free.delete(variable);
    if (some.length === 1) return;
    tryToFree(some.slice(0, some.length >> 1));
    tryToFree(some.slice(some.length >> 1));
  };
  tryToFree(variables);
  return [...free];
}
