import type { Bdd } from '../../bdd/bdd.js';
import type { BddManager } from '../../bdd/manager.js';

/** Working upward, each step touches only the top of what has been built; downward, a chain takes quadratic time. */
function bottomUp(manager: BddManager, operands: readonly Bdd[]): Bdd[] {
  return operands.toSorted((a, b) => manager.topLevel(b) - manager.topLevel(a));
}

/** Up to this many operands, quadratic time does no harm. */
const SHORT_LIST = 128;

/** A short list stays as it was written: people put the strongest constraints first, which keeps the rest small. */
function scheduled(manager: BddManager, operands: readonly Bdd[]): readonly Bdd[] {
  return operands.length > SHORT_LIST ? bottomUp(manager, operands) : operands;
}

export function conjunction(manager: BddManager, operands: readonly Bdd[]): Bdd {
  return manager.fold(scheduled(manager, operands), manager.true, (sofar, operand) => sofar.and(operand));
}

export function disjunction(manager: BddManager, operands: readonly Bdd[]): Bdd {
  return manager.fold(scheduled(manager, operands), manager.false, (sofar, operand) => sofar.or(operand));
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
