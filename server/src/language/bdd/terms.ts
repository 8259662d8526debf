import type { Span } from '../../protocol/problem.js';
import { applyPrecedence } from '../shared/precedence.js';
import { joinSpans, spanOf } from '../shared/source.js';
import type { Formula, Identifier, Operand, Operator, Quoted } from './generated/ast.js';
import { LEVELS, PRECEDENCE, type Level } from './operators.js';

/** A formula with precedence applied. */
export type Term = Operand | Chain;

/** Two or more terms, joined by operators of one level. */
export interface Chain {
  readonly $type: 'Chain';
  readonly level: Level;
  readonly operands: readonly Term[];
  readonly operators: readonly Operator[];
  readonly span: Span;
}

const chains = new WeakMap<Formula, Term>();

/** The same object each time. */
export function termOf(formula: Formula): Term {
  if (formula.operators.length === 0) return formula.operands[0];
  let term = chains.get(formula);
  if (!term) chains.set(formula, (term = groupOperands(formula)));
  return term;
}

function groupOperands(formula: Formula): Term {
  return applyPrecedence<Term, Operator>(
    formula.operands,
    formula.operators,
    (operator) => PRECEDENCE.get(operator) as number,
    ({ level, operands, operators }) => {
      const span = joinSpans(spanOfTerm(operands[0]), spanOfTerm(operands[operators.length]));
      return { $type: 'Chain', level: LEVELS[level], operands, operators, span };
    },
  );
}

/** Those that `term` is made of, without looking into brackets. */
export function chainsOf(term: Term): Chain[] {
  return term.$type === 'Chain' ? [term, ...term.operands.flatMap(chainsOf)] : [];
}

export function spanOfTerm(term: Term): Span {
  return term.$type === 'Chain' ? term.span : spanOf(term);
}

export function unbracketed(term: Term): Term {
  const isBare = term.$type === 'Operand' && term.prefixes.length + term.suffixes.length === 0;
  return isBare && term.atom.$type === 'Group' ? unbracketed(termOf(term.atom.formula)) : term;
}

/** The name that a term consists of, with whatever suffixes it has. */
export function headOf(term: Term): Identifier | undefined {
  const isNamed = term.$type === 'Operand' && term.prefixes.length === 0;
  return isNamed && term.atom.$type === 'Identifier' ? term.atom : undefined;
}

/** An accented letter is the same however it was typed. */
export function nameOf({ text }: Identifier): string {
  return text.normalize();
}

/** Read from the source, since Langium takes a backslash for an escape. */
export function unquoted({ $cstNode }: Quoted): string {
  return $cstNode?.text.slice(1, -1) ?? '';
}
