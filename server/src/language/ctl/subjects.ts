import type { Expression } from '../../logic/expression.js';
import { atom, type Formula } from '../../logic/temporal.js';
import type { Span } from '../../protocol/problem.js';
import { touches, type Source } from '../shared/source.js';
import { lowerFormula } from './lowering/formulas.js';
import { scopeOf } from './lowering/properties.js';
import type { TermLowering } from './lowering/term-lowering.js';
import { nameOf, type Instance } from './names/entity.js';
import { PLACES } from './syntax/placement.js';
import { termsOf, type Kripke } from './syntax/statement.js';
import { literalInteger, simpleName, type Term } from './syntax/term.js';

/** A subformula, a variable or a definition. */
export interface ModelSubject {
  readonly span: Span;
  /** On one line. */
  readonly text: string;
  /** What it means in each instance of its module, of which there is at least one. */
  readonly meanings: readonly SubjectMeaning[];
}

/** A formula if it is Boolean, be it CTL, LTL or one atom; else an expression. Either may read inputs and `next`. */
export type SubjectMeaning = { readonly instance: string } & (
  { readonly formula: Formula } | { readonly expression: Expression }
);

/** The smallest term at `offset` that is one value, and is more than a constant written out. */
export function findSubject(
  lowering: TermLowering,
  instances: readonly Instance[],
  source: Source,
  offset: number,
): ModelSubject | undefined {
  const occurrences = instances
    .filter(({ module }) => !module.origins)
    .flatMap((instance) => occurrencesIn(lowering, instance, offset));
  if (occurrences.length === 0) return undefined;
  const [{ root, scope }] = occurrences;
  for (const term of pathTo(root, offset).reverse()) {
    if (
      term.kind === 'literal' ||
      literalInteger(term) !== undefined ||
      (term.kind === 'name' && !lowering.names.resolve(term, scope))
    )
      continue;
    const meanings = occurrences.flatMap(
      ({ scope }) => lowering.problems.attempt(() => meaningOf(lowering, term, scope)) ?? [],
    );
    if (meanings.length > 0) return { span: term.span, text: source.oneLine(term.span), meanings };
  }
  return undefined;
}

function occurrencesIn(lowering: TermLowering, instance: Instance, offset: number): { root: Term; scope: Instance }[] {
  const isHere = ({ span }: Term): boolean => touches(span, offset);
  const drawn = instance.module.kripke && namesIn(instance.module.kripke).find(isHere);
  if (drawn) return [{ root: drawn, scope: instance }];
  for (const statement of instance.statements) {
    const root = termsOf(statement).find(isHere);
    if (root)
      return [{ root, scope: statement.kind === 'property' ? scopeOf(lowering, statement, instance) : instance }];
  }
  return [];
}

function namesIn({ initial, states }: Kripke): Term[] {
  const identifiers = [
    ...initial,
    ...states.flatMap(({ name, labels, successors }) => [name, ...labels, ...successors]),
  ];
  return identifiers.map(({ text, span }) => simpleName(text, span));
}

/** The terms around `offset`, outermost first. */
function pathTo(root: Term, offset: number): Term[] {
  const path: Term[] = [];
  for (let term: Term | undefined = root; term; term = term.operands.find(({ span }) => touches(span, offset)))
    path.push(term);
  return path;
}

function meaningOf(lowering: TermLowering, term: Term, scope: Instance): SubjectMeaning | undefined {
  const instance = nameOf(scope);
  const site = { scope, place: PLACES.definition };
  if (term.temporal) return { instance, formula: lowerFormula(lowering, term, site) };
  const { meaning, span } = lowering.operand(term, site);
  if (meaning.kind !== 'scalar') return undefined;
  const { sort, expression } = meaning;
  return sort === 'boolean' ? { instance, formula: atom(expression, span) } : { instance, expression };
}
