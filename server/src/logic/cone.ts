import type { ExpressionBuilder } from './builder.js';
import { groupsByKey } from './collections.js';
import type { Expression, Variable } from './expression.js';
import { sectionsOf, type Constraint, type TransitionSystem } from './model.js';
import { postOrder } from './traversal.js';

/** A system cut down to what some conditions can depend on. */
export interface Cone {
  /** Its runs, seen through `variables` and the inputs, are those of the whole. Other variables mean nothing in it. */
  readonly system: TransitionSystem;
  readonly variables: readonly Variable[];
}

/**
 * The cone of influence of `conditions`. Only assignments are ever left out, since they cannot block a step: every other
 * constraint, and all fairness, can change which paths exist. What is outside is `free` to change, or else `kept`.
 */
export function coneOf(
  builder: ExpressionBuilder,
  system: TransitionSystem,
  conditions: readonly Expression[],
  outsiders: 'free' | 'kept',
): Cone {
  const [, ...afterTheStart] = sectionsOf(system);
  const constraints = afterTheStart.flat();
  const assignmentsOf = groupsByKey(constraints, ({ assigns }) => assigns);
  const conditionsFor = (variable?: Variable): Expression[] =>
    (assignmentsOf.get(variable) ?? []).map(({ condition }) => condition);
  const nodes = postOrder([...conditions, ...conditionsFor(undefined)], (node) =>
    'variable' in node ? conditionsFor(node.variable) : node.operands,
  );
  const inside = new Set(nodes.flatMap((node) => ('variable' in node ? [node.variable] : [])));
  const matters = ({ assigns }: Constraint): boolean => !assigns || inside.has(assigns);
  const frames = system.variables
    .filter((variable) => outsiders === 'kept' && variable.role === 'state' && !inside.has(variable))
    .map((v) => ({ condition: builder.equal(builder.next(v), builder.current(v)), span: v.span, assigns: v }));
  return {
    variables: system.variables.filter((variable) => variable.role !== 'input' && inside.has(variable)),
    system: {
      ...system,
      // The initial states stay exactly those of the whole, so that they can be counted.
      initial: [...system.initial, ...system.invariants.filter((constraint) => !matters(constraint))],
      invariants: system.invariants.filter(matters),
      transitions: [...system.transitions.filter(matters), ...frames],
    },
  };
}
