import { undefinedWhen } from '../../logic/definedness.js';
import { Evaluator, evaluate, isUndefined, type Environment } from '../../logic/evaluator.js';
import type { Expression } from '../../logic/expression.js';
import { conditionsOf, type Model } from '../../logic/model.js';
import { spellValue, type Notation } from '../../logic/notation.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import type { Problem } from '../../protocol/problem.js';
import { listed } from '../../protocol/wording.js';
import type { Encoder } from '../encoding/encoder.js';

/** An error for each guard that leaves a constraint or a property undefined in some state, reachable or not. */
export function findFaults(model: Model, encoder: Encoder): Problem[] {
  const { encoding } = encoder;
  const partial = conditionsOf(model).filter((condition) => condition.partial);
  const problems = new Map<string, Problem>();
  encoder.encodeAll(undefinedWhen(model.builder, partial)).forEach((isFaulty, i) => {
    if (isFaulty.isFalse) return;
    const variables = freeVariables([partial[i]]);
    const valid = encoding.areValid(variables).and(encoding.areValid(variables, 'next'));
    const solution = isFaulty.and(valid).oneSolution();
    if (!solution) return;
    const environment = {
      current: encoding.decode(solution, variables),
      next: encoding.decode(solution, variables, 'next'),
    };
    const problem = explain(partial[i], environment, model.notation);
    const key = `${problem.code} ${problem.span.start} ${problem.span.end}`;
    if (!problems.has(key)) problems.set(key, problem);
  });
  return [...problems.values()].sort((a, b) => a.span.start - b.span.start);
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
