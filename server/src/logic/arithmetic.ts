import type { Arithmetic } from './expression.js';
import { spanning, wrap, type IntegerType, type NumericType } from './types.js';

/** `left op right`, where the result is of `type`. */
export function calculate(op: Arithmetic, left: bigint, right: bigint, type: NumericType): bigint {
  if (type.sort === 'integer') return exactly(op, left, right);
  const isShift = op === 'shiftLeft' || op === 'shiftRight';
  const operand = isShift && right > type.width ? BigInt(type.width) : right;
  return wrap(exactly(op, left, operand), type);
}

function exactly(op: Arithmetic, left: bigint, right: bigint): bigint {
  switch (op) {
    case 'add':
      return left + right;
    case 'subtract':
      return left - right;
    case 'multiply':
      return left * right;
    case 'divide':
      return right === 0n ? 0n : left / right;
    case 'remainder':
      return right === 0n ? 0n : left % right;
    case 'bitAnd':
      return left & right;
    case 'bitOr':
      return left | right;
    case 'bitXor':
      return left ^ right;
    case 'shiftLeft':
      return right < 0n ? 0n : left << right;
    case 'shiftRight':
      return right < 0n ? 0n : left >> right;
  }
}

/** Bounds on `left op right` for integers within the given bounds. */
export function resultBounds(op: Arithmetic, left: IntegerType, right: IntegerType): IntegerType {
  const overCorners = (rights: readonly bigint[]): IntegerType =>
    spanning([left.min, left.max].flatMap((value) => rights.map((other) => exactly(op, value, other))));
  switch (op) {
    case 'add':
    case 'subtract':
    case 'multiply':
      return overCorners([right.min, right.max]);
    case 'divide':
      return overCorners([right.min, right.max, ...[-1n, 0n, 1n].filter((n) => right.min <= n && n <= right.max)]);
    case 'remainder': {
      const largest = spanning([-right.min - 1n, right.max - 1n, 0n]).max;
      const clamp = (value: bigint): bigint => (value > largest ? largest : value < -largest ? -largest : value);
      return spanning([0n, clamp(left.min), clamp(left.max)]);
    }
    default:
      throw new TypeError(`${op} takes words`);
  }
}
