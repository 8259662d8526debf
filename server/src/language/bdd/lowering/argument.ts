import type { Argument, Phrase } from '../../../logic/formula-file.js';
import { spanOf } from '../../shared/source.js';
import type { Formula } from '../generated/ast.js';
import { headOf, spanOfTerm, termOf, type Term } from '../terms.js';
import type { FormulaLowering } from './formulas.js';

/** `conclusion` has been lowered from `node`. If it is an implication, its conditions are hypotheses too. */
export function argumentOf(
  lowering: FormulaLowering,
  premises: readonly Phrase[],
  conclusion: Phrase,
  node: Formula,
): Argument | undefined {
  const whole = spanOf(node);
  const hypotheses = [...premises];
  let [thesis, span] = [conclusion, whole];
  for (let term = opened(lowering, termOf(node)); term.$type === 'Chain' && term.level === 'implies';) {
    const phrases = term.operands.flatMap((operand) => phraseOf(lowering, operand) ?? []);
    if (phrases.length < term.operands.length) break;
    const last: Term = term.operands[phrases.length - 1];
    thesis = phrases.pop() as Phrase;
    for (const phrase of phrases) hypotheses.push(phrase);
    const place = spanOfTerm(last);
    if (whole.start <= place.start && place.end <= whole.end) span = place;
    term = opened(lowering, last);
  }
  return hypotheses.length > 0 ? { hypotheses, thesis, span } : undefined;
}

/** What stands inside brackets, or behind the name of a definition. */
function opened({ scopes }: FormulaLowering, outer: Term): Term {
  let term = outer;
  while (term.$type === 'Operand' && term.prefixes.length + term.suffixes.length === 0) {
    const name = headOf(term);
    const binding = name && scopes.bindingOf(name);
    if (term.atom.$type === 'Group') term = termOf(term.atom.formula);
    else if (binding?.kind === 'definition') term = termOf(binding.definition.body);
    else break;
  }
  return term;
}

function phraseOf({ instances, as, source }: FormulaLowering, term: Term): Phrase | undefined {
  const instance = instances.get(term);
  return instance && { text: source.oneLine(spanOfTerm(term)), expression: as.formula(instance.meaning, term) };
}
