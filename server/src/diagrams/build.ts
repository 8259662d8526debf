import type { Cardinality, Expression, Variable } from '../logic/expression.js';
import { postOrder } from '../logic/traversal.js';
import { ArithmeticFamily } from './arithmetic-family.js';
import type { Edge, Family } from './family.js';

/**
 * Functions of Boolean variables. They use connectives, counts and binders, and for integers constants, `ite`, sums,
 * differences and products: nothing else.
 */
export interface BitFunctions {
  readonly roots: readonly Expression[];
  /** Top first, with those that are bound. The index of each is its level. */
  readonly variables: readonly Variable[];
  /** Those that the roots are functions of, whether or not they make a difference. */
  readonly free: ReadonlySet<Variable>;
}

/** Up to this many operands are joined as written: people put the strongest constraints first. */
const SHORT_LIST = 128;
const ASSOCIATIVE = new Set<Expression['op']>(['and', 'or', 'xor', 'add']);

/** The diagrams of `roots`, by the operations of `family` alone. */
export function build(family: Family, { roots }: Pick<BitFunctions, 'roots'>): Edge[] {
  return buildOver(family, roots, () => undefined);
}

/** Like `build`, and takes a subexpression for a variable wherever `cutAt` gives it a level. */
export function buildOver(
  family: Family,
  roots: readonly Expression[],
  cutAt: (node: Expression) => number | undefined,
): Edge[] {
  const entered = (node: Expression): readonly Expression[] => (cutAt(node) === undefined ? node.operands : []);
  const nodes = postOrder(roots, entered);
  const merged = mergedOperands(nodes, roots, entered);
  const edges = new Map<Expression, Edge>();
  const edgeOf = (node: Expression): Edge => edges.get(node) as Edge;
  for (const node of nodes) {
    if (merged.has(node)) continue;
    const level = cutAt(node);
    if (level !== undefined) edges.set(node, family.variable(level));
    else edges.set(node, apply(family, node, openUp(node, merged).map(edgeOf)));
  }
  return roots.map(edgeOf);
}

/** Joins from the bottom up, where each step touches only the top of what there is. Downward, it is quadratic. */
export function bottomUp(family: Family, operands: readonly Edge[]): Edge[] {
  return operands.toSorted((f, g) => family.levelOf(g) - family.levelOf(f));
}

/** An `and` that only another `and` uses is never built, and so on: a part can be far larger than the whole. */
function mergedOperands(
  nodes: readonly Expression[],
  roots: readonly Expression[],
  entered: (node: Expression) => readonly Expression[],
): Set<Expression> {
  const used = new Set(roots);
  const merged = new Set<Expression>();
  for (const node of nodes) {
    for (const operand of entered(node)) {
      if (used.has(operand)) merged.delete(operand);
      else if (operand.op === node.op && ASSOCIATIVE.has(node.op) && entered(operand).length > 0) merged.add(operand);
      used.add(operand);
    }
  }
  return merged;
}

function openUp(node: Expression, merged: ReadonlySet<Expression>): Expression[] {
  const operands: Expression[] = [];
  const open = node.operands.toReversed();
  for (let operand = open.pop(); operand; operand = open.pop()) {
    if (!merged.has(operand)) operands.push(operand);
    else for (const inner of operand.operands.toReversed()) open.push(inner);
  }
  return operands;
}

function apply(family: Family, node: Expression, operands: Edge[]): Edge {
  const [first, second, third] = operands;
  switch (node.op) {
    case 'current':
      return family.variable(node.variable.index);
    case 'constant':
      if (typeof node.value !== 'boolean') break;
      return node.value ? family.one : family.zero;
    case 'not':
      return family.not(first);
    case 'and':
    case 'or':
    case 'xor': {
      const { op } = node;
      return (operands.length > SHORT_LIST ? bottomUp(family, operands) : operands).reduce((f, g) => family[op](f, g));
    }
    case 'ite':
      return family.ite(first, second, third);
    case 'cardinality':
      return cardinality(family, node, operands);
    case 'exists':
      return family.exists(
        first,
        node.variables.map(({ index }) => index),
      );
    case 'substitute':
      return family.compose(
        first,
        node.variables.map(({ index }, i) => [index, operands[i + 1]]),
      );
    default:
  }
  if (!(family instanceof ArithmeticFamily)) throw new TypeError('This family holds no integers');
  return calculate(family, node, operands);
}

function calculate(family: ArithmeticFamily, node: Expression, operands: Edge[]): Edge {
  if (node.op === 'constant') return family.constant(node.value as bigint);
  if (node.op === 'add') return bottomUp(family, operands).reduce((f, g) => family.add(f, g));
  if (node.op === 'subtract' || node.op === 'multiply') return family[node.op](operands[0], operands[1]);
  throw new TypeError(`${node.op} must be lowered to bits first`);
}

/** By thresholds, which counts of the same operands share whatever their bounds. */
function cardinality(family: Family, { min, max }: Cardinality, operands: readonly Edge[]): Edge {
  if (min > Math.min(max, operands.length) || max < 0) return family.zero;
  const least = Math.max(min, 0);
  const atLeast = Array<Edge>((max < operands.length ? max + 1 : least) + 1).fill(family.zero);
  atLeast[0] = family.one;
  for (const operand of bottomUp(family, operands)) {
    for (let k = atLeast.length - 1; k > 0; k--) atLeast[k] = family.ite(operand, atLeast[k - 1], atLeast[k]);
  }
  return family.and(atLeast[least], family.not(atLeast.at(max + 1) ?? family.zero));
}
