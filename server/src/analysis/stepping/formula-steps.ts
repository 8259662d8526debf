import { DiagramSource } from '../../checker/formulas/diagram-source.js';
import type { CheckerOptions } from '../../checker/options.js';
import { stepThroughFormula, type Exercise } from '../../checker/stepping/formulas/formula-stepper.js';
import { unlessRefused } from '../../checker/stepping/limits.js';
import type { WrittenFile } from '../../language/bdd/compile.js';
import type { ExpressionBuilder } from '../../logic/builder.js';
import { connect } from '../../logic/connectives.js';
import { isStatement, type FormulaStatement, type FormulaTarget, type Phrase } from '../../logic/formula-file.js';
import type { StepperParams, StepperReply } from '../../protocol/stepper.js';

type Task = Phrase & Pick<Exercise, 'operation'>;

/** The run of an algorithm on a subformula, or on what a statement is about. */
export function formulaSteps(
  file: WrittenFile,
  target: FormulaTarget | undefined,
  params: StepperParams,
  options: CheckerOptions,
): StepperReply | string {
  const task = target && (isStatement(target) ? taskOf(target, file.builder) : target);
  if (!target || task?.expression.type.sort !== 'boolean') return 'Put the cursor on a formula that is true or false.';
  const exercise = { span: target.span, order: target.order, ...task, written: file.connectivesAround(target.span) };
  return unlessRefused(() => ({
    subject: task.text,
    recording: stepThroughFormula(exercise, params, new DiagramSource(file, options), file.builder),
  }));
}

/** A `check` with two sides is the formula that is valid if the check holds. */
function taskOf(statement: FormulaStatement, builder: ExpressionBuilder): Task | undefined {
  const joined = (connective: 'iff' | 'implies', left: Phrase, right: Phrase): Task => ({
    text: statement.text,
    expression: connect(builder, connective, [left.expression, right.expression]),
    operation: { connective, operands: [left, right] },
  });
  switch (statement.kind) {
    case 'faults':
      return undefined;
    case 'equivalence': {
      const { left, right, text, agreement } = statement;
      return left.expression.type.sort === 'boolean' ? joined('iff', left, right) : { text, expression: agreement };
    }
    case 'entailment': {
      const { premises, assumption, conclusion } = statement;
      const text = premises.map((premise) => premise.text).join(', ') || 'true';
      return joined('implies', { text, expression: assumption }, conclusion);
    }
    default:
      return statement.formula;
  }
}
