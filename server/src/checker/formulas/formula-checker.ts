import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import {
  phrasesOf,
  type FormulaFile,
  type FormulaStatement,
  type FormulaSubject,
  type Phrase,
} from '../../logic/formula-file.js';
import { spellAssignment } from '../../logic/notation.js';
import type { Diagram } from '../../protocol/diagram.js';
import type { Problem } from '../../protocol/problem.js';
import type { Answer } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';
import { Applications, countOf, projectedIn } from '../applications/applications.js';
import { describeInfluence, influenceIn, type Influence } from '../applications/influence.js';
import { generateTests } from '../applications/stuck-at/test-generation.js';
import type { Solutions } from '../applications/sweep.js';
import { FormulaFamilies } from '../families/formula-families.js';
import { checkAtWordLevel, comparedIn } from '../families/word-check.js';
import type { Pictured } from '../figures/figure.js';
import type { CheckerOptions } from '../options.js';
import type { Demand } from './clausal-form.js';
import { ClauseSearch } from './clause-search.js';
import { DiagramSource, type Job } from './diagram-source.js';
import {
  countAnswer,
  describeCount,
  sizeAnswer,
  withEvidence,
  withoutEvidence,
  type Check,
  type Tally,
} from './explanations.js';
import { maximalFreeSet } from './free-variables.js';
import { pictureOf, withPictured } from './pictures.js';
import { replay } from './replay.js';
import { goalsOf } from './reuse.js';
import { UndefinedValues } from './undefined-values.js';

export interface FormulaFacts {
  /** Of the satisfying assignments to `variables`. */
  readonly count: bigint;
  /** Those that the formula mentions, in the file's order. */
  readonly variables: readonly string[];
  /** Inner nodes, in the file's order. An imported clause set is counted without its diagram. */
  readonly nodes?: number;
  /** All of that, the variables that are forced or idle, and the subject's note, in whole sentences. */
  readonly explanation: string;
}

/** Answers the statements of a `.bdd` file, in any order. */
export class FormulaChecker {
  private readonly source: DiagramSource;
  /** These may well have no BDD that fits. */
  private readonly checkedAsWords = new Set<FormulaSubject | FormulaStatement>();
  private readonly search: ClauseSearch;
  private readonly applications: Applications;

  constructor(
    private readonly file: FormulaFile,
    private readonly options: CheckerOptions,
  ) {
    this.source = new DiagramSource(file, options);
    this.search = new ClauseSearch(file.clauseSets, options);
    this.applications = new Applications(file.builder, this.source);
  }

  /** Errors that take diagrams to find. With any, no statement may be answered. */
  faults(): Problem[] {
    const { statements, builder } = this.file;
    const problems = statements.flatMap(
      (statement) => new UndefinedValues(statement, builder, this.source).problem() ?? [],
    );
    return [...new Map(problems.toReversed().map((problem) => [problem.span.start, problem])).values()].reverse();
  }

  answer(statement: FormulaStatement): Answer {
    switch (statement.kind) {
      case 'count':
        return this.count(statement);
      case 'size':
        if (statement.family) return this.families(statement).size(statement.family);
        return this.inFileOrder(statement.formula, statement, (solutions) =>
          sizeAnswer(statement.formula, nodesOf(solutions), solutions.variables),
        );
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
        return this.check(statement);
    }
  }

  describe(subject: FormulaSubject): FormulaFacts {
    const { count, variables, nodes, influence } = this.surveyBySearch(subject) ?? this.survey(subject);
    const sentences = [
      describeCount('It', { count, variables }),
      nodes !== undefined && `Its diagram has ${counted(nodes, 'inner node')}.`,
      ...(influence ? describeInfluence(influence, variables) : []),
      subject.gaps &&
        this.source.solve(subject.gaps, subject, 'looking for undefined values') &&
        'Where it is undefined, it counts as false.',
      subject.note,
    ];
    return {
      count,
      variables: variables.map(({ name }) => name),
      nodes,
      explanation: sentences.filter(Boolean).join(' '),
    };
  }

  /** In the file's order. A statement shows each of its formulas; the path to light is its answer's `assignment`. */
  draw(target: FormulaSubject | FormulaStatement, maxNodes: number): Diagram {
    if ('family' in target && target.family) return this.families(target).draw(target.family, maxNodes);
    if (this.checkedAsWords.has(target)) return this.families(target).drawWhatFits('star_bmd', maxNodes);
    return pictureOf(target, this.source, maxNodes);
  }

  /** The OBDDs that `draw` shows, and those of `added`, for as long as `use` runs. */
  withPictured<Result>(
    target: FormulaSubject | FormulaStatement,
    added: readonly Phrase[],
    use: (pictured: Pictured) => Result,
  ): Result {
    return withPictured(target, added, this.source, use);
  }

  /** The formulas of `target` in the other families of diagrams. */
  families(target: FormulaSubject | FormulaStatement): FormulaFamilies {
    const sorted = (variables: Iterable<Variable>): Variable[] => this.source.sorted(variables, target.order);
    return new FormulaFamilies('kind' in target ? comparedIn(target) : [target], sorted, this.options);
  }

  /** Whether it is about a clause set that is too large for a diagram to be drawn unasked. */
  isSearched(target: FormulaSubject | FormulaStatement): boolean {
    if ('kind' in target && target.kind === 'size') return false;
    return this.search.suits(('kind' in target ? phrasesOf(target) : [target]).map(({ expression }) => expression));
  }

  /** As many of `variables` as can change at once, while `evidence` stays evidence. Nothing if the check has no BDD. */
  freeAmong(check: Check, evidence: Valuation, variables: readonly Variable[]): Variable[] | undefined {
    if (this.isSearched(check) || this.checkedAsWords.has(check)) return undefined;
    const job = {
      goals: goalsOf(check),
      place: check,
      inFileOrder: false,
      activity: 'finding the variables that do not matter',
    };
    return this.source.with(job, (diagrams, { encoding }) =>
      maximalFreeSet(encoding, soughtBy(check, diagrams), evidence, variables),
    );
  }

  /** The order that the last diagrams were in, top first. */
  order(): string[] {
    return this.source.order();
  }

  private check(check: Check): Answer {
    const goals = goalsOf(check);
    const variables = this.source.mentionedIn(goals, check);
    if (this.search.suits(goals)) return this.checkBySearch(check, variables);
    const asWords = checkAtWordLevel(check, variables, this.options);
    if (asWords) {
      this.checkedAsWords.add(check);
      return asWords;
    }
    const job = { goals, place: check, inFileOrder: false, activity: 'building the diagrams' };
    return this.source.with(job, (diagrams, { encoding, workshop }) => {
      const sought = encoding.confine(soughtBy(check, diagrams), variables);
      const tally = { count: sought.countSolutions(encoding.digitsOfAll(variables)), variables };
      const solution = sought.oneSolution();
      if (!solution) return withoutEvidence(check, variables, encoding.confine(diagrams[0], variables).isFalse);
      const evidence = encoding.decode(solution, variables);
      const values = workshop.during('confirming the assignment', () => replay(check, evidence));
      return withEvidence(check, tally, { assignment: spellAssignment(variables, evidence, 'plain'), values });
    });
  }

  private checkBySearch(check: Check, variables: readonly Variable[]): Answer {
    const demands = demandsOf(check);
    const evidence = this.search.solve(demands, variables);
    if (!evidence) {
      const premisesClash = check.kind === 'entailment' && !this.search.solve(demands.slice(0, 1), variables);
      return withoutEvidence(check, variables, premisesClash);
    }
    const assignment = spellAssignment(variables, evidence, 'plain');
    return withEvidence(check, undefined, { assignment, values: replay(check, evidence) });
  }

  private surveyBySearch(subject: FormulaSubject): Survey | undefined {
    const { expression } = subject;
    if (!this.search.suits([expression])) return undefined;
    const variables = this.source.mentionedIn([expression], subject);
    const count = this.search.count(expression, variables);
    if (count === undefined) return undefined;
    return { count, variables, influence: { idle: [], forced: this.search.forced(expression, variables) } };
  }

  private survey(subject: FormulaSubject): Survey {
    return this.inFileOrder(subject, subject, (solutions) => ({
      count: countOf(solutions),
      variables: solutions.variables,
      nodes: nodesOf(solutions),
      influence: influenceIn(solutions),
    }));
  }

  private count(statement: FormulaStatement & { kind: 'count' }): Answer {
    const goals = goalsOf(statement);
    const variables = statement.over ?? this.source.mentionedIn(goals, statement);
    const searched = this.search.suits(goals) ? this.search.count(goals[0], variables) : undefined;
    const count = searched ?? this.applications.withSolutions(statement, variables, countOf);
    return countAnswer(statement.formula, { count, variables }, projectedIn(statement));
  }

  private inFileOrder<Result>(
    { expression }: Phrase,
    place: Job['place'],
    use: (solutions: Solutions) => Result,
  ): Result {
    const variables = this.source.mentionedIn([expression], place);
    const job = { goals: [expression], place, inFileOrder: true, activity: "building the diagram in the file's order" };
    return this.source.with(job, ([formula], { encoding }) =>
      use({ diagram: encoding.confine(formula, variables), variables, encoding }),
    );
  }
}

interface Survey extends Tally {
  readonly nodes?: number;
  readonly influence?: Influence;
}

function nodesOf({ diagram, encoding }: Solutions): number {
  return encoding.manager.plainNodeCount([diagram]);
}

/** The counterexamples of a check, or the witnesses of `sat`, from the diagrams of its goals. */
function soughtBy({ kind }: Check, [first, second]: readonly Bdd[]): Bdd {
  if (kind === 'entailment') return first.without(second);
  return kind === 'sat' || kind === 'unsat' ? first : first.not();
}

/** The same, from the goals themselves. */
function demandsOf(check: Check): Demand[] {
  const isSought = check.kind === 'sat' || check.kind === 'unsat';
  return goalsOf(check).map((goal, i, { length }) => [goal, isSought || i < length - 1]);
}
