import { distinctBy } from '../../../logic/collections.js';
import type { Expression } from '../../../logic/expression.js';
import { boundsOf, type NumericType } from '../../../logic/types.js';
import { LIMITS } from '../../../protocol/limits.js';
import { tooManyTerms } from '../wording.js';
import { choose, sameShape, type Requirement } from './choices.js';
import { lastIndex, type ArrayMeaning, type Meaning, type Operand, type Scalar, type SetMeaning } from './meaning.js';
import { between } from './sets.js';
import type { Typing } from './typing.js';

/** `[a, b, c]`. */
export function arrayOf(typing: Typing, elements: readonly Operand[]): Meaning {
  const consequence = 'they cannot be in one array';
  if (elements.length * scalarsIn(elements[0].meaning) > LIMITS.terms) tooManyTerms(elements[0].span);
  let level = elements;
  for (;;) {
    const stranger = level.find(({ meaning }) => !sameShape(level[0].meaning, meaning));
    if (stranger) typing.clash(level[0], stranger, consequence);
    if (level[0].meaning.kind !== 'array') break;
    level = distinctBy(level, ({ meaning }) => meaning).flatMap(({ meaning, span }) =>
      (meaning as ArrayMeaning).elements.map((inner) => ({ meaning: inner, span })),
    );
  }
  typing.commonSort(typing.align(level) as Operand<Scalar | SetMeaning>[], consequence);
  return { kind: 'array', first: 0n, elements: elements.map(({ meaning }) => meaning) };
}

function scalarsIn(meaning: Meaning): number {
  return meaning.kind === 'array' ? meaning.elements.length * scalarsIn(meaning.elements[0]) : 1;
}

/** `array[index]`. */
export function elementOf(typing: Typing, array: Operand, index: Operand): Meaning {
  const { builder } = typing;
  const { first, elements } = asArray(typing, array);
  const position = positionOf(typing, index);
  const { min, max } = boundsOf(position.type as NumericType);
  const clamp = (n: bigint): number => Math.max(0, Math.min(elements.length - 1, Number(n - first)));
  const arms = elements.slice(clamp(min), clamp(max) + 1).map((meaning) => ({ meaning, span: array.span }));
  const inBounds = requireInBounds(typing, array, index);
  if (arms.length === 1 && inBounds.condition === builder.true) return arms[0].meaning;
  const conditions = arms
    .slice(1)
    .map((_, i) => builder.equal(position, builder.constant(first + BigInt(clamp(min) + i))));
  return choose(typing, conditions, arms, inBounds);
}

/** `WRITE(array, index, value)`: a copy of the array with one element replaced. */
export function withElement(typing: Typing, array: Operand, index: Operand, value: Operand): Meaning {
  const { builder } = typing;
  const { first, elements } = asArray(typing, array);
  const position = positionOf(typing, index);
  const inBounds = requireInBounds(typing, array, index);
  const replace = (meaning: Meaning, i: number): Meaning => {
    const isPicked = builder.equal(position, builder.constant(first + BigInt(i)));
    return choose(typing, [isPicked], [value, { meaning, span: array.span }], inBounds);
  };
  return { kind: 'array', first, elements: elements.map(replace) };
}

function asArray(typing: Typing, operand: Operand): ArrayMeaning {
  const { meaning } = operand;
  if (meaning.kind === 'array') return meaning;
  const advice =
    meaning.kind === 'scalar' && meaning.expression.type.sort === 'word' ? 'Select a bit as in `w[3:3]`.' : '';
  return typing.mismatch(operand, 'an index', 'an array', advice);
}

function positionOf(typing: Typing, index: Operand): Expression {
  const position = typing.number(index, 'an index');
  return position.type.sort === 'word' ? typing.builder.toInteger(position) : position;
}

function requireInBounds(typing: Typing, array: Operand, index: Operand): Requirement {
  const meaning = asArray(typing, array);
  const [first, last] = [meaning.first, lastIndex(meaning)];
  const culprit = positionOf(typing, index);
  const condition = between(typing.builder, culprit, first, last);
  const message = `The array has the indices ${first}..${last}, but this index is {value}`;
  return { condition, fault: { code: 'index-out-of-range', span: index.span, message, culprit } };
}
