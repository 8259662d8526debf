import { ExpressionBuilder } from '../../logic/builder.js';
import { Evaluator, isUndefined } from '../../logic/evaluator.js';
import type { Expression, Valuation, Variable } from '../../logic/expression.js';
import { phrasesOf, type FormulaStatement } from '../../logic/formula-file.js';
import { referenceRewriter } from '../../logic/rewrite.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import { firstValueOf, type Value } from '../../logic/types.js';

/** The value of each formula of `statement`, found without diagrams. */
export function valuesAt(statement: FormulaStatement, current: Valuation): Value[] {
  const outcomes = new Evaluator(phrasesOf(statement).map(({ expression }) => expression)).evaluate({ current });
  return outcomes.filter((outcome): outcome is Value => !isUndefined(outcome));
}

/** Like `valuesAt`, and throws unless `evidence` is the counterexample or witness that the diagrams took it for. */
export function replay(statement: FormulaStatement, evidence: Valuation): Value[] {
  const values = valuesAt(statement, evidence);
  if (values.length < phrasesOf(statement).length || !isEvidence(statement.kind, values)) {
    throw new Error(`The assignment found for ${statement.text} does not stand up to evaluation`);
  }
  return values;
}

/** `values`, with the first value of its domain for each of `variables` that has none. */
export function completed(values: Valuation, variables: readonly Variable[]): Valuation {
  const all = values.slice();
  for (const { index, domain } of variables) all[index] ??= firstValueOf(domain);
  return all;
}

/** `formula` with the values that there are. Where it can they are folded in, so that its whole diagram is never built. */
export function given(formula: Expression, values: Valuation, builder: ExpressionBuilder): Expression {
  if (postOrder([formula]).some((node) => 'variables' in node)) {
    const known = freeVariables([formula]).filter(({ index }) => values[index] !== undefined);
    return builder.substitute(
      formula,
      known,
      known.map(({ index }) => builder.constant(values[index] as Value)),
    );
  }
  const folding = new ExpressionBuilder();
  return referenceRewriter(folding, ({ variable }) => {
    const value = values[variable.index];
    return value === undefined ? folding.current(variable) : folding.constant(value);
  })(formula);
}

function isEvidence(kind: FormulaStatement['kind'], values: readonly Value[]): boolean {
  if (kind === 'equivalence') return values[0] !== values[1];
  // A formula is valid when it follows from no premises.
  const refutes = kind === 'valid' || kind === 'entailment';
  return values.every((value, i) => value === !(refutes && i === values.length - 1));
}
