import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { Expression } from '../../../logic/expression.js';
import type { WordType } from '../../../logic/types.js';
import type { Span } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import type { Source } from '../../shared/source.js';
import { refuse } from '../wording.js';
import {
  describe,
  isWord,
  joinSorts,
  scalar,
  type Meaning,
  type Operand,
  type Scalar,
  type SetMeaning,
  type Sort,
} from './meaning.js';
import { OldBooleans } from './old-booleans.js';
import { mapSet, type Leaf, type ValueSet } from './sets.js';

export type Word = Expression & { readonly type: WordType };

/** Takes operands as the sorts that their operator needs, or refuses them. `user` names the operator, or the place. */
export class Typing {
  readonly oldBooleans = new OldBooleans();

  constructor(
    readonly builder: ExpressionBuilder,
    private readonly source: Source,
  ) {}

  quote(span: Span): string {
    return quoted(this.source.oneLine(span));
  }

  mismatch({ meaning, span }: Operand, user: string, needs: string, advice = ''): never {
    const message = `${this.quote(span)} is ${describe(meaning)}, but ${user} needs ${needs}. ${advice}`;
    return refuse(span, 'wrong-type', message.trim());
  }

  /** For two operands that are each fine, but do not go together. */
  clash(first: Operand, second: Operand, consequence: string): never {
    const [a, b] = [first, second].map(({ meaning, span }) => `${this.quote(span)} is ${describe(meaning)}`);
    return refuse(second.span, 'wrong-type', `${a} and ${b}, so ${consequence}.`);
  }

  scalar(operand: Operand, user: string): Scalar {
    const { meaning } = operand;
    if (meaning.kind === 'scalar') return meaning;
    const advice =
      meaning.kind === 'set' ? 'A set can be assigned, or tested with `in`.' : 'Pick an element with `[ ]`.';
    return this.mismatch(operand, user, 'a single value', advice);
  }

  boolean(operand: Operand, user: string): Expression {
    const meaning = this.asTruth(operand.meaning);
    if (meaning.kind === 'scalar' && meaning.sort === 'boolean') return meaning.expression;
    return this.mismatch(operand, user, 'a truth value', meaning.kind === 'scalar' ? 'Compare it with something.' : '');
  }

  integer(operand: Operand, user: string): Expression {
    const { sort, expression } = this.scalar(operand, user);
    return sort === 'integer' ? expression : this.mismatch(operand, user, 'an integer', conversionAdvice(sort));
  }

  /** An integer or a word. */
  number(operand: Operand, user: string): Expression {
    const { sort, expression } = this.scalar(operand, user);
    if (sort === 'integer' || isWord(sort)) return expression;
    return this.mismatch(operand, user, 'a number', conversionAdvice(sort));
  }

  word(operand: Operand, user: string): Word {
    const { sort, expression } = this.scalar(operand, user);
    return isWord(sort) ? (expression as Word) : this.mismatch(operand, user, 'a word');
  }

  constant(operand: Operand, user: string): bigint {
    const { type, partial } = this.integer(operand, user);
    if (type.sort === 'integer' && type.min === type.max && !partial) return type.min;
    return refuse(
      operand.span,
      'not-constant',
      `${this.quote(operand.span)} is not a constant, but ${user} needs one.`,
    );
  }

  /** A single value counts as a set of one. */
  set(operand: Operand, user: string): SetMeaning {
    const { meaning } = operand;
    if (meaning.kind === 'set') return meaning;
    if (meaning.kind === 'array' || isWord(meaning.sort)) {
      return this.mismatch(operand, user, 'truth values, integers or symbols');
    }
    return {
      kind: 'set',
      sort: meaning.sort,
      digits: meaning.digits,
      set: { kind: 'member', value: meaning.expression },
    };
  }

  /** If any operand is Boolean, reads `0` and `1` in the others as truth values. */
  align<Kind extends Meaning>(operands: readonly Operand<Kind>[]): readonly Operand<Kind>[] {
    if (!operands.some(({ meaning }) => meaning.kind !== 'array' && meaning.sort === 'boolean')) return operands;
    return operands.map(({ meaning, span }) => ({ meaning: this.asTruth(meaning) as Kind, span }));
  }

  /** The least sort that has the values of all `operands`, which are aligned. */
  commonSort(operands: readonly Operand<Scalar | SetMeaning>[], consequence: string): Sort {
    return operands.reduce(
      (sort, operand) => joinSorts(sort, operand.meaning.sort) ?? this.clash(operands[0], operand, consequence),
      operands[0].meaning.sort,
    );
  }

  /** Aligns two operands, and refuses them unless the sort of one has the values of the other. */
  comparable<Kind extends Scalar | SetMeaning>(left: Operand<Kind>, right: Operand<Kind>): [Kind, Kind] {
    const [{ meaning: a }, { meaning: b }] = this.align([left, right]);
    const sort = joinSorts(a.sort, b.sort);
    return sort === a.sort || sort === b.sort ? [a, b] : this.clash(left, right, 'they cannot be compared');
  }

  private asTruth(meaning: Meaning): Meaning {
    if (meaning.kind === 'array' || !meaning.digits) return meaning;
    this.oldBooleans.add(meaning.digits);
    const isOne = (value: Expression): Expression => this.builder.equal(value, this.builder.constant(1n));
    if (meaning.kind === 'scalar') return scalar(isOne(meaning.expression));
    const convert = (leaf: Leaf): ValueSet => (leaf.kind === 'member' ? { ...leaf, value: isOne(leaf.value) } : leaf);
    return { kind: 'set', sort: 'boolean', set: mapSet(meaning.set, convert) };
  }
}

function conversionAdvice(sort: Sort): string {
  return sort === 'boolean' || isWord(sort) ? 'Convert it with `toint(…)`.' : '';
}
