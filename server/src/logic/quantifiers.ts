import { ExpressionBuilder } from './builder.js';
import type { Binder, Expression, Valuation, Variable } from './expression.js';
import { foldExpression, freeVariables, postOrder } from './traversal.js';

/** The value of a quantified or substituted formula. At worst it takes time exponential in the bound variables. */
export function evaluateBinder(binder: Binder, values: Valuation): boolean {
  const residue = new Eliminator(Infinity).residue(binder, values);
  if (residue.op !== 'constant') throw new RangeError(`${freeVariables([residue])[0].name} has no value`);
  return residue.value === true;
}

/** Enough for any formula that a person writes out, and little enough to go unnoticed while they type. */
const SETTLING_STEPS = 200_000;

/** Whether a short search shows that the Boolean variables that have no value make no difference to `expression`. */
export function isSettled(expression: Expression, values: Valuation): boolean {
  const eliminator = new Eliminator(SETTLING_STEPS + 2 * postOrder([expression]).length);
  try {
    return eliminator.isConstant(eliminator.residue(expression, values));
  } catch (error) {
    if (error instanceof OutOfSteps) return false;
    throw error;
  }
}

class OutOfSteps extends Error {}

/** Smaller formulas that can each be quantified alone, and how to join the results. */
interface Split {
  readonly op: 'and' | 'or';
  readonly parts: readonly Expression[];
}

/**
 * Rewrites binders away from the inside out. A quantifier moves into the parts of a formula where it can, and is
 * expanded by Shannon's rule where it cannot. Equal cofactors are one expression, so each is expanded once.
 */
class Eliminator {
  private readonly builder = new ExpressionBuilder();

  constructor(private stepsLeft: number) {}

  /** What is left of `root`, with no binders, once the variables that have a value are given it. */
  residue(root: Expression, values: Valuation): Expression {
    const { builder } = this;
    const bound = new Set(postOrder([root]).flatMap((node) => ('variables' in node ? node.variables : [])));
    const valueOf = (variable: Variable): Expression => {
      const [reference, value] = [builder.current(variable), values[variable.index]];
      return value === undefined ? reference : builder.constantOf(value, reference.type);
    };
    const binderFree = foldExpression<Expression>(root, (node, operands) => {
      if (node.op === 'exists') return this.exists(node.variables, operands[0]);
      if (node.op === 'substitute') {
        const replacements = new Map(node.variables.map((variable, i) => [variable, operands[i + 1]]));
        return this.replace(operands[0], (variable) => replacements.get(variable));
      }
      if (node.op === 'current' && !bound.has(node.variable)) return valueOf(node.variable);
      return this.rebuild(node, operands);
    });
    return this.replace(binderFree, valueOf);
  }

  isConstant(residue: Expression): boolean {
    const { builder } = this;
    const sample = this.replace(residue, () => builder.false);
    return this.exists(freeVariables([residue]), builder.not(builder.equal(residue, sample))) === builder.false;
  }

  private exists(variables: readonly Variable[], body: Expression): Expression {
    const { builder } = this;
    const bound = new Set(variables);
    const known = new Map<Expression, Expression>();
    const path: (Split & { whole: Expression; results: Expression[] })[] = [];
    const enter = (whole: Expression): void => {
      const split = this.split(bound, whole);
      if (split) path.push({ ...split, whole, results: [] });
      else known.set(whole, whole);
    };
    enter(body);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { op, parts, results } = step;
      if (results.length === parts.length || results.at(-1) === builder.constant(op === 'or')) {
        known.set(step.whole, builder[op](results));
        path.pop();
        continue;
      }
      const result = known.get(parts[results.length]);
      if (result) results.push(result);
      else enter(parts[results.length]);
    }
    return known.get(body) as Expression;
  }

  /** There is none if `body` has no bound variable. */
  private split(bound: ReadonlySet<Variable>, body: Expression): Split | undefined {
    const { builder } = this;
    const boundIn = (part: Expression): Variable[] => freeVariables([part]).filter((variable) => bound.has(variable));
    const first = boundIn(body).at(0);
    if (!first) return undefined;
    const disjuncts = this.operandsOf('or', body);
    if (disjuncts.length > 1) return { op: 'or', parts: disjuncts };
    const conjuncts = this.operandsOf('and', body);
    const groups = connectedGroups(conjuncts, boundIn);
    if (groups.length > 1) return { op: 'and', parts: groups.map((group) => builder.and(group)) };
    // A conjunct that is a literal leaves only one branch alive.
    const forced = conjuncts.filter(isLiteral).flatMap(boundIn).at(0) ?? first;
    const cofactor = (value: Expression): Expression => this.replace(body, (v) => (v === forced ? value : undefined));
    return { op: 'or', parts: [cofactor(builder.false), cofactor(builder.true)] };
  }

  /** The operands of `root` once every `op` at its top is opened up, by De Morgan's laws too. */
  private operandsOf(op: 'and' | 'or', root: Expression): Expression[] {
    const dual = op === 'and' ? 'or' : 'and';
    const opened = (node: Expression): readonly Expression[] => {
      if (node.op === op) return node.operands;
      const isNegatedDual = node.op === 'not' && node.operands[0].op === dual;
      return isNegatedDual ? node.operands[0].operands.map((operand) => this.builder.not(operand)) : [];
    };
    return postOrder([root], opened).filter((node) => opened(node).length === 0);
  }

  private replace(body: Expression, replacementOf: (variable: Variable) => Expression | undefined): Expression {
    return foldExpression<Expression>(body, (node, operands) =>
      node.op === 'current' ? (replacementOf(node.variable) ?? node) : this.rebuild(node, operands),
    );
  }

  /** Takes the constants out of a count too, so that it is the same whichever of them were true. */
  private rebuild(node: Expression, operands: readonly Expression[]): Expression {
    const { builder } = this;
    if (--this.stepsLeft < 0) throw new OutOfSteps();
    if (node.op !== 'cardinality') return builder.rebuild(node, operands);
    const open = operands.filter((operand) => operand.op !== 'constant');
    const held = operands.filter((operand) => operand === builder.true).length;
    const [min, max] = [Math.max(node.min - held, 0), Math.min(node.max - held, open.length)];
    if (min > max) return builder.false;
    if (max === 0) return builder.not(builder.or(open));
    return min === 0 && max === open.length ? builder.true : builder.cardinality(min, max, open);
  }
}

function isLiteral(node: Expression): boolean {
  return (node.op === 'not' ? node.operands[0] : node).op === 'current';
}

/** The finest grouping in which no two groups share a variable. Each group keeps the order of `parts`. */
function connectedGroups(parts: readonly Expression[], variablesOf: (part: Expression) => Variable[]): Expression[][] {
  const leaders = parts.map((_, i) => i);
  const leaderOf = (i: number): number => {
    while (leaders[i] !== i) i = leaders[i] = leaders[leaders[i]];
    return i;
  };
  const firstUser = new Map<Variable, number>();
  parts.forEach((part, i) => {
    for (const variable of variablesOf(part)) {
      if (!firstUser.has(variable)) firstUser.set(variable, i);
      leaders[leaderOf(i)] = leaderOf(firstUser.get(variable) as number);
    }
  });
  const groups = parts.map((): Expression[] => []);
  parts.forEach((part, i) => groups[leaderOf(i)].push(part));
  return groups.filter((group) => group.length > 0);
}
