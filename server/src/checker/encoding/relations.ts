import type { Bdd } from '../../bdd/bdd.js';
import { endsOf, type Variable } from '../../logic/expression.js';
import type { Encoding } from './encoding.js';

/** A step of `first` and then one of `second`. Both lead from the first half of `variables` to the second. */
export function composition(encoding: Encoding, variables: readonly Variable[], first: Bdd, second: Bdd): Bdd {
  const { manager } = encoding;
  const [from, to] = endsOf(variables);
  const via = encoding.spareBits(encoding.digitsOfAll(to));
  const through = (relation: Bdd, end: readonly Variable[]): Bdd =>
    relation.compose(new Map(encoding.digitsOfAll(end).map((digit, i) => [digit, manager.variable(via[i])])));
  return through(encoding.confine(first, to), to).andExists(through(second, from), manager.variableSet(via));
}

/** One or more steps. Each squaring doubles the length of the paths that are covered. */
export function transitiveClosure(encoding: Encoding, variables: readonly Variable[], step: Bdd): Bdd {
  for (let paths = encoding.confine(step, variables); ;) {
    const shorter = paths;
    paths = encoding.manager.scope(() => shorter.or(composition(encoding, variables, shorter, shorter)));
    if (paths.equals(shorter)) return paths;
    shorter.release();
  }
}
