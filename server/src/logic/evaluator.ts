import { calculate } from './arithmetic.js';
import type { Arithmetic, Binder, Cardinality, Expression, Guard, Operation, Valuation } from './expression.js';
import { evaluateBinder } from './quantifiers.js';
import { postOrder } from './traversal.js';
import { wrap, type NumericType, type Value } from './types.js';

/** The values that an expression reads. `current` holds the inputs too. */
export interface Environment {
  readonly current: Valuation;
  readonly next?: Valuation;
}

/** A value, or the guard that leaves the expression without one. */
export type Outcome = Value | Guard;

export function isUndefined(outcome: Outcome): outcome is Guard {
  return typeof outcome === 'object';
}

/** The plain meaning of expressions, with no BDDs: the judge of every counterexample, and the oracle of the tests. */
export class Evaluator {
  private readonly steps: readonly { node: Expression; operands: readonly number[] }[];
  private readonly roots: readonly number[];

  /** Prepares to evaluate `roots` many times. */
  constructor(roots: readonly Expression[]) {
    const entered = (node: Expression): readonly Expression[] => (isBinder(node) ? [] : node.operands);
    const order = postOrder(roots, entered);
    const places = new Map(order.map((node, place) => [node, place]));
    const placeOf = (node: Expression): number => places.get(node) as number;
    this.steps = order.map((node) => ({ node, operands: entered(node).map(placeOf) }));
    this.roots = roots.map(placeOf);
  }

  /** The outcome of each root. Every variable that they read must have a value. */
  evaluate(environment: Environment): Outcome[] {
    const outcomes: Outcome[] = [];
    const outcomeAt = (place: number): Outcome => outcomes[place];
    for (const { node, operands } of this.steps) outcomes.push(applyNode(node, operands.map(outcomeAt), environment));
    return this.roots.map(outcomeAt);
  }
}

export function evaluate(expression: Expression, environment: Environment): Outcome {
  return new Evaluator([expression]).evaluate(environment)[0];
}

function isBinder(node: Expression): node is Binder {
  return 'variables' in node;
}

/** The outcome of `node`, given those of its operands. A binder is given none. */
export function applyNode(node: Expression, operands: readonly Outcome[], environment: Environment): Outcome {
  const [first, second, third] = operands;
  switch (node.op) {
    case 'constant':
      return node.value;
    case 'current':
    case 'next': {
      const value = environment[node.op]?.[node.variable.index];
      if (value === undefined) throw new RangeError(`${node.variable.name} has no ${node.op} value`);
      return value;
    }
    case 'exists':
    case 'substitute':
    case 'closure':
    case 'compose':
      return evaluateBinder(node, environment.current);
    case 'and':
      return operands.includes(false) ? false : (operands.find(isUndefined) ?? true);
    case 'or':
      return operands.includes(true) ? true : (operands.find(isUndefined) ?? false);
    case 'ite':
      return isUndefined(first) ? first : first ? second : third;
    case 'guard':
      return isUndefined(first) ? first : first ? second : node;
    default:
      return operands.find(isUndefined) ?? applyStrict(node, operands);
  }
}

function applyStrict(node: Operation | Cardinality, operands: readonly Outcome[]): Value {
  const [first, second] = operands;
  switch (node.op) {
    case 'not':
      return !first;
    case 'xor':
      return countTrue(operands) % 2 === 1;
    case 'cardinality':
      return node.min <= countTrue(operands) && countTrue(operands) <= node.max;
    case 'equal':
      return first === second;
    case 'less':
      return (first as bigint) < (second as bigint);
    case 'convert':
      return node.type.sort === 'word' ? wrap(first as bigint, node.type) : (first as bigint);
    default:
      return calculate(node.op as Arithmetic, first as bigint, second as bigint, node.type as NumericType);
  }
}

function countTrue(operands: readonly Outcome[]): number {
  return operands.filter((operand) => operand === true).length;
}
