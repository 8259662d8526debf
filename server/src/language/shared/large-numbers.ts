import { LIMITS } from '../../protocol/limits.js';
import type { Span } from '../../protocol/problem.js';
import { grouped } from '../../protocol/wording.js';
import { Refusal, errorAt } from './problem-list.js';

const ABOVE = 1n << BigInt(LIMITS.integerBits);
const BELOW = -ABOVE;
/** A decimal digit is worth more than three bits. */
const SURELY_TOO_MANY_DIGITS = LIMITS.integerBits / 3;

export function isTooLarge(integer: bigint): boolean {
  return integer >= ABOVE || integer <= BELOW;
}

export function refuseLargeNumber(span: Span): never {
  const message = `This makes a number of more than ${grouped(LIMITS.integerBits)} bits, the limit.`;
  throw new Refusal(errorAt(span, 'number-too-large', message));
}

/** The integer that `digits` spell at `span`. */
export function decimal(digits: string, span: Span): bigint {
  const value = digits.length < SURELY_TOO_MANY_DIGITS ? BigInt(digits) : ABOVE;
  return isTooLarge(value) ? refuseLargeNumber(span) : value;
}
