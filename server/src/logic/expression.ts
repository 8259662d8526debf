import type { Span } from '../protocol/problem.js';
import type { Domain, Type, Value } from './types.js';

export interface Variable {
  /** Its place in the list of variables that it belongs to, and in every `Valuation`. */
  readonly index: number;
  /** In full, as in a trace: `p1.state`, `q[3][4]`. */
  readonly name: string;
  readonly domain: Domain;
  /** A frozen variable keeps its first value; an input labels a step. The variables of a formula are `state`. */
  readonly role: 'state' | 'frozen' | 'input';
  /** Where it is declared, or first appears. */
  readonly span: Span;
}

/** Values by `Variable.index`. */
export type Valuation = readonly (Value | undefined)[];

/**
 * Expressions form a graph without cycles, shared and often very deep: walk it with `postOrder`, never by recursion.
 * Only an `ExpressionBuilder` makes them.
 */
export type Expression = Constant | Reference | Operation | Cardinality | Binder | Guard;

interface Node {
  /** Unique within its builder, and greater than the ids of its operands. */
  readonly id: number;
  readonly type: Type;
  readonly operands: readonly Expression[];
  /** Whether there is a guard in it, so that it may be undefined. */
  readonly partial: boolean;
}

export interface Constant extends Node {
  readonly op: 'constant';
  readonly value: Value;
}

/** A variable's value in this state, or in the next. */
export interface Reference extends Node {
  readonly op: 'current' | 'next';
  readonly variable: Variable;
}

/**
 * `divide` and `remainder` truncate toward zero, as in C. By zero they give 0, as does a shift by a negative amount:
 * a language that forbids these puts a guard around them. Only words are shifted and combined bit by bit.
 */
export type Arithmetic =
  'add' | 'subtract' | 'multiply' | 'divide' | 'remainder' | 'bitAnd' | 'bitOr' | 'bitXor' | 'shiftLeft' | 'shiftRight';

/** `and`, `or` and `xor` take any number of operands. `convert` wraps a number into the node's own type. */
export interface Operation extends Node {
  readonly op: 'not' | 'and' | 'or' | 'xor' | 'ite' | 'equal' | 'less' | 'convert' | Arithmetic;
}

/** True when between `min` and `max` of the operands are. */
export interface Cardinality extends Node {
  readonly op: 'cardinality';
  readonly min: number;
  readonly max: number;
}

/**
 * Binds `variables` in `operands[0]`, which is Boolean. `substitute` gives them the values of the further operands, all
 * at once. For `closure` and `compose`, the first half of `variables` are where a step starts and the second where it
 * ends: the operands are one relation between them, or two, and then each of the variables.
 * Evaluation takes the guards inside a binder to hold: `undefinedWhen` tells whether they do.
 */
export interface Binder extends Node {
  readonly op: 'exists' | 'substitute' | 'closure' | 'compose';
  readonly variables: readonly Variable[];
}

/**
 * `operands[1]` where `operands[0]` holds, and undefined elsewhere. An undefined operand makes an operation undefined,
 * except in the arm that an `ite` does not take, and where another operand settles an `and` or an `or`.
 */
export interface Guard extends Node {
  readonly op: 'guard';
  readonly fault: Fault;
}

/** The error to report if a guard can fail. */
export interface Fault {
  readonly code: string;
  readonly span: Span;
  /** The start of a sentence, to which " when x = 3." is added: "This `case` has no arm that applies". */
  readonly message: string;
  /** Its value takes the place of `{value}` in the message. */
  readonly culprit?: Expression;
}

/** The two halves of the variables of a `closure` or a `compose`, or of anything that goes with them. */
export function endsOf<Item>(items: readonly Item[]): [from: Item[], to: Item[]] {
  return [items.slice(0, items.length / 2), items.slice(items.length / 2)];
}

export function isConstant(expression: Expression, value: Value): boolean {
  return expression.op === 'constant' && expression.value === value;
}
