import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import type { Encoding } from '../encoding/encoding.js';
import { maximalSubset } from '../maximal-subset.js';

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
  const staysSought = (free: ReadonlySet<Variable>): boolean => {
    const kept = variables.filter((variable) => !free.has(variable));
    return encoding.confine(encoding.cube(kept, values), [...free]).entails(sought);
  };
  return maximalSubset(variables, (free) => encoding.manager.scope(() => staysSought(free)));
}
