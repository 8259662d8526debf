import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Expression } from '../../logic/expression.js';
import { Extension } from '../../logic/extension.js';
import type { TransitionSystem } from '../../logic/model.js';
import { nextStateRewriter } from '../../logic/rewrite.js';
import type { Bounds, Formula } from '../../logic/temporal.js';
import { readsStep } from '../../logic/traversal.js';

/**
 * The product of `system` with the tableau of Clarke, Grumberg and Hamaguchi for the negation of an LTL formula.
 * Its fair paths are those of the system on which the formula is false.
 */
export function violationsOf(builder: ExpressionBuilder, system: TransitionSystem, root: Formula): TransitionSystem {
  const product = new Extension(builder, system, root.span);
  const inNextState = nextStateRewriter(builder);
  const not = (operand: Expression): Expression => builder.not(operand);

  /** One variable for each distinct operator and operands. `define` constrains it, given its present value. */
  const known = new Map<string, Expression>();
  const elementary = (key: string, define: (now: Expression) => Expression): Expression => {
    const value = known.get(key) ?? define(product.addVariable());
    known.set(key, value);
    return value;
  };
  const foretell = (now: Expression, step: Expression): Expression => {
    product.require('transitions', builder.iff(now, step));
    return now;
  };
  const recall = (before: Expression, present: Expression): Expression => {
    product.require('initial', not(before));
    product.require('transitions', builder.iff(inNextState(before), present));
    return before;
  };
  const next = (p: Expression): Expression => elementary(`X ${p.id}`, (now) => foretell(now, inNextState(p)));
  const previous = (p: Expression): Expression => elementary(`Y ${p.id}`, (before) => recall(before, p));
  const unfold = (p: Expression, q: Expression, rest: Expression): Expression =>
    builder.or([q, builder.and([p, rest])]);

  const bounded = (shift: typeof next, p: Expression, q: Expression, { from, to }: Bounds): Expression => {
    let result = q;
    for (let step = to; step > 0; step--) result = unfold(p, step > from ? q : builder.false, shift(result));
    return result;
  };
  const until = (p: Expression, q: Expression, bounds?: Bounds): Expression => {
    if (bounds) return bounded(next, p, q, bounds);
    return elementary(`U ${p.id} ${q.id}`, (later) => {
      const holds = unfold(p, q, later);
      foretell(later, inNextState(holds));
      product.require('justice', builder.implies(holds, q));
      return holds;
    });
  };
  const since = (p: Expression, q: Expression, bounds?: Bounds): Expression => {
    if (bounds) return bounded(previous, p, q, bounds);
    return elementary(`S ${p.id} ${q.id}`, (before) => unfold(p, q, recall(before, unfold(p, q, before))));
  };

  const translate = (formula: Formula): Expression => {
    if (formula.op === 'atom') {
      const { condition } = formula;
      // A wrong guess about the coming step ends the path, and only infinite paths count.
      return readsStep(condition) ? elementary(`step ${condition.id}`, (now) => foretell(now, condition)) : condition;
    }
    const operands = formula.operands.map(translate);
    const [p, q] = operands;
    switch (formula.op) {
      case 'not':
        return not(p);
      case 'and':
      case 'or':
      case 'xor':
        return builder[formula.op](operands);
      case 'implies':
      case 'iff':
        return builder[formula.op](p, q);
      case 'X':
        return next(p);
      case 'F':
        return until(builder.true, p, formula.bounds);
      case 'G':
        return not(until(builder.true, not(p), formula.bounds));
      case 'U':
        return until(p, q, formula.bounds);
      case 'V':
        return not(until(not(p), not(q)));
      case 'Y':
        return previous(p);
      case 'Z':
        return not(previous(not(p)));
      case 'O':
        return since(builder.true, p, formula.bounds);
      case 'H':
        return not(since(builder.true, not(p), formula.bounds));
      case 'S':
        return since(p, q, formula.bounds);
      case 'T':
        return not(since(not(p), not(q)));
      default:
        throw new TypeError(`${formula.op} is not an LTL operator`);
    }
  };
  product.require('initial', not(translate(root)));
  return product.system;
}
