import { applyNode, isUndefined, type Environment, type Outcome } from '../evaluator.js';
import type { Expression, Guard, Reference } from '../expression.js';
import { freeVariables, postOrder } from '../traversal.js';
import type { Value } from '../types.js';
import { decidingOperands, truthOf } from './part.js';

/** A value that is left open spreads just as an undefined one does. */
const OPEN = { op: 'guard' } as Guard;

/** A variable, now or in the next state. */
export type Read = Pick<Reference, 'op' | 'variable'>;

/** The values of expressions at one moment, where variables may have none. Each is worked out once. */
export class Reading {
  private readonly outcomes = new Map<Expression, Outcome>();

  constructor(readonly environment: Environment) {}

  valueOf(root: Expression): Value | undefined {
    const { outcomes } = this;
    const outcomeOf = (node: Expression): Outcome => outcomes.get(node) as Outcome;
    const entered = (node: Expression): readonly Expression[] =>
      outcomes.has(node) || 'variables' in node ? [] : node.operands;
    for (const node of postOrder([root], entered)) {
      if (outcomes.has(node)) continue;
      const isOpen = readsOf(node).some((read) => this.read(read) === undefined);
      outcomes.set(node, isOpen ? OPEN : applyNode(node, entered(node).map(outcomeOf), this.environment));
    }
    const outcome = outcomeOf(root);
    return isUndefined(outcome) ? undefined : outcome;
  }

  read({ op, variable }: Read): Value | undefined {
    return this.environment[op]?.[variable.index];
  }

  /** Variables whose values are enough to give `roots` theirs, each once. */
  deciding(roots: readonly Expression[]): Read[] {
    const reads = postOrder(roots, (node) => this.decidingOperands(node)).flatMap(readsOf);
    return [...new Map(reads.map((read) => [`${read.op} ${read.variable.index}`, read])).values()];
  }

  private decidingOperands(node: Expression): readonly Expression[] {
    const { op, operands } = node;
    if ('variables' in node) return [];
    if (op !== 'and' && op !== 'or' && op !== 'ite') return operands;
    const truths = operands.map((operand) => truthOf(this.valueOf(operand)));
    return decidingOperands(op === 'ite' ? 'choice' : op, truths).map((i) => operands[i]);
  }
}

/** What `node` reads by itself. A binder is taken as a whole. */
function readsOf(node: Expression): Read[] {
  if ('variables' in node) return freeVariables([node]).map((variable) => ({ op: 'current', variable }));
  return 'variable' in node ? [node] : [];
}
