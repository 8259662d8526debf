import type { Expression } from '../expression.js';
import type { Bounds, Connective, LinearFormula, PathFormula } from '../temporal.js';
import type { Value } from '../types.js';

/**
 * A subformula as it is written, which an expression no longer tells. A definition's parts are shared by its uses, so
 * parts form a graph, which may be very deep. Those with a temporal operator in them form a shallow tree.
 */
export interface Part {
  readonly text: string;
  /** What it is to the part above. */
  readonly label?: string;
  /** What the name in `text` stands for. */
  readonly definition?: string;
  readonly op: PlainOp | TemporalOp;
  readonly bounds?: Bounds;
  /** Where a temporal operator's formula starts in the text. */
  readonly offset?: number;
  /** Absent if there is a temporal operator in it. */
  readonly expression?: Expression;
  /** The same objects each time. */
  operands(): readonly Part[];
}

/**
 * A connective takes any number of operands, and `implies` groups to the right. Those of a `choice` are conditions and
 * values in turn, and perhaps a last value. Those of any `other` operator are only the ones worth a look.
 */
export type PlainOp = Connective['op'] | 'choice' | 'other';
export type TemporalOp = PathFormula['op'] | LinearFormula['op'] | 'W';

export type Truth = boolean | undefined;

/** Both languages take 1 and 0 for truth values. */
export function truthOf(value: Value | undefined): Truth {
  return value === undefined ? undefined : value === true || value === 1n;
}

/** The `operands` of a part, from those that are written. They are made when they are first wanted. */
export function operandsFor(op: Part['op'], written: () => Part[]): Part['operands'] {
  let operands: readonly Part[] | undefined;
  return () => (operands ??= op === 'choice' ? asArms(written()) : op === 'other' ? worthALook(written()) : written());
}

function asArms(operands: readonly Part[]): Part[] {
  const labelAt = (i: number): string => (i % 2 === 1 ? 'then' : i === operands.length - 1 ? 'else' : 'if');
  return operands.map((operand, i) => ({ ...operand, label: labelAt(i) }));
}

/** Variables alone need no rows, since their values stand beside the operator. */
function worthALook(operands: readonly Part[]): Part[] {
  const varying = operands.filter(({ expression }) => expression && expression.op !== 'constant');
  return varying.every(({ expression }) => expression && 'variable' in expression) ? [] : varying;
}

/** An operand without a value leaves the whole open, unless another settles it. */
export function truthOfConnective(op: PlainOp, truths: readonly Truth[]): Truth {
  if (settlingOperand(op, truths) !== undefined) return op !== 'and';
  if (op === 'choice' || op === 'other' || truths.includes(undefined)) return undefined;
  const count = (wanted: boolean): number => truths.filter((truth) => truth === wanted).length;
  if (op === 'xor') return count(true) % 2 === 1;
  return op === 'and' || (op !== 'or' && op !== 'implies' && count(false) % 2 === (op === 'not' ? 1 : 0));
}

/** The indices of operands that are enough to give `op` its value. Of several that would each do, it is the first. */
export function decidingOperands(op: PlainOp, truths: readonly Truth[]): number[] {
  const all = truths.map((_, i) => i);
  if (op !== 'choice') {
    const settling = settlingOperand(op, truths);
    return settling === undefined ? all : [settling];
  }
  const conditions = all.filter((i) => i % 2 === 0);
  const taken = conditions.find((i) => truths[i] !== false) ?? truths.length;
  return all.filter((i) => (i % 2 === 0 ? i <= taken : i === taken + 1));
}

function settlingOperand(op: PlainOp, truths: readonly Truth[]): number | undefined {
  if (op !== 'and' && op !== 'or' && op !== 'implies') return undefined;
  const settles = (truth: Truth, i: number): boolean =>
    truth === (op === 'implies' ? i === truths.length - 1 : op === 'or');
  const first = truths.findIndex(settles);
  return first < 0 ? undefined : first;
}
