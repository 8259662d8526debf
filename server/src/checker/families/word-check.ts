import type { Variable } from '../../logic/expression.js';
import { phrasesOf, type Check, type FormulaStatement, type Phrase } from '../../logic/formula-file.js';
import { describeAssignment, spellAssignment } from '../../logic/notation.js';
import type { Answer } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';
import { replay } from '../formulas/replay.js';
import type { CheckerOptions } from '../options.js';
import { proveAtWordLevel } from './word-proof.js';

/** Answers `check A == B` or `check valid A = B` on integers by *BMDs. Gives nothing where BDDs should be tried. */
export function checkAtWordLevel(
  check: Check,
  variables: readonly Variable[],
  options: CheckerOptions,
): Answer | undefined {
  const sides = comparedIn(check).map(({ expression }) => expression);
  if (sides.length !== 2 || sides.some(({ type }) => type.sort !== 'integer')) return undefined;
  const verdict = proveAtWordLevel(sides, variables, options);
  if (!verdict) return undefined;
  if ('gates' in verdict) {
    const how =
      verdict.gates > 0 ? ` once ${counted(verdict.gates, 'gate')} are substituted, from the outputs back` : '';
    const explanation = `The two sides agree on every assignment: the *BMD of their difference vanishes${how}.`;
    return { verdict: 'holds', summary: 'holds', explanation };
  }
  const values = replay(check, verdict.counterexample);
  const assignment = spellAssignment(variables, verdict.counterexample, 'plain');
  const contrast =
    values.length > 1 ? `the left side is ${String(values[0])} and the right is ${String(values[1])}` : 'it is false';
  return {
    verdict: 'fails',
    summary: 'fails',
    explanation: `With ${describeAssignment(assignment)}, ${contrast}.`,
    assignment,
  };
}

/** The formulas of a statement, with the two numbers in place of a claim that they are always equal. */
export function comparedIn(statement: FormulaStatement): readonly Phrase[] {
  const equation = statement.kind === 'valid' ? statement.formula.expression : undefined;
  if (equation?.op !== 'equal' || equation.operands.some(({ type }) => type.sort !== 'integer'))
    return phrasesOf(statement);
  return equation.operands.map((expression, i) => ({ text: `${['left', 'right'][i]} side`, expression }));
}
