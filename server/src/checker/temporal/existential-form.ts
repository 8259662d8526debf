import type { ExpressionBuilder } from '../../logic/builder.js';
import { isConstant, type Expression } from '../../logic/expression.js';
import type { Bounds, Formula } from '../../logic/temporal.js';

/** CTL with three temporal operators, all existential. Subformulas are shared. */
export type Existential =
  | { readonly op: 'atom'; readonly condition: Expression }
  | { readonly op: 'not'; readonly operand: Existential }
  | { readonly op: 'and'; readonly operands: readonly Existential[] }
  | { readonly op: 'EU'; readonly stay: Existential; readonly goal: Existential }
  | { readonly op: 'EG'; readonly stay: Existential }
  | Walk;

/** On some path `stay` holds until `exit` does, or until `steps` steps have been taken and `goal` holds. */
export interface Walk {
  readonly op: 'walk';
  readonly steps: number;
  readonly stay: Existential;
  readonly exit: Existential;
  readonly goal: Existential;
}

export function not(operand: Existential): Existential {
  return operand.op === 'not' ? operand.operand : { op: 'not', operand };
}

export function isTrue(formula: Existential): boolean {
  return formula.op === 'atom' && isConstant(formula.condition, true);
}

/** Formulas that are `known` keep the form that they have, so that their labels are shared. */
export function toExistential(
  builder: ExpressionBuilder,
  root: Formula,
  known = new Map<Formula, Existential>(),
): Existential {
  const always: Existential = { op: 'atom', condition: builder.true };
  const never = not(always);
  const and = (operands: Existential[]): Existential => ({ op: 'and', operands });
  const or = (operands: Existential[]): Existential => not(and(operands.map(not)));
  const walk = (steps: number, stay: Existential, exit: Existential, goal: Existential): Existential => ({
    op: 'walk',
    steps,
    stay,
    exit,
    goal,
  });
  const until = (stay: Existential, goal: Existential, bounds?: Bounds): Existential =>
    bounds ? walk(bounds.from, stay, never, walk(bounds.to - bounds.from, stay, goal, goal)) : { op: 'EU', stay, goal };
  const globally = (stay: Existential, bounds?: Bounds): Existential =>
    bounds ? walk(bounds.from, always, never, walk(bounds.to - bounds.from, stay, never, stay)) : { op: 'EG', stay };
  /** On some path, `p` until `q` is false. */
  const notUntil = (p: Existential, q: Existential, bounds?: Bounds): Existential => {
    const neither = and([not(p), not(q)]);
    if (!bounds) return or([until(not(q), neither), globally(not(q))]);
    return walk(bounds.from, always, not(p), walk(bounds.to - bounds.from, not(q), neither, not(q)));
  };

  const convert = (formula: Formula): Existential => {
    const converted = known.get(formula) ?? convertAnew(formula);
    known.set(formula, converted);
    return converted;
  };
  const convertAnew = (formula: Formula): Existential => {
    if (formula.op === 'atom') return { op: 'atom', condition: formula.condition };
    const operands = formula.operands.map(convert);
    const [p, q] = operands;
    switch (formula.op) {
      case 'not':
        return not(p);
      case 'and':
        return and(operands);
      case 'or':
        return or(operands);
      case 'implies':
        return or([not(p), q]);
      case 'iff':
        return or([and([p, q]), and([not(p), not(q)])]);
      case 'xor':
        return or([and([p, not(q)]), and([not(p), q])]);
      case 'EX':
        return walk(1, always, never, p);
      case 'AX':
        return not(walk(1, always, never, not(p)));
      case 'EF':
        return until(always, p, formula.bounds);
      case 'AG':
        return not(until(always, not(p), formula.bounds));
      case 'EG':
        return globally(p, formula.bounds);
      case 'AF':
        return not(globally(not(p), formula.bounds));
      case 'EU':
        return until(p, q, formula.bounds);
      case 'AU':
        return not(notUntil(p, q, formula.bounds));
      case 'EW':
        return or([until(p, q), globally(p)]);
      case 'AW':
        return not(until(not(q), and([not(p), not(q)])));
      default:
        throw new TypeError(`${formula.op} is not a CTL operator`);
    }
  };
  return convert(root);
}
