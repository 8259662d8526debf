import type { Bounds } from '../../../logic/temporal.js';
import type { WordType } from '../../../logic/types.js';
import type { Span } from '../../../protocol/problem.js';

/** An expression or a formula, with precedence applied. It is only as deep as its brackets and prefixes nest. */
export type Term = Name | Literal | Prefixed | OperatorRun | Until | Call | Compound;

interface Node {
  /** Without the brackets around it. */
  readonly span: Span;
  readonly operands: readonly Term[];
  /** Whether there is a temporal operator in it. */
  readonly temporal: boolean;
}

/** `x`, `self.p[2].q`: a name, with the fields and literal indices that follow it. */
export interface Name extends Node {
  readonly kind: 'name';
  readonly parts: readonly NamePart[];
}

export interface NamePart {
  /** `p`, `.q` or `[2]`. */
  readonly text: string;
  /** Of the identifier or the number alone. */
  readonly span: Span;
  readonly index?: bigint;
}

export interface Literal extends Node {
  readonly kind: 'literal';
  readonly value: boolean | bigint;
  readonly word?: WordType;
}

export interface Operator {
  /** In NuSMV's spelling. */
  readonly symbol: string;
  readonly span: Span;
  readonly bounds?: Bounds;
}

export interface Prefixed extends Node {
  readonly kind: 'prefix';
  readonly operator: Operator;
}

/** Operands joined by operators of one level. `operators[i]` follows `operands[i]`. */
export interface OperatorRun extends Node {
  readonly kind: 'run';
  readonly level: Level;
  readonly operators: readonly Operator[];
  /** Of each operand with the brackets around it, in a run that was written. */
  readonly extents?: readonly Span[];
}

/** `A [p U q]` has the operator `AU`; `E [p W q]` has `EW`. */
export interface Until extends Node {
  readonly kind: 'until';
  readonly operator: Operator;
}

/** A built-in function, `next`, or a module with its arguments. */
export interface Call extends Node {
  readonly kind: 'call';
  readonly callee: Operator;
}

/**
 * The operands of `case` are conditions and values in turn; those of `? :` end in a value without a condition.
 * Those of `index` are the array and the index; those of `bits` are the word, the high bit and the low bit.
 */
export interface Compound extends Node {
  readonly kind: 'case' | 'set' | 'array' | 'index' | 'bits';
}

/** Loosest first. Temporal prefixes bind between `until` and `comparison`, and the others tightest of all. */
export const OPERATORS = {
  implies: ['->'],
  iff: ['<->'],
  conditional: ['?'],
  or: ['|', 'xor', 'xnor'],
  and: ['&'],
  until: ['U', 'V', 'W', 'S', 'T', 'BU'],
  comparison: ['=', '!=', '<', '<=', '>', '>='],
  in: ['in'],
  union: ['union'],
  range: ['..'],
  shift: ['<<', '>>'],
  sum: ['+', '-'],
  product: ['*', '/', 'mod'],
  concatenation: ['::'],
} as const;

export type Level = keyof typeof OPERATORS;

export function isTemporalPrefix({ symbol }: Operator): boolean {
  return symbol !== '!' && symbol !== '-' && symbol !== '+';
}

/** Whether `term` is made by one of `! & | xor xnor -> <->`. */
export function isConnective(term: Term): boolean {
  if (term.kind === 'prefix') return term.operator.symbol === '!';
  return term.kind === 'run' && ['implies', 'iff', 'or', 'and'].includes(term.level);
}

export function textOf({ parts }: Name): string {
  return parts.map(({ text }) => text).join('');
}

export const NO_TERMS: readonly Term[] = [];

export function simpleName(text: string, span: Span): Name {
  return { kind: 'name', span, operands: NO_TERMS, temporal: false, parts: [{ text, span }] };
}

/** The value of `3`, `-3` or `+3`. */
export function literalInteger(term: Term): bigint | undefined {
  if (term.kind === 'literal') return typeof term.value === 'bigint' && !term.word ? term.value : undefined;
  if (term.kind !== 'prefix' || !['-', '+'].includes(term.operator.symbol)) return undefined;
  const value = literalInteger(term.operands[0]);
  return value !== undefined && term.operator.symbol === '-' ? -value : value;
}

/** Calls `visit` on `term` and on every term within it. */
export function forEachTerm(term: Term, visit: (term: Term) => void): void {
  visit(term);
  for (const operand of term.operands) forEachTerm(operand, visit);
}
