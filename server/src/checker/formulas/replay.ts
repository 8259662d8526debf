import { Evaluator, isUndefined } from '../../logic/evaluator.js';
import type { Valuation } from '../../logic/expression.js';
import { phrasesOf, type FormulaStatement } from '../../logic/formula-file.js';
import type { Value } from '../../logic/types.js';

/** The value of each formula of `statement`, found without diagrams. */
export function valuesAt(statement: FormulaStatement, current: Valuation): Value[] {
  const outcomes = new Evaluator(phrasesOf(statement).map(({ expression }) => expression)).evaluate({ current });
  return outcomes.filter((outcome): outcome is Value => !isUndefined(outcome));
}

/** Like `valuesAt`, and throws unless `evidence` is the counterexample or witness that the diagrams took it for. */
export function replay(statement: FormulaStatement, evidence: Valuation): Value[] {
  const values = valuesAt(statement, evidence);
  if (!isEvidence(statement.kind, values)) {
    throw new Error(`The assignment found for ${statement.text} does not stand up to evaluation`);
  }
  return values;
}

function isEvidence(kind: FormulaStatement['kind'], values: readonly Value[]): boolean {
  if (kind === 'equivalence') return values[0] !== values[1];
  // A formula is valid when it follows from no premises.
  const refutes = kind === 'valid' || kind === 'entailment';
  return values.every((value, i) => value === !(refutes && i === values.length - 1));
}
