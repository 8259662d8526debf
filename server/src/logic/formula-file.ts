import type { FamilyKind } from '../protocol/families.js';
import type { Span } from '../protocol/problem.js';
import type { Question } from '../protocol/result.js';
import type { ExpressionBuilder } from './builder.js';
import type { Expression, Valuation, Variable } from './expression.js';
import type { Fraction } from './fractions.js';
import type { Schematic } from './schematic.js';
import type { Value } from './types.js';

/** A `.bdd` file with its names resolved and its generators expanded. */
export interface FormulaFile {
  /** The maker of every expression in the file. */
  readonly builder: ExpressionBuilder;
  readonly variables: readonly Variable[];
  /** By declaration, else by first appearance. */
  readonly order: VariableOrder;
  readonly statements: readonly FormulaStatement[];
  /** The formulas of imported DIMACS files, which are better searched than built as diagrams. */
  readonly clauseSets: ReadonlySet<Expression>;
}

/** `leading` at the top, then the other variables as in `earlier`. */
export interface VariableOrder {
  readonly leading: readonly Variable[];
  readonly earlier?: VariableOrder;
}

/** Every variable once, top first. */
export function variablesIn(order: VariableOrder): Variable[] {
  const variables = new Set<Variable>();
  for (let part: VariableOrder | undefined = order; part; part = part.earlier) {
    for (const variable of part.leading) variables.add(variable);
  }
  return [...variables];
}

/** An expression, with the formula that says it. */
export interface Phrase {
  /** On one line, and valid wherever a formula may stand outside definitions and generators. */
  readonly text: string;
  /** Boolean, except in an `eval` and on the sides of an equivalence, which may both be integers or symbols. */
  readonly expression: Expression;
}

/** The probability or the cost of each value of one variable. */
export interface Weights {
  readonly named: ReadonlyMap<Value, Fraction>;
  /** That of each other value. */
  readonly otherwise: Fraction;
  /** A number costs this much more, times its value. */
  readonly perUnit?: Fraction;
}

/** The solutions of a formula: the assignments to `over` that extend to one, or else those to all that it mentions. */
export interface Projection {
  readonly formula: Phrase;
  readonly over?: readonly Variable[];
}

/** A check that says "if these, then that". */
export interface Argument {
  /** The premises, and the conditions of an implication that is to follow. There is at least one. */
  readonly hypotheses: readonly Phrase[];
  readonly thesis: Phrase;
  /** Of the thesis, or of what stands for it in the check. */
  readonly span: Span;
}

export type Request =
  | { readonly kind: 'valid' | 'sat' | 'unsat'; readonly formula: Phrase; readonly argument?: Argument }
  /** Without a `family`, of the OBDD. With a numeric one, the formula may be an integer. */
  | { readonly kind: 'size'; readonly formula: Phrase; readonly family?: FamilyKind }
  /** `agreement` says that the sides are equal. */
  | { readonly kind: 'equivalence'; readonly left: Phrase; readonly right: Phrase; readonly agreement: Expression }
  /** `assumption` is the conjunction of the premises. */
  | {
      readonly kind: 'entailment';
      readonly premises: readonly Phrase[];
      readonly assumption: Expression;
      readonly conclusion: Phrase;
      readonly argument?: Argument;
    }
  | (Projection & { readonly kind: 'count' })
  | (Projection & { readonly kind: 'solutions'; readonly limit: number })
  | (Projection & { readonly kind: 'sample'; readonly times: number; readonly seed: number })
  | { readonly kind: 'faults'; readonly schematic: Schematic }
  /** A variable without weights is uniform, or free of cost. */
  | {
      readonly kind: 'probability' | 'cheapest';
      readonly formula: Phrase;
      readonly weights: ReadonlyMap<Variable, Weights>;
    }
  /** The variables that have no value make no difference to the formula, unless they are `unknown`. */
  | {
      readonly kind: 'eval';
      readonly formula: Phrase;
      readonly values: Valuation;
      readonly unknown: readonly Variable[];
    };

export type FormulaStatement = Question & Request & { readonly order: VariableOrder };

const CHECK_KINDS = ['valid', 'sat', 'unsat', 'equivalence', 'entailment'] as const;

/** A statement that holds or fails. */
export type Check = FormulaStatement & { readonly kind: (typeof CHECK_KINDS)[number] };

export function isCheck(statement: FormulaStatement): statement is Check {
  return CHECK_KINDS.some((kind) => kind === statement.kind);
}

/** The formulas that a request is about, from left to right. */
export function phrasesOf(request: Request): readonly Phrase[] {
  if (request.kind === 'faults') return [];
  if (request.kind === 'equivalence') return [request.left, request.right];
  return request.kind === 'entailment' ? [...request.premises, request.conclusion] : [request.formula];
}

/** A subformula, a number that varies, or a definition. It may have variables that the file lacks, such as those that stand for parameters. */
export interface FormulaSubject extends Phrase {
  readonly span: Span;
  readonly order: VariableOrder;
  /** Where the text may be undefined, as by a division by zero. `expression` is false or 0 there. */
  readonly gaps?: Expression;
  /** Where the text has many meanings, sentences that say which this is: "Shown for i = 1." */
  readonly note?: string;
}

/** What a cursor can point at. */
export type FormulaTarget = FormulaSubject | FormulaStatement;

export function isStatement(target: FormulaTarget): target is FormulaStatement {
  return 'kind' in target;
}

export function phrasesIn(target: FormulaTarget): readonly Phrase[] {
  return isStatement(target) ? phrasesOf(target) : [target];
}
