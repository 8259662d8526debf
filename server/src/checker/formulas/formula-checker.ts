import { distinctBy } from '../../logic/collections.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import {
  isStatement,
  phrasesIn,
  type Check,
  type FormulaFile,
  type FormulaStatement,
  type FormulaSubject,
  type FormulaTarget,
  type Phrase,
} from '../../logic/formula-file.js';
import type { Diagram } from '../../protocol/diagram.js';
import type { Problem } from '../../protocol/problem.js';
import type { Answer } from '../../protocol/result.js';
import { Applications, countOf, projectedIn } from '../applications/applications.js';
import { generateTests } from '../applications/stuck-at/test-generation.js';
import { FormulaFamilies } from '../families/formula-families.js';
import { comparedIn } from '../families/word-check.js';
import type { Pictured } from '../figures/figure.js';
import type { CheckerOptions } from '../options.js';
import { Checks } from './checks.js';
import { ClauseSearch } from './clause-search.js';
import { DiagramSource } from './diagram-source.js';
import { countAnswer } from './explanations.js';
import { pictureOf, withPictured } from './pictures.js';
import { goalsOf } from './reuse.js';
import { Surveyor, type FormulaFacts } from './surveyor.js';
import { UndefinedValues } from './undefined-values.js';

/** Answers the statements of a `.bdd` file, in any order, by handing each to the part that knows its kind. */
export class FormulaChecker {
  private readonly source: DiagramSource;
  private readonly search: ClauseSearch;
  private readonly checks: Checks;
  private readonly surveyor: Surveyor;
  private readonly applications: Applications;

  constructor(
    private readonly file: FormulaFile,
    private readonly options: CheckerOptions,
  ) {
    this.source = new DiagramSource(file, options);
    this.search = new ClauseSearch(file.clauseSets, options);
    this.checks = new Checks(this.source, this.search, options);
    this.surveyor = new Surveyor(this.source, this.search);
    this.applications = new Applications(file.builder, this.source);
  }

  /** Errors that take diagrams to find. With any, no statement may be answered. */
  faults(): Problem[] {
    const { statements, builder } = this.file;
    const problems = statements.flatMap(
      (statement) => new UndefinedValues(statement, builder, this.source).problem() ?? [],
    );
    return distinctBy(problems, ({ span }) => span.start);
  }

  answer(statement: FormulaStatement): Answer {
    switch (statement.kind) {
      case 'count':
        return this.count(statement);
      case 'size':
        return statement.family ? this.families(statement).size(statement.family) : this.surveyor.size(statement);
      case 'eval':
        this.options.onProgress?.({ activity: 'evaluating the formula', nodes: 0 });
        return this.applications.evaluation(statement);
      case 'probability':
      case 'cheapest':
        return this.applications[statement.kind](statement);
      case 'faults':
        return generateTests(statement.schematic, this.search);
      case 'solutions':
        return this.applications.cubes(statement);
      case 'sample':
        return this.applications.samples(statement);
      default:
        return this.checks.answer(statement);
    }
  }

  describe(subject: FormulaSubject): FormulaFacts {
    return this.surveyor.describe(subject);
  }

  /** In the file's order. A statement shows each of its formulas; the path to light is its answer's `assignment`. */
  draw(target: FormulaTarget, maxNodes: number): Diagram {
    if ('family' in target && target.family) return this.families(target).draw(target.family, maxNodes);
    if (this.checks.wasCheckedAsWords(target)) return this.families(target).drawWhatFits('star_bmd', maxNodes);
    return pictureOf(target, this.source, maxNodes);
  }

  /** The OBDDs that `draw` shows, and those of `added`, for as long as `use` runs. */
  withPictured<Result>(target: FormulaTarget, added: readonly Phrase[], use: (pictured: Pictured) => Result): Result {
    return withPictured(target, added, this.source, use);
  }

  /** The formulas of `target` in the other families of diagrams. */
  families(target: FormulaTarget): FormulaFamilies {
    const sorted = (variables: Iterable<Variable>): Variable[] => this.source.sorted(variables, target.order);
    return new FormulaFamilies(isStatement(target) ? comparedIn(target) : [target], sorted, this.options);
  }

  /** Whether it is about a clause set that is too large for a diagram to be drawn unasked. */
  isSearched(target: FormulaTarget): boolean {
    if (isStatement(target) && target.kind === 'size') return false;
    return this.search.suits(phrasesIn(target).map(({ expression }) => expression));
  }

  freeAmong(check: Check, evidence: Valuation, variables: readonly Variable[]): Variable[] | undefined {
    return this.checks.freeAmong(check, evidence, variables);
  }

  /** The order that the last diagrams were in, top first. */
  order(): string[] {
    return this.source.order();
  }

  private count(statement: FormulaStatement & { kind: 'count' }): Answer {
    const goals = goalsOf(statement);
    const variables = statement.over ?? this.source.mentionedIn(goals, statement);
    const searched = this.search.suits(goals) ? this.search.count(goals[0], variables) : undefined;
    const count = searched ?? this.applications.withSolutions(statement, variables, countOf);
    return countAnswer(statement.formula, { count, variables }, projectedIn(statement));
  }
}
