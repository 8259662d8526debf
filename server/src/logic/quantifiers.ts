import { ExpressionBuilder } from './builder.js';
import { Cases } from './cases.js';
import { ClosureSearch } from './closure-search.js';
import { endsOf, type Binder, type Expression, type Valuation, type Variable } from './expression.js';
import { foldExpression, freeVariables, postOrder } from './traversal.js';
import { firstValueOf } from './types.js';

/** The value of a quantified or substituted formula. At worst it takes time exponential in the bound variables. */
export function evaluateBinder(binder: Binder, values: Valuation): boolean {
  const residue = new Eliminator(Infinity).residue(binder, values);
  if (residue.op !== 'constant') throw new RangeError(`${freeVariables([residue])[0].name} has no value`);
  return residue.value === true;
}

/** Enough for any formula that a person writes out, and little enough to go unnoticed while they type. */
const SETTLING_STEPS = 200_000;

/** Whether a short search shows that the variables that have no value make no difference to `expression`. */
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
  private readonly cases = new Cases(this.builder);
  private readonly closures = new ClosureSearch(this.cases, this.assign.bind(this), (v) => this.builder.current(v));

  constructor(private stepsLeft: number) {}

  /** What is left of `root`, with no binders but closures that are still open, once the variables that have a value are given it. */
  residue(root: Expression, values: Valuation): Expression {
    const { builder } = this;
    const bound = new Set(postOrder([root]).flatMap((node) => ('variables' in node ? node.variables : [])));
    const valueOf = (variable: Variable): Expression => {
      const [reference, value] = [builder.current(variable), values[variable.index]];
      return value === undefined ? reference : builder.constantOf(value, reference.type);
    };
    const binderFree = foldExpression<Expression>(root, (node, operands) => {
      if (node.op === 'exists') return this.exists(node.variables, operands[0]);
      if (node.op === 'substitute') return this.assign(operands[0], node.variables, operands.slice(1));
      if (node.op === 'compose') return this.compose(node.variables, operands);
      if (node.op === 'closure') {
        // With variables of its own, it is safe from every replacement around it.
        const own = node.variables.map((variable) => this.cases.copyOf(variable));
        return builder.relation('closure', own, operands.with(0, this.rename(operands[0], node.variables, own)));
      }
      if (node.op === 'current' && !bound.has(node.variable)) return valueOf(node.variable);
      return this.rebuild(node, operands);
    });
    return this.replace(binderFree, valueOf);
  }

  isConstant(residue: Expression): boolean {
    const { builder } = this;
    const open = freeVariables([residue]);
    const sample = this.assign(
      residue,
      open,
      open.map(({ domain }) => builder.constant(firstValueOf(domain))),
    );
    return this.exists(open, builder.not(builder.equal(residue, sample))) === builder.false;
  }

  private compose(variables: readonly Variable[], [first, second]: readonly Expression[]): Expression {
    const [from, to] = endsOf(variables);
    const via = to.map((variable) => this.cases.copyOf(variable));
    return this.exists(via, this.builder.and([this.rename(first, to, via), this.rename(second, from, via)]));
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
  private split(bound: Set<Variable>, body: Expression): Split | undefined {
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
    const cases = this.cases.of(forced);
    for (const half of freeVariables(cases)) bound.add(half);
    return { op: 'or', parts: cases.map((value) => this.assign(body, [forced], [value])) };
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

  private rename(body: Expression, variables: readonly Variable[], others: readonly Variable[]): Expression {
    return this.assign(
      body,
      variables,
      others.map((other) => this.builder.current(other)),
    );
  }

  private assign(body: Expression, variables: readonly Variable[], values: readonly Expression[]): Expression {
    const replacements = new Map(variables.map((variable, i) => [variable, values[i]]));
    return this.replace(body, (variable) => replacements.get(variable));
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
    if (node.op === 'guard') return operands[1];
    if (node.op === 'equal' && areApart(operands[0], operands[1])) return builder.false;
    if (node.op !== 'cardinality') {
      const rebuilt = builder.rebuild(node, operands);
      if (node.op !== 'closure' || freeVariables([rebuilt]).length > 0) return rebuilt;
      return builder.constant(this.closures.connects(operands[0], node.variables, operands.slice(1)));
    }
    const open = operands.filter((operand) => operand.op !== 'constant');
    const held = operands.filter((operand) => operand === builder.true).length;
    const [min, max] = [Math.max(node.min - held, 0), Math.min(node.max - held, open.length)];
    if (min > max) return builder.false;
    if (max === 0) return builder.not(builder.or(open));
    return min === 0 && max === open.length ? builder.true : builder.cardinality(min, max, open);
  }
}

function areApart({ type: a }: Expression, { type: b }: Expression): boolean {
  return a.sort === 'integer' && b.sort === 'integer' && (a.max < b.min || b.max < a.min);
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
