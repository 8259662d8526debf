import type { Fix, Span, TextEdit } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { insertion } from '../../shared/edits.js';
import { Layout } from '../../shared/repairs/layout.js';
import { spanOf } from '../../shared/source.js';
import type { CheckStatement, Formula } from '../generated/ast.js';
import { LEVELS, type Level } from '../operators.js';
import { formulaReader } from '../syntax.js';
import { termOf } from '../terms.js';

/** Makes the function that adds assumptions to the check at `span`. With `ofValues`, its sides are not formulas. */
export function assumer(text: string, span: Span, ofValues: boolean): (assumptions: readonly string[]) => Fix {
  const { root, source } = formulaReader.read(text);
  const check = root?.statements.find((statement) => spanOf(statement).start === span.start) as CheckStatement;
  const layout = new Layout(source);
  return (assumptions) => ({
    title: `Make it hold: assume ${quoted(assumptions.join(' & '))}`,
    edits: editsOf(check, assumptions, ofValues, layout),
  });
}

function editsOf(check: CheckStatement, assumptions: readonly string[], ofValues: boolean, layout: Layout): TextEdit[] {
  const { property, left, relation, right } = check;
  const premises = assumptions.join(', ');
  const token = (after: number, { length }: string): Span => {
    const start = layout.find(/\S/, after);
    return { start, end: start + length };
  };
  if (property === 'unsat') return bracketed(right, 'and', '', ` & ${assumptions.join(' & ')}`);
  if (!left) {
    const span = token(spanOf(check).start + 'check'.length, property ?? '');
    return [{ span, text: property ? `${premises} |=` : `${premises} ` }];
  }
  const { start, end } = spanOf(left);
  // A generator repeats all that stands before it, which does an assumption no harm.
  if (relation !== '==') return [left.repetition ? insertion(start, `${premises}, `) : insertion(end, `, ${premises}`)];
  const [operator, loosest] = ofValues ? (['=', 'sum'] as const) : (['<->', 'or'] as const);
  const sign = { span: token(end, relation), text: operator };
  return [...bracketed(left.items[0], loosest, `${premises} |= `), sign, ...bracketed(right, loosest)];
}

/** Puts text around `formula`, and brackets if it binds more loosely than `loosest` or ends in a binder. */
function bracketed(formula: Formula, loosest: Level, before = '', after = ''): TextEdit[] {
  const term = termOf(formula);
  const { atom } = formula.operands[formula.operands.length - 1];
  const isLoose =
    ['Conditional', 'Quantifier', 'Aggregate'].includes(atom.$type) ||
    (term.$type === 'Chain' && LEVELS.indexOf(term.level) < LEVELS.indexOf(loosest));
  const { start, end } = spanOf(formula);
  const edits = [insertion(start, isLoose ? `${before}(` : before), insertion(end, isLoose ? `)${after}` : after)];
  return edits.filter(({ text }) => text !== '');
}
