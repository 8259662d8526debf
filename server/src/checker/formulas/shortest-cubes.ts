import type { Bdd } from '../../bdd/bdd.js';
import type { Literals } from '../../bdd/solutions.js';
import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Expression, Variable } from '../../logic/expression.js';
import { sizeOfDomain, type Value } from '../../logic/types.js';
import type { Diagrams } from './diagrams.js';

/** One condition on one variable. */
export interface Literal {
  readonly variable: Variable;
  readonly relation: '=' | '!=' | '<=' | '>=';
  readonly value: Value;
}

export interface Cube {
  readonly literals: readonly Literal[];
  readonly diagram: Bdd;
}

/**
 * The conjunctions with the fewest literals that exclude all of `bad`. A selector for each variable says whether the
 * cube has it, so that one diagram holds all such cubes, as in the meta-products of Coudert and Madre.
 * It lasts as long as the present scope, and leaves the store with further variables.
 */
export class ShortestCubes {
  private readonly selectors: ReadonlyMap<Variable, number>;

  /** `bad` reads only `variables`, and is false where their bits spell no values. */
  constructor(
    private readonly builder: ExpressionBuilder,
    private readonly diagrams: Diagrams,
    private readonly bad: Bdd,
    private readonly variables: readonly Variable[],
  ) {
    const { encoding } = diagrams;
    const { manager } = encoding;
    const bits = [...manager.order];
    const read = new Set(bad.support().map((bit) => encoding.bitOf(bit).variable));
    const selectors = (this.selectors = new Map([...read].map((variable) => [variable, manager.addVariable()])));
    manager.autoReorder = false;
    // Not every bit is of a variable: `compose` and `closure` leave spare ones.
    const selectorAt = new Map(
      [...selectors].flatMap(([variable, selector]) =>
        encoding.digitsOf(variable).map((digit) => [digit, selector] as const),
      ),
    );
    // Only the first mention of each counts, which is just above the top bit of its variable.
    manager.setOrder(bits.flatMap((bit) => [selectorAt.get(bit) ?? bit, bit]));
  }

  /** Up to `most` of the shortest among those that meet `context`. */
  meeting(context: Bdd, most: number): Cube[] {
    const { encoding } = this.diagrams;
    const cubes: Cube[] = [];
    for (let rest = this.shortest(context); !rest.isFalse && cubes.length < most;) {
      const solution = rest.oneSolution() as Literals;
      const chosen = this.variables.filter((variable) => solution.get(this.selectors.get(variable) ?? -1));
      const values = encoding.decode(solution, chosen);
      const literals = chosen.map((variable): Literal => ({
        variable,
        relation: '=',
        value: values[variable.index] as Value,
      }));
      literals.forEach(
        (literal, i) => (literals[i] = this.weakened(literal, this.diagramOf(literals.toSpliced(i, 1)))),
      );
      const diagram = this.diagramOf(literals);
      const isChosen = encoding.manager.variableSet(chosen.flatMap((variable) => this.selectors.get(variable) ?? []));
      cubes.push({ literals, diagram });
      rest = rest.without(diagram.and(isChosen));
    }
    return cubes;
  }

  /** Over the selectors and the values. The bound on their number doubles, since a low one keeps the diagram small. */
  private shortest(context: Bdd): Bdd {
    const { encoding } = this.diagrams;
    const { manager } = encoding;
    if (context.entails(this.bad)) return manager.false;
    for (let most = 1; ; most *= 2) {
      const atMost = this.countsUpTo(most);
      const safe = manager.fold(this.selectors, atMost[most].without(this.bad), (cubes, [variable, selector]) =>
        manager.variable(selector).ite(cubes, cubes.forall(manager.variableSet(encoding.digitsOf(variable)))),
      );
      const cubes = safe.and(context);
      const fewest = atMost.find((few) => few.intersects(cubes));
      if (fewest) return cubes.and(fewest);
    }
  }

  /** For each number up to `most`, where no more selectors than that are set. */
  private countsUpTo(most: number): Bdd[] {
    const { manager } = this.diagrams.encoding;
    return manager.scope(() =>
      [...this.selectors.values()].reduceRight(
        (below, selector) =>
          below.map((same, n) => manager.variable(selector).ite(below[n - 1] ?? manager.false, same)),
        Array.from({ length: most + 1 }, () => manager.true.copy()),
      ),
    );
  }

  /** The weakest inequality that will do in place of `literal`, beside the `others`, if there is one. */
  private weakened(literal: Literal, others: Bdd): Literal {
    const { variable, value } = literal;
    const { domain } = variable;
    const danger = this.bad.and(others);
    const suffices = (relation: Literal['relation'], bound: Value): boolean =>
      !danger.intersects(this.diagramOf([{ variable, relation, value: bound }]));
    const worst = this.diagrams.encoding.decode(danger.oneSolution() as Literals, [variable])[variable.index] as Value;
    if (sizeOfDomain(domain) > 2n && suffices('!=', worst)) return { variable, relation: '!=', value: worst };
    if (domain.sort !== 'integer' || typeof value !== 'bigint') return literal;
    for (const [relation, start, end] of [
      ['<=', domain.min, domain.max],
      ['>=', domain.max, domain.min],
    ] as const) {
      const bound = suffices(relation, value) ? farthest(value, end, (other) => suffices(relation, other)) : start;
      if (bound !== start) return { variable, relation, value: bound };
    }
    return literal;
  }

  private diagramOf(literals: readonly Literal[]): Bdd {
    const { builder } = this;
    const conditions = literals.map(({ variable, relation, value }): Expression => {
      const [left, right] = [builder.current(variable), builder.constant(value)];
      if (relation === '<=') return builder.lessOrEqual(left, right);
      if (relation === '>=') return builder.lessOrEqual(right, left);
      return relation === '=' ? builder.equal(left, right) : builder.not(builder.equal(left, right));
    });
    return this.diagrams.build([builder.and(conditions)], new Map())[0];
  }
}

/** The last number that is `good` on the way from `from`, which is, to `to`, which is not. */
function farthest(from: bigint, to: bigint, isGood: (number: bigint) => boolean): bigint {
  while ((to - from) ** 2n > 1n) {
    const middle = (from + to) / 2n;
    if (isGood(middle)) from = middle;
    else to = middle;
  }
  return from;
}
