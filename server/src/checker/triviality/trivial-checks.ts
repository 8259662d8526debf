import type { FormulaFile, FormulaStatement, Phrase } from '../../logic/formula-file.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import type { Problem } from '../../protocol/problem.js';
import type { Answer } from '../../protocol/result.js';
import { capitalised } from '../../protocol/wording.js';
import { STEPS_PER_NODE, type Effort } from '../effort.js';
import { ClauseSearch } from '../formulas/clause-search.js';
import { DiagramSource } from '../formulas/diagram-source.js';
import { quote } from '../formulas/explanations.js';
import { neverTrue } from './wording.js';

/** A warning for each check that holds because its hypotheses are never all true. */
export function* trivialChecks(
  file: FormulaFile,
  answers: ReadonlyMap<FormulaStatement, Answer>,
  effort: Effort,
): Generator<Problem> {
  const diagrams = new DiagramSource({ ...file, statements: [] }, effort.options);
  const clauses = new ClauseSearch(file.clauseSets, effort.options);
  const clash = (phrases: readonly Phrase[], place: FormulaStatement): boolean => {
    const all = file.builder.and(phrases.map(({ expression }) => expression));
    effort.spend(STEPS_PER_NODE * postOrder([all]).length);
    return clauses.suits([all])
      ? !clauses.solve([[all, true]], freeVariables([all]))
      : !diagrams.solve(all, place, 'trying the hypotheses');
  };
  // Those whose verdict has shown the clash come first, and need no budget.
  const sorted = [...answers].sort(
    ([, a], [, b]) => Number(b.premisesClash ?? false) - Number(a.premisesClash ?? false),
  );
  for (const [statement, { verdict, premisesClash }] of sorted) {
    const argument = 'argument' in statement ? statement.argument : undefined;
    // To derive `false` is to claim the clash.
    if (verdict !== 'holds' || !argument || argument.thesis.expression === file.builder.false) continue;
    const { hypotheses, thesis, span } = argument;
    const premises = statement.kind === 'entailment' ? statement.premises : [];
    if (!premisesClash && (hypotheses.length === premises.length || !clash(hypotheses, statement))) continue;
    const suspects = premisesClash ? premises : hypotheses;
    const culprits = effort.collect(narrowed(suspects, (phrases) => clash(phrases, statement))).at(-1) ?? suspects;
    const never = capitalised(neverTrue(culprits.map((phrase) => quote(phrase, 'a long formula'))));
    const message = `${never}, so ${quote(thesis, 'the conclusion')} is never tested: anything would follow.`;
    yield { severity: 'warning', code: 'trivial', span, message };
  }
}

/** Ever fewer of `phrases` that still clash. */
function* narrowed(phrases: readonly Phrase[], clash: (phrases: Phrase[]) => boolean): Generator<readonly Phrase[]> {
  let needed = phrases;
  for (const phrase of phrases.toReversed()) {
    const others = needed.filter((other) => other !== phrase);
    if (others.length > 0 && clash(others)) yield (needed = others);
  }
}
