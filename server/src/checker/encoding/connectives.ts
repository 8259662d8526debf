import type { Bdd } from '../../bdd/bdd.js';
import type { BddManager } from '../../bdd/manager.js';
import { bottomUp, conjunction } from './conjunction.js';

export function disjunction(manager: BddManager, operands: readonly Bdd[]): Bdd {
  return manager.scope(() =>
    conjunction(
      manager,
      operands.map((operand) => operand.not()),
    ).not(),
  );
}

export function parity(manager: BddManager, operands: readonly Bdd[]): Bdd {
  return manager.fold(bottomUp(manager, operands), manager.false, (sofar, operand) => sofar.xor(operand));
}

/** True where between `min` and `max` of the operands are. */
export function cardinality(manager: BddManager, min: number, max: number, operands: readonly Bdd[]): Bdd {
  const accepts = (count: number): Bdd => (min <= count && count <= max ? manager.true : manager.false);
  /** All counts from this one up get the same answer. */
  const ceiling = Math.max(0, max >= operands.length ? Math.min(min, operands.length) : max + 1);
  // given[k] is the answer in terms of the operands seen so far, if k of the others are true.
  let given = Array.from({ length: ceiling + 1 }, (_, count) => accepts(count));
  bottomUp(manager, operands).forEach((operand, seen) => {
    const before = given;
    given = before
      .slice(0, operands.length - seen)
      .map((otherwise, count) => operand.ite(before[Math.min(count + 1, ceiling)], otherwise));
    for (const bdd of before) bdd.release();
  });
  return given[0];
}
