import type { Bdd } from '../../bdd/bdd.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import { phrasesOf, type Check, type FormulaTarget } from '../../logic/formula-file.js';
import { spellAssignment } from '../../logic/notation.js';
import type { Answer } from '../../protocol/result.js';
import { checkAtWordLevel } from '../families/word-check.js';
import type { CheckerOptions } from '../options.js';
import type { Demand } from './clausal-form.js';
import type { ClauseSearch } from './clause-search.js';
import type { DiagramSource } from './diagram-source.js';
import { withEvidence, withoutEvidence } from './explanations.js';
import { maximalFreeSet } from './free-variables.js';
import { replay } from './replay.js';
import { goalsOf } from './reuse.js';

/** Decides a check by the method that suits it: a search of clauses, word-level diagrams, or BDDs. */
export class Checks {
  private readonly checkedAsWords = new Set<FormulaTarget>();

  constructor(
    private readonly source: DiagramSource,
    private readonly search: ClauseSearch,
    private readonly options: CheckerOptions,
  ) {}

  answer(check: Check): Answer {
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

  /** If so, it may well have no BDD that fits. */
  wasCheckedAsWords(target: FormulaTarget): boolean {
    return this.checkedAsWords.has(target);
  }

  /** As many of `variables` as can change at once, while `evidence` stays evidence. Nothing if the check has no BDD. */
  freeAmong(check: Check, evidence: Valuation, variables: readonly Variable[]): Variable[] | undefined {
    if (this.search.suits(phrasesOf(check).map(({ expression }) => expression)) || this.checkedAsWords.has(check))
      return undefined;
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
