import type { Expression, Fault } from '../../../logic/expression.js';
import type { Span } from '../../../protocol/problem.js';
import { type Meaning, type Operand, type Scalar, type SetMeaning } from './meaning.js';
import { joinDigits } from './old-booleans.js';
import type { ValueSet } from './sets.js';
import type { Typing } from './typing.js';

/** A condition without which there is no value. */
export interface Requirement {
  readonly condition: Expression;
  readonly fault: Fault;
}

/**
 * The first of `arms` whose condition holds. The last arm has none: it is taken when no other is, provided that
 * `last` is met.
 */
export function choose(
  typing: Typing,
  conditions: readonly Expression[],
  arms: readonly Operand[],
  last?: Requirement,
): Meaning {
  const [{ meaning: model }] = arms;
  const consequence = 'they cannot be values of one choice';
  const stranger = arms.find(({ meaning }) => !sameShape(model, meaning));
  if (stranger) typing.clash(arms[0], stranger, consequence);
  if (model.kind === 'array') {
    const elementsAt = (i: number): Operand[] =>
      arms.map(({ meaning, span }) => ({ meaning: (meaning as typeof model).elements[i], span }));
    return { ...model, elements: model.elements.map((_, i) => choose(typing, conditions, elementsAt(i), last)) };
  }

  const { builder } = typing;
  const aligned = typing.align(arms) as Operand<Scalar | SetMeaning>[];
  const sort = typing.commonSort(aligned, consequence);
  const digits = joinDigits(aligned.map(({ meaning }) => meaning.digits));
  if (aligned.every(({ meaning }) => meaning.kind === 'scalar')) {
    const values = aligned.map(({ meaning }) => (meaning as Scalar).expression);
    const final = values[conditions.length];
    const expression = conditions.reduceRight(
      (otherwise, condition, i) => builder.ite(condition, values[i], otherwise),
      last ? builder.guard(last.condition, final, last.fault) : final,
    );
    return { kind: 'scalar', sort, digits, expression };
  }
  const sets = aligned.map((arm) => typing.set(arm, 'a choice between sets').set);
  const final = sets[conditions.length];
  const set = conditions.reduceRight<ValueSet>(
    (otherwise, condition, i) => ({ kind: 'ite', condition, parts: [sets[i], otherwise] }),
    last ? { kind: 'guard', ...last, parts: [final] } : final,
  );
  return { kind: 'set', sort, digits, set };
}

/** Whether both are arrays with the same indices, or neither is an array. */
export function sameShape(a: Meaning, b: Meaning): boolean {
  if (a.kind !== 'array' || b.kind !== 'array') return a.kind !== 'array' && b.kind !== 'array';
  return a.first === b.first && a.elements.length === b.elements.length;
}

/** `case … esac` and `? :`, from their operands in the order of the text. */
export function caseOf(typing: Typing, operands: readonly Operand[], span: Span): Meaning {
  const isCondition = (i: number): boolean => i % 2 === 0 && i < operands.length - 1;
  const conditions = operands.filter((_, i) => isCondition(i)).map((operand) => typing.boolean(operand, 'a condition'));
  const arms = operands.filter((_, i) => !isCondition(i));
  if (arms.length > conditions.length) return choose(typing, conditions, arms);
  const keyword = { start: span.start, end: span.start + 'case'.length };
  const fault = { code: 'case-not-exhaustive', span: keyword, message: 'This `case` has no arm that applies' };
  return choose(typing, conditions.slice(0, -1), arms, { condition: conditions[conditions.length - 1], fault });
}

/** `{a, b}` and `a union b`. */
export function unionOf(typing: Typing, operands: readonly Operand[]): Meaning {
  if (operands.length === 1) return operands[0].meaning;
  const parts = typing.align(
    operands.map((operand) => ({ meaning: typing.set(operand, 'a set'), span: operand.span })),
  );
  return {
    kind: 'set',
    sort: typing.commonSort(parts, 'they cannot be in one set'),
    digits: joinDigits(parts.map(({ meaning }) => meaning.digits)),
    set: { kind: 'union', parts: parts.map(({ meaning }) => meaning.set) },
  };
}
