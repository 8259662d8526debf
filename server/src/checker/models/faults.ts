import type { Bdd } from '../../bdd/bdd.js';
import type { ExpressionBuilder } from '../../logic/builder.js';
import { undefinedWhen } from '../../logic/definedness.js';
import { Evaluator, evaluate, isUndefined, type Environment } from '../../logic/evaluator.js';
import type { Expression } from '../../logic/expression.js';
import { conditionsOf, type Model } from '../../logic/model.js';
import { spellValue, type Notation } from '../../logic/notation.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import type { Problem } from '../../protocol/problem.js';
import { listed } from '../../protocol/wording.js';
import type { Encoder } from '../encoding/encoder.js';

/**
 * An error for each guard that leaves a constraint or a property undefined in some state, reachable or not. As in NuSMV,
 * the initial constraints are read as one conjunction, so that one can rule out the state in which another is undefined.
 * So are the invariants. Nothing else excuses a fault.
 */
export function findFaults(model: Model, encoder: Encoder): Problem[] {
  const { initial, invariants } = model.system;
  const others = conditionsOf({ ...model, system: { ...model.system, initial: [], invariants: [] } });
  const found = [
    ...[initial, invariants].flatMap((section) => {
      const conditions = section.map(({ condition }) => condition);
      return faultsIn(model, encoder, conditions, conditions);
    }),
    ...faultsIn(model, encoder, others, []),
  ];
  const problems = new Map(found.toReversed().map((one) => [`${one.code} ${one.span.start} ${one.span.end}`, one]));
  return [...problems.values()].sort((a, b) => a.span.start - b.span.start);
}

/** The faults of `conditions`, apart from those in states that one of `excuses` rules out. */
function faultsIn(
  { builder, notation }: Model,
  encoder: Encoder,
  conditions: readonly Expression[],
  excuses: readonly Expression[],
): Problem[] {
  const { encoding } = encoder;
  const partial = conditions.filter((condition) => condition.partial);
  // The conjunction may be large, and few models need it.
  let notRuledOut: Bdd | undefined;
  return encoder.encodeAll(undefinedWhen(builder, partial)).flatMap((isFaulty, i) => {
    if (isFaulty.isFalse) return [];
    const variables = freeVariables([partial[i]]);
    const faulty = isFaulty.and(encoding.areValid(variables)).and(encoding.areValid(variables, 'next'));
    if (faulty.isFalse) return [];
    const solution =
      faulty.and(encoder.encode(outOfRangeWhen(builder, partial[i]))).oneSolution() ??
      faulty.and((notRuledOut ??= noneFalse(builder, encoder, excuses))).oneSolution();
    if (!solution) return [];
    const environment = {
      current: encoding.decode(solution, variables),
      next: encoding.decode(solution, variables, 'next'),
    };
    return [explain(partial[i], environment, notation)];
  });
}

/** The states in which each of `conditions` is true or undefined. */
function noneFalse(builder: ExpressionBuilder, encoder: Encoder, conditions: readonly Expression[]): Bdd {
  const eachOpen = undefinedWhen(builder, conditions).map((isFaulty, i) => builder.or([isFaulty, conditions[i]]));
  return encoder.encode(builder.and(eachOpen)).and(encoder.encoding.areValid(freeVariables(conditions)));
}

/** Where an assignment gives a value that its variable cannot hold. Nothing excuses that. */
function outOfRangeWhen(builder: ExpressionBuilder, assignment: Expression): Expression {
  if (assignment.op !== 'guard' || assignment.fault.code !== 'value-out-of-range') return builder.false;
  const [fits] = assignment.operands;
  return builder.not(builder.or([fits, ...undefinedWhen(builder, [fits])]));
}

/** Follows the undefined value down to its guard, and names the values that the conditions on the way read. */
function explain(root: Expression, environment: Environment, notation: Notation): Problem {
  const nodes = postOrder([root]);
  const outcomes = new Evaluator(nodes).evaluate(environment);
  const outcomeOf = new Map(nodes.map((node, i) => [node, outcomes[i]]));
  const guard = outcomeOf.get(root);
  if (guard === undefined || !isUndefined(guard)) throw new Error('The evaluator does not confirm a fault');

  const conditions: Expression[] = [];
  const next = ({ op, operands }: Expression): Expression | undefined => {
    const taken = op === 'ite' ? outcomeOf.get(operands[0]) : undefined;
    if (typeof taken !== 'boolean') return operands.find((operand) => outcomeOf.get(operand) === guard);
    conditions.push(operands[0]);
    return operands[taken ? 1 : 2];
  };
  for (let node: Expression | undefined = root; node && node !== guard;) node = next(node);

  const spell = (expression: Expression): string => {
    const outcome = evaluate(expression, environment);
    return isUndefined(outcome) ? 'undefined' : spellValue(outcome, expression.type, notation);
  };
  const values = postOrder([...conditions, guard.operands[0]])
    .filter((node) => 'variable' in node)
    .map((node) => `${node.op === 'next' ? `next(${node.variable.name})` : node.variable.name} = ${spell(node)}`);
  const { code, span, message, culprit } = guard.fault;
  const sentence = culprit ? message.replace('{value}', () => spell(culprit)) : message;
  return {
    severity: 'error',
    code,
    span,
    message: values.length > 0 ? `${sentence} when ${listed(values)}.` : `${sentence}.`,
  };
}
