import type { Bdd } from '../../bdd/bdd.js';
import type { ExpressionBuilder } from '../../logic/builder.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import type { FormulaStatement, Projection } from '../../logic/formula-file.js';
import { spellAssignment } from '../../logic/notation.js';
import { freeVariables } from '../../logic/traversal.js';
import type { Answer } from '../../protocol/result.js';
import type { DiagramSource } from '../formulas/diagram-source.js';
import { evalAnswer } from '../formulas/explanations.js';
import { completed, given, replay, valuesAt } from '../formulas/replay.js';
import { cubesOf } from './cubes.js';
import { samplesOf } from './samples.js';
import type { Solutions } from './sweep.js';
import { cheapestOf, probabilityOf } from './weights.js';
import { cheapestAnswer, cubesAnswer, probabilityAnswer, samplesAnswer, unknownAnswer } from './wording.js';

type Asking<Kind> = FormulaStatement & { readonly kind: Kind };

/** Answers the statements that ask more of a formula's solutions than how many there are. */
export class Applications {
  constructor(
    private readonly builder: ExpressionBuilder,
    private readonly source: DiagramSource,
  ) {}

  probability(statement: Asking<'probability' | 'cheapest'>): Answer {
    return this.withSolutions(statement, undefined, (solutions) =>
      probabilityAnswer(statement.formula, probabilityOf(solutions, statement.weights)),
    );
  }

  cheapest(statement: Asking<'probability' | 'cheapest'>): Answer {
    const { formula, weights, order } = statement;
    const variables = this.source.sorted(new Set([...freeVariables([formula.expression]), ...weights.keys()]), order);
    const best = this.withSolutions(statement, variables, (solutions) => cheapestOf(solutions, weights));
    if (best) replay(statement, best.values);
    return cheapestAnswer(formula, best && { ...best, assignment: spellAssignment(variables, best.values, 'plain') });
  }

  cubes(statement: Asking<'solutions'>): Answer {
    const { formula, over, limit } = statement;
    return this.withSolutions(statement, over, (solutions) => {
      const cubes = cubesOf(solutions, limit + 1);
      const answer = cubesAnswer(formula, countOf(solutions), cubes.slice(0, limit), cubes.length > limit);
      return { ...answer, columns: this.source.asDeclared(solutions.variables) };
    });
  }

  samples(statement: Asking<'sample'>): Answer {
    const { formula, over, times, seed } = statement;
    return this.withSolutions(statement, over, (solutions, whole) => {
      const { variables, encoding } = solutions;
      const hidden = projectedIn(statement);
      const extended = (values: Valuation): Valuation => {
        const rest = whole.restrict(encoding.cube(variables, values)).oneSolution() ?? new Map<number, boolean>();
        return Object.assign([], values, encoding.decode(rest, hidden));
      };
      const samples = samplesOf(solutions, times, seed);
      for (const values of samples) replay(statement, hidden.length > 0 ? extended(values) : values);
      const spelled = samples.map((values) => spellAssignment(variables, values, 'plain'));
      return { ...samplesAnswer(formula, countOf(solutions), spelled), columns: this.source.asDeclared(variables) };
    });
  }

  /** Needs no diagram unless a value is unknown, so it works on formulas that have no small one. */
  evaluation(statement: Asking<'eval'>): Answer {
    const { builder, source } = this;
    const { formula, values, unknown } = statement;
    const variables = source.mentionedIn([formula.expression], statement);
    const one = completed(values, variables);
    const [value] = valuesAt(statement, one);
    const assignment = spellAssignment(variables, values, 'plain');
    const differs = builder.not(builder.equal(formula.expression, builder.constant(value)));
    const found =
      unknown.length > 0 && source.solve(given(differs, values, builder), statement, 'trying the unknown values');
    if (!found) return evalAnswer(formula, { assignment, values: [value] });

    const other = Object.assign([], one, found);
    const [otherValue] = valuesAt(statement, other);
    if (otherValue === value) throw new Error(`The two values of ${statement.text} do not stand up to evaluation`);
    const open = variables.filter(({ index }) => values[index] === undefined);
    return unknownAnswer(formula, assignment, [
      { values: [value], assignment: spellAssignment(open, one, 'plain') },
      { values: [otherValue], assignment: spellAssignment(open, other, 'plain') },
    ]);
  }

  /** `use` also gets the solutions before they are projected on `over`. */
  withSolutions<Result>(
    statement: FormulaStatement & Projection,
    over: readonly Variable[] | undefined,
    use: (solutions: Solutions, whole: Bdd) => Result,
  ): Result {
    const goals = [statement.formula.expression];
    const mentioned = this.source.mentionedIn(goals, statement);
    const variables = over ?? mentioned;
    const afresh = statement.kind !== 'count' && statement.kind !== 'probability';
    const job = { goals, place: statement, inFileOrder: false, afresh, activity: 'building the diagrams' };
    return this.source.with(job, ([formula], { encoding }) => {
      const hidden = projectedIn(statement);
      const whole = encoding.confine(formula, [...new Set([...mentioned, ...variables])]);
      return use({ diagram: encoding.project(whole, hidden), variables, encoding }, whole);
    });
  }
}

export function countOf({ diagram, variables, encoding }: Solutions): bigint {
  return diagram.countSolutions(encoding.digitsOfAll(variables));
}

/** The variables that `over` leaves out. */
export function projectedIn({ formula, over }: Projection): Variable[] {
  const kept = new Set(over);
  return over ? freeVariables([formula.expression]).filter((variable) => !kept.has(variable)) : [];
}
