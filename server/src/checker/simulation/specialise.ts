import { ExpressionBuilder } from '../../logic/builder.js';
import type { Environment } from '../../logic/evaluator.js';
import type { Expression, Reference } from '../../logic/expression.js';
import { referenceRewriter } from '../../logic/rewrite.js';
import { domainHas, type Value } from '../../logic/types.js';
import { conjunctsOf } from '../images/event-splitting.js';

/** Each round passes over all that is left. What a longer chain of assignments leaves is done by the diagrams. */
const MOST_ROUNDS = 16;

export interface Specialised {
  /** The values that were given, and those that follow plainly from them. */
  readonly known: Required<Environment>;
  /** With `known`, these say what the conditions said. */
  readonly rest: readonly Expression[];
}

/**
 * Puts values into a conjunction and folds it, then does the same with the values that this forces. So a product of two
 * wide variables becomes a number before any diagram is built for it.
 */
export function specialise(conditions: readonly Expression[], given: Environment): Specialised {
  // The model's own builder would keep the expressions of every step for good.
  const builder = new ExpressionBuilder();
  const known = { current: [...given.current], next: [...(given.next ?? [])] };
  const learn = (conjunct: Expression): boolean => {
    const forced = forcedBy(conjunct);
    if (!forced) return false;
    const [{ op, variable }, value] = forced;
    if (known[op][variable.index] !== undefined || !domainHas(variable.domain, value)) return false;
    known[op][variable.index] = value;
    return true;
  };
  let rest = conditions;
  for (let round = 0, hasLearnt = true; hasLearnt && round < MOST_ROUNDS; round++) {
    const withValues = referenceRewriter(builder, ({ op, variable, type }) => {
      const value = known[op][variable.index];
      return value === undefined ? builder[op](variable) : builder.constantOf(value, type);
    });
    const conjuncts = conjunctsOf(rest.map(withValues));
    rest = conjuncts.filter((conjunct) => !learn(conjunct));
    hasLearnt = rest.length < conjuncts.length;
  }
  return { known, rest };
}

/** The value that `conjunct` gives to a variable, if that is all that it says. */
function forcedBy(conjunct: Expression): [Reference, Value] | undefined {
  if ('variable' in conjunct) return [conjunct, true];
  const reference = conjunct.operands.find((operand) => 'variable' in operand);
  if (reference && conjunct.op === 'not') return [reference, false];
  const constant = conjunct.operands.find((operand) => operand.op === 'constant');
  return reference && constant && conjunct.op === 'equal' ? [reference, constant.value] : undefined;
}
