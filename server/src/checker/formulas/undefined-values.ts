import type { ExpressionBuilder } from '../../logic/builder.js';
import { undefinedWhen } from '../../logic/definedness.js';
import { evaluate, Evaluator, isUndefined, type Outcome } from '../../logic/evaluator.js';
import type { Binder, Expression, Guard, Valuation } from '../../logic/expression.js';
import { phrasesOf, type FormulaStatement } from '../../logic/formula-file.js';
import { describeAssignment, spellAssignment } from '../../logic/notation.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import type { Value } from '../../logic/types.js';
import type { Problem } from '../../protocol/problem.js';
import type { DiagramSource } from './diagram-source.js';
import { completed, given } from './replay.js';

/** Looks for values at which a statement divides by zero, or substitutes a value that a variable cannot have. */
export class UndefinedValues {
  constructor(
    private readonly statement: FormulaStatement,
    private readonly builder: ExpressionBuilder,
    private readonly source: DiagramSource,
  ) {}

  problem(): Problem | undefined {
    const { statement, builder } = this;
    const formulas = phrasesOf(statement).map(({ expression }) => expression);
    const roots =
      statement.kind === 'entailment'
        ? [builder.implies(statement.assumption, statement.conclusion.expression)]
        : formulas;
    for (const root of roots.filter(({ partial }) => partial)) {
      const values = this.undefinedAt([root], statement.kind === 'eval' ? statement.values : []);
      if (values) return this.blame(root, values);
    }
    return undefined;
  }

  /** An extension of `values` that leaves one of `roots` undefined. */
  private undefinedAt(roots: readonly Expression[], values: Valuation): Valuation | undefined {
    const { builder } = this;
    const condition = given(builder.or(undefinedWhen(builder, roots)), values, builder);
    const found = this.source.solve(condition, this.statement, 'looking for undefined values');
    return found && completed(Object.assign([], values, found), freeVariables(roots));
  }

  /** Follows the evaluation down to the guard that fails, and gives bound variables their values on the way. */
  private blame(root: Expression, outermost: Valuation): Problem {
    for (let [roots, values] = [[root], outermost]; ;) {
      const cause = this.causeAmong(roots, values);
      if (cause.op === 'guard') return this.describe(cause, values);
      const inner = values.slice();
      if (cause.op === 'substitute') {
        const replacements = new Evaluator(cause.operands.slice(1)).evaluate({ current: values });
        cause.variables.forEach(({ index }, i) => (inner[index] = replacements[i] as Value));
        [roots, values] = [[cause.operands[0]], inner];
      } else {
        for (const { index } of cause.variables) inner[index] = undefined;
        [roots, values] = [[...cause.operands], this.undefinedAt(cause.operands, inner) ?? inner];
      }
    }
  }

  /** The failing guard, or else the binder that has it inside. */
  private causeAmong(roots: readonly Expression[], current: Valuation): Guard | Binder {
    const entered = (node: Expression): readonly Expression[] => {
      const outside = node.op === 'substitute' ? node.operands.slice(1) : 'variables' in node ? [] : node.operands;
      return outside.filter(({ partial }) => partial);
    };
    const nodes = postOrder(roots, entered);
    const outcomesOf = (questions: readonly Expression[]): Map<Expression, Outcome> =>
      new Map(new Evaluator(questions).evaluate({ current }).map((outcome, i) => [nodes[i], outcome]));
    const undefinedness = outcomesOf(undefinedWhen(this.builder, nodes));
    const choices = outcomesOf(nodes.map(({ op, operands }) => (op === 'ite' ? operands[0] : this.builder.true)));
    const usedBy = (node: Expression): readonly Expression[] =>
      node.op === 'ite' ? [node.operands[0], node.operands[choices.get(node) ? 1 : 2]] : entered(node);
    const firstUndefined = (among: readonly Expression[]): Expression | undefined =>
      among.find((node) => undefinedness.get(node) === true);

    let cause: Expression | undefined;
    for (let node = firstUndefined(roots); node; node = firstUndefined(usedBy(node))) cause = node;
    if (cause && (cause.op === 'guard' || 'variables' in cause)) return cause;
    throw new Error(`The values that leave ${this.statement.text} undefined do not stand up to evaluation`);
  }

  private describe({ fault, operands: [condition] }: Guard, current: Valuation): Problem {
    const variables = this.source.mentionedIn([condition], this.statement);
    const assignment = describeAssignment(spellAssignment(variables, current, 'plain'));
    const culprit = fault.culprit ? evaluate(fault.culprit, { current }) : '';
    const claim = fault.message.replace('{value}', isUndefined(culprit) ? '' : String(culprit));
    const message = `${claim}${assignment && ` when ${assignment}`}.`;
    return { severity: 'error', code: fault.code, span: fault.span, message };
  }
}
