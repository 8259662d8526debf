import type { Expression } from '../../../logic/expression.js';
import { summaryOf, type Domain, type WordType } from '../../../logic/types.js';
import type { Span } from '../../../protocol/problem.js';
import type { Digits } from './old-booleans.js';
import type { ValueSet } from './sets.js';

/** NuSMV's types, which are coarser than those of `logic` for integers, and finer for symbols. */
export type Sort = 'boolean' | 'integer' | 'symbolic' | 'mixed' | `${'signed' | 'unsigned'} word[${number}]`;

/** What a term stands for in one instance. Only scalars survive lowering. */
export type Meaning = Scalar | SetMeaning | ArrayMeaning;

interface Sorted {
  readonly sort: Sort;
  /** Present if every value that it can have is written as `0` or `1`. */
  readonly digits?: Digits;
}

export interface Scalar extends Sorted {
  readonly kind: 'scalar';
  readonly expression: Expression;
}

export interface SetMeaning extends Sorted {
  readonly kind: 'set';
  readonly set: ValueSet;
}

export interface ArrayMeaning {
  readonly kind: 'array';
  /** The index of the first element, of which there is at least one. */
  readonly first: bigint;
  readonly elements: readonly Meaning[];
}

/** A meaning, and the text to blame if it does not fit. */
export interface Operand<Kind extends Meaning = Meaning> {
  readonly meaning: Kind;
  readonly span: Span;
}

/** Symbols and integers together need their sort given. */
export function scalar(expression: Expression, sort = sortOfType(expression.type)): Scalar {
  return { kind: 'scalar', sort, expression };
}

function sortOfType(type: Expression['type']): Sort {
  return type.sort === 'word' ? sortOfWord(type) : type.sort;
}

export function sortOfWord({ signed, width }: WordType): Sort {
  return `${signed ? 'signed' : 'unsigned'} word[${width}]`;
}

export function sortOfDomain(domain: Domain): Sort {
  if (domain.sort !== 'enumeration') return sortOfType(domain);
  const { type, hasIntegers } = summaryOf(domain);
  return hasIntegers && type.sort === 'symbolic' ? 'mixed' : sortOfType(type);
}

export function isWord(sort: Sort): boolean {
  return sort.endsWith(']');
}

/** The least sort that has the values of both. */
export function joinSorts(a: Sort, b: Sort): Sort | undefined {
  const enumerable = (sort: Sort): boolean => sort === 'integer' || sort === 'symbolic' || sort === 'mixed';
  return a === b ? a : enumerable(a) && enumerable(b) ? 'mixed' : undefined;
}

const NOUNS: Partial<Record<Sort, [one: string, many: string]>> = {
  boolean: ['a truth value', 'truth values'],
  integer: ['an integer', 'integers'],
  symbolic: ['a symbolic value', 'symbolic values'],
  mixed: ['a symbol or an integer', 'symbols and integers'],
};

export function describeSort(sort: Sort): string {
  return NOUNS[sort]?.[0] ?? `${sort.startsWith('u') ? 'an' : 'a'} ${sort}`;
}

/** Completes "`x` is …". */
export function describe(meaning: Meaning): string {
  if (meaning.kind === 'array') return `an array with the indices ${meaning.first}..${lastIndex(meaning)}`;
  return meaning.kind === 'set' ? `a set of ${NOUNS[meaning.sort]?.[1] ?? 'words'}` : describeSort(meaning.sort);
}

export function lastIndex({ first, elements }: ArrayMeaning): bigint {
  return first + BigInt(elements.length - 1);
}
