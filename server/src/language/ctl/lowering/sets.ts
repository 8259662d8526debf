import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { Expression, Fault } from '../../../logic/expression.js';
import { depthFirst } from '../depth-first.js';

/** The values to choose from, which may depend on the state. It is never empty, and a range is never enumerated. */
export type ValueSet =
  | Leaf
  | { readonly kind: 'union'; readonly parts: readonly ValueSet[] }
  | { readonly kind: 'ite'; readonly condition: Expression; readonly parts: readonly [ValueSet, ValueSet] }
  | {
      readonly kind: 'guard';
      readonly condition: Expression;
      readonly fault: Fault;
      readonly parts: readonly [ValueSet];
    };

export type Leaf =
  | { readonly kind: 'member'; readonly value: Expression }
  | { readonly kind: 'range'; readonly min: bigint; readonly max: bigint };

function foldSet<Result>(root: ValueSet, combine: (set: ValueSet, parts: Result[]) => Result): Result {
  if (!('parts' in root)) return combine(root, []);
  const results = new Map<ValueSet, Result>();
  const resultOf = (set: ValueSet): Result => results.get(set) as Result;
  const successors = (set: ValueSet): readonly ValueSet[] => ('parts' in set ? set.parts : []);
  depthFirst({ successors, finish: (set) => results.set(set, combine(set, successors(set).map(resultOf))) })(root);
  return resultOf(root);
}

/** An expression with the same conditions as `root`, made from its leaves and its unions. */
export function reduceSet(
  builder: ExpressionBuilder,
  root: ValueSet,
  ofLeaf: (leaf: Leaf) => Expression,
  ofUnion: (parts: Expression[]) => Expression,
): Expression {
  return foldSet<Expression>(root, (set, parts) => {
    if (set.kind === 'ite') return builder.ite(set.condition, parts[0], parts[1]);
    if (set.kind === 'guard') return builder.guard(set.condition, parts[0], set.fault);
    return set.kind === 'union' ? ofUnion(parts) : ofLeaf(set);
  });
}

export function mapSet(root: ValueSet, ofLeaf: (leaf: Leaf) => ValueSet, ofCondition = (c: Expression) => c): ValueSet {
  return foldSet<ValueSet>(root, (set, parts) => {
    if (set.kind === 'ite') return { ...set, condition: ofCondition(set.condition), parts: [parts[0], parts[1]] };
    if (set.kind === 'guard') return { ...set, condition: ofCondition(set.condition), parts: [parts[0]] };
    return set.kind === 'union' ? { ...set, parts } : ofLeaf(set);
  });
}

export function leavesOf(root: ValueSet): Leaf[] {
  const leaves: Leaf[] = [];
  foldSet(root, (set) => 'parts' in set || leaves.push(set));
  return leaves;
}

/** The members and the conditions. */
export function expressionsIn(root: ValueSet): Expression[] {
  const found: Expression[] = [];
  foldSet(root, (set) => ('condition' in set ? found.push(set.condition) : 'value' in set && found.push(set.value)));
  return found;
}

export function contains(builder: ExpressionBuilder, set: ValueSet, value: Expression): Expression {
  const isIn = (leaf: Leaf): Expression =>
    leaf.kind === 'member' ? builder.equal(value, leaf.value) : between(builder, value, leaf.min, leaf.max);
  return reduceSet(builder, set, isIn, (parts) => someOf(builder, parts));
}

/** As `or`, but undefined wherever any operand is, since a set is only as defined as all its members. */
function someOf(builder: ExpressionBuilder, operands: readonly Expression[]): Expression {
  const partial = operands.some((operand) => operand.partial);
  return partial ? builder.cardinality(1, operands.length, operands) : builder.or(operands);
}

export function isSubset(builder: ExpressionBuilder, inner: ValueSet, outer: ValueSet): Expression {
  const isCovered = (leaf: Leaf): Expression => {
    const values = leaf.kind === 'member' ? [leaf.value] : firstGaps(leaf, outer).map((n) => builder.constant(n));
    return builder.and(values.map((value) => contains(builder, outer, value)));
  };
  return reduceSet(builder, inner, isCovered, (parts) => builder.and(parts));
}

/** Where `outer` can first fail to cover `range`: at its start or after a range, or a few single members later. */
function firstGaps(range: Leaf & { kind: 'range' }, outer: ValueSet): bigint[] {
  const leaves = leavesOf(outer);
  const starts = [range.min, ...leaves.flatMap((leaf) => (leaf.kind === 'range' ? [leaf.max + 1n] : []))];
  const members = leaves.filter((leaf) => leaf.kind === 'member').length;
  const candidates = starts.flatMap((start) => Array.from({ length: members + 1 }, (_, i) => start + BigInt(i)));
  return [...new Set(candidates)].filter((n) => range.min <= n && n <= range.max);
}

/** Whether `value`, an integer or a mix of integers and symbols, is an integer from `min` to `max`. */
export function between(builder: ExpressionBuilder, value: Expression, min: bigint, max: bigint): Expression {
  const results = new Map<Expression, Expression>();
  const resultOf = (node: Expression): Expression => results.get(node) as Expression;
  const isChoice = (node: Expression): boolean => node.type.sort === 'symbolic' && node.operands.length > 0;
  const test = (node: Expression): Expression => {
    if (isChoice(node)) return builder.rebuild(node, [node.operands[0], ...node.operands.slice(1).map(resultOf)]);
    if (node.type.sort !== 'symbolic') {
      return builder.and([
        builder.lessOrEqual(builder.constant(min), node),
        builder.lessOrEqual(node, builder.constant(max)),
      ]);
    }
    const values = 'variable' in node && 'values' in node.variable.domain ? node.variable.domain.values : [];
    const inside = values.filter((n) => typeof n === 'bigint' && min <= n && n <= max);
    return builder.or(inside.map((n) => builder.equal(node, builder.constant(n))));
  };
  depthFirst<Expression>({
    successors: (node) => (isChoice(node) ? node.operands.slice(1) : []),
    finish: (node) => results.set(node, test(node)),
  })(value);
  return resultOf(value);
}
