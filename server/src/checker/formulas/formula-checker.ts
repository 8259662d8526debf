import type { Bdd } from '../../bdd/bdd.js';
import type { Expression, Valuation, Variable } from '../../logic/expression.js';
import {
  phrasesOf,
  type FormulaFile,
  type FormulaStatement,
  type FormulaSubject,
  type Phrase,
} from '../../logic/formula-file.js';
import { spellAssignment } from '../../logic/notation.js';
import { freeVariables } from '../../logic/traversal.js';
import type { Diagram } from '../../protocol/diagram.js';
import type { Answer } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';
import type { Encoding } from '../encoding/encoding.js';
import { FormulaFamilies } from '../families/formula-families.js';
import { checkAtWordLevel, comparedIn } from '../families/word-check.js';
import type { CheckerOptions } from '../options.js';
import type { Demand } from './clausal-form.js';
import { ClauseSearch } from './clause-search.js';
import { DiagramSource, type Job } from './diagram-source.js';
import {
  countAnswer,
  describeCount,
  evalAnswer,
  sizeAnswer,
  withEvidence,
  withoutEvidence,
  type Check,
  type Tally,
} from './explanations.js';
import { replay, valuesAt } from './replay.js';
import { goalsOf } from './reuse.js';

export interface FormulaFacts {
  /** Of the satisfying assignments to `variables`. */
  readonly count: bigint;
  /** Those that the formula mentions, in the file's order. */
  readonly variables: readonly string[];
  /** Inner nodes, in the file's order. An imported clause set is counted without its diagram. */
  readonly nodes?: number;
  /** All of that, and the subject's note, in whole sentences. */
  readonly explanation: string;
}

/** Answers the statements of a `.bdd` file, in any order. */
export class FormulaChecker {
  private readonly source: DiagramSource;
  /** These may well have no BDD that fits. */
  private readonly checkedAsWords = new Set<FormulaSubject | FormulaStatement>();
  private readonly search: ClauseSearch;

  constructor(
    file: FormulaFile,
    private readonly options: CheckerOptions,
  ) {
    this.source = new DiagramSource(file, options);
    this.search = new ClauseSearch(file.clauseSets, options);
  }

  answer(statement: FormulaStatement): Answer {
    switch (statement.kind) {
      case 'count':
        return this.count(statement);
      case 'size': {
        if (statement.family) return this.families(statement).size(statement.family);
        const { nodes, variables } = this.measure(statement.formula, statement);
        return sizeAnswer(statement.formula, nodes, variables);
      }
      case 'eval':
        return this.evaluate(statement);
      default:
        return this.check(statement);
    }
  }

  describe(subject: FormulaSubject): FormulaFacts {
    const { count, variables, nodes } = this.tallyBySearch(subject) ?? this.measure(subject, subject);
    const sentences = [
      describeCount('It', { count, variables }),
      nodes !== undefined && `Its diagram has ${counted(nodes, 'inner node')}.`,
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
    const phrases = 'kind' in target ? picturedIn(target) : [target];
    const job = {
      goals: phrases.map(({ expression }) => expression),
      place: target,
      inFileOrder: true,
      activity: 'drawing',
    };
    return this.source.with(job, (goals, { encoding }) => {
      const hidden = 'kind' in target && target.kind === 'count' ? projectedIn(target) : [];
      const roots = phrases.map(({ text }, i) => ({ name: text, bdd: project(goals[i], hidden, encoding) }));
      return encoding.manager.draw(roots, (digit) => encoding.bitOf(digit).variable.name, maxNodes);
    });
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

  /** The order that the last diagrams were in, top first. */
  order(): string[] {
    return this.source.order();
  }

  private check(check: Check): Answer {
    const goals = goalsOf(check);
    const variables = this.mentionedIn(goals, check);
    if (this.search.suits(goals)) return this.checkBySearch(check, variables);
    const asWords = checkAtWordLevel(check, variables, this.options);
    if (asWords) {
      this.checkedAsWords.add(check);
      return asWords;
    }
    const job = { goals, place: check, inFileOrder: false, activity: 'building the diagrams' };
    return this.source.with(job, (diagrams, { encoding, workshop }) => {
      const sought = soughtBy(check, diagrams);
      const tally = { count: sought.countSolutions(encoding.digitsOfAll(variables)), variables };
      const solution = sought.oneSolution();
      if (!solution) return withoutEvidence(check, variables, diagrams[0].isFalse);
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

  private tallyBySearch(subject: FormulaSubject): (Tally & { nodes?: number }) | undefined {
    if (!this.search.suits([subject.expression])) return undefined;
    const variables = this.mentionedIn([subject.expression], subject);
    const count = this.search.count(subject.expression, variables);
    return count === undefined ? undefined : { count, variables };
  }

  private count(statement: FormulaStatement & { kind: 'count' }): Answer {
    const goals = goalsOf(statement);
    const variables = statement.over ?? this.mentionedIn(goals, statement);
    const projected = projectedIn(statement);
    const job = { goals, place: statement, inFileOrder: false, activity: 'building the diagrams' };
    const searched = this.search.suits(goals) ? this.search.count(goals[0], variables) : undefined;
    const count =
      searched ??
      this.source.with(job, ([formula], { encoding }) =>
        project(formula, projected, encoding).countSolutions(encoding.digitsOfAll(variables)),
      );
    return countAnswer(statement.formula, { count, variables }, projected);
  }

  private measure(
    { expression }: Phrase,
    place: Job['place'],
  ): { count: bigint; variables: Variable[]; nodes: number } {
    const variables = this.mentionedIn([expression], place);
    const job = { goals: [expression], place, inFileOrder: true, activity: "building the diagram in the file's order" };
    return this.source.with(job, ([formula], { encoding }) => ({
      count: formula.countSolutions(encoding.digitsOfAll(variables)),
      variables,
      nodes: encoding.manager.plainNodeCount([formula]),
    }));
  }

  /** Needs no diagram, so it works on formulas that have no small one. */
  private evaluate(statement: FormulaStatement & { kind: 'eval' }): Answer {
    this.options.onProgress?.({ activity: 'evaluating the formula', nodes: 0 });
    const variables = this.mentionedIn([statement.formula.expression], statement);
    const values = valuesAt(statement, completed(statement.values, variables));
    return evalAnswer(statement.formula, { assignment: spellAssignment(variables, statement.values, 'plain'), values });
  }

  private mentionedIn(formulas: readonly Expression[], { order }: Job['place']): Variable[] {
    return this.source.sorted(freeVariables(formulas), order);
  }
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

function projectedIn({ formula, over }: FormulaStatement & { kind: 'count' }): Variable[] {
  const kept = new Set(over);
  return over ? freeVariables([formula.expression]).filter((variable) => !kept.has(variable)) : [];
}

function project(formula: Bdd, hidden: readonly Variable[], encoding: Encoding): Bdd {
  return formula.exists(encoding.manager.variableSet(encoding.digitsOfAll(hidden)));
}

/** A number has no BDD, so an equivalence of numbers is shown as where they agree. */
function picturedIn(statement: FormulaStatement): readonly Phrase[] {
  const phrases = phrasesOf(statement).filter(({ expression }) => expression.type.sort === 'boolean');
  const comparesNumbers = statement.kind === 'equivalence' && phrases.length === 0;
  return comparesNumbers ? [{ text: statement.text, expression: statement.agreement }] : phrases;
}

function completed(values: Valuation, variables: readonly Variable[]): Valuation {
  const all = [];
  for (const { index } of variables) all[index] = values[index] ?? false;
  return all;
}
