import type { Expression, Valuation, Variable } from '../../logic/expression.js';
import { freeVariables, postOrder } from '../../logic/traversal.js';
import { countClauseSolutions } from '../circuits/clauses/counter.js';
import { Solver } from '../circuits/clauses/solver.js';
import { normalised } from '../circuits/clauses/units.js';
import type { CheckerOptions } from '../options.js';
import { clausalForm, hasClausalForm, type Demand } from './clausal-form.js';

/** A projection on no more variables than these is counted by trying their values. */
const MOST_TRIED = 12;
/** A clause set of fewer subformulas has a small diagram, which also tells how many counterexamples there are. */
const SMALL = 200;

/** Answers questions about imported clause sets without diagrams, which real feature models are too large for. */
export class ClauseSearch {
  constructor(
    private readonly clauseSets: ReadonlySet<Expression>,
    private readonly options: CheckerOptions,
  ) {}

  suits(formulas: readonly Expression[]): boolean {
    if (this.clauseSets.size === 0) return false;
    const imported = postOrder(formulas).filter((node) => this.clauseSets.has(node));
    return postOrder(imported).length > SMALL && formulas.every(hasClausalForm);
  }

  /** Values of `variables`, which include those of the formulas, that meet the demands. */
  solve(demands: readonly Demand[], variables: readonly Variable[]): Valuation | undefined {
    this.options.onProgress?.({ activity: 'searching the clauses', nodes: 0 });
    const solver = solverFor(demands, variables);
    if (!solver.solve([])) return undefined;
    const values: boolean[] = [];
    variables.forEach(({ index }, i) => (values[index] = solver.solution[i] === 1));
    return values;
  }

  /** The values that all solutions share. Each solution that is found clears every variable in which it differs. */
  forced(formula: Expression, variables: readonly Variable[]): Valuation {
    this.options.onProgress?.({ activity: 'looking for forced variables', nodes: 0 });
    const solver = solverFor([[formula, true]], variables);
    if (!solver.solve([])) return [];
    const suspects = new Map(variables.map((_, i) => [i, solver.solution[i]]));
    const forced: boolean[] = [];
    for (const [i, value] of suspects) {
      if (!solver.solve([2 * i + value])) forced[variables[i].index] = value === 1;
      else for (const [other, usual] of suspects) if (solver.solution[other] !== usual) suspects.delete(other);
    }
    return forced;
  }

  /** The assignments to `over` that extend to a solution. Nothing if that is better left to a diagram. */
  count(formula: Expression, over: readonly Variable[]): bigint | undefined {
    this.options.onProgress?.({ activity: 'counting the solutions of the clauses', nodes: 0 });
    if (over.some(({ domain }) => domain.sort !== 'boolean')) return undefined;
    const variables = [...new Set([...over, ...freeVariables([formula])])];
    if (variables.length === over.length) {
      return countClauseSolutions(clausalForm([[formula, true]], variables), this.options);
    }
    if (over.length > MOST_TRIED) return undefined;
    const solver = solverFor([[formula, true]], variables);
    const extensionsOf = (literals: readonly number[]): bigint => {
      if (!solver.solve(literals)) return 0n;
      const next = 2 * literals.length;
      return literals.length === over.length
        ? 1n
        : extensionsOf([...literals, next]) + extensionsOf([...literals, next + 1]);
    };
    return extensionsOf([]);
  }
}

function solverFor(demands: readonly Demand[], variables: readonly Variable[]): Solver {
  const set = clausalForm(demands, variables);
  const solver = new Solver(set.variables.length);
  for (const clause of normalised(set.clauses)) solver.add(clause);
  return solver;
}
