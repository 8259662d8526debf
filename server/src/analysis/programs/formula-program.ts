import { Effort } from '../../checker/effort.js';
import type { FormulaFamilies } from '../../checker/families/formula-families.js';
import { FormulaChecker } from '../../checker/formulas/formula-checker.js';
import type { CheckerOptions } from '../../checker/options.js';
import { budgetAfter, TRIVIALITY } from '../../checker/triviality/budget.js';
import { trivialChecks } from '../../checker/triviality/trivial-checks.js';
import { compileFormulas, type WrittenFile } from '../../language/bdd/compile.js';
import { insertCounterexample } from '../../language/bdd/eval-line.js';
import {
  isStatement,
  type FormulaStatement,
  type FormulaSubject,
  type FormulaTarget,
} from '../../logic/formula-file.js';
import type { FamilyKind } from '../../protocol/families.js';
import type { Fix, Problem } from '../../protocol/problem.js';
import type { Answer } from '../../protocol/result.js';
import type { FormulaPlace } from '../figures/formula-figure.js';
import type { Inspection } from '../reports.js';
import type { Source } from '../requests.js';
import type { AssignmentExplainer } from '../why/assignment-explainer.js';
import { plainQuestion, questionsAt, type Compiled, type QueryHandlers, type Session } from './program.js';

export function compileFormulaSource(source: Source): Compiled {
  const compilation = compileFormulas(source.text, source);
  const { problems, program: file } = compilation;
  if (!file) return { problems };
  const open = (options: CheckerOptions): Session =>
    new FormulaSession(source, file, (offset) => compilation.subjectAt(offset), options);
  return {
    problems,
    program: { questions: file.statements.map(plainQuestion), variables: file.variables, open },
  };
}

class FormulaSession implements Session {
  private readonly checker: FormulaChecker;
  private readonly answers = new Map<FormulaStatement, Answer>();
  private readonly effort: Effort;
  private knownFaults?: readonly Problem[];
  private explainer?: AssignmentExplainer;
  /** The comparison under way, which each request takes further. */
  private compared?: { readonly key: string; readonly families: FormulaFamilies };

  readonly queries: QueryHandlers = {
    whyAssignment: async (offset, params) => {
      const statement = questionsAt(this.file.statements, offset).at(0);
      // The way in which it is answered tells whether it has a BDD.
      if (!statement || !this.answerTo(statement).assignment) return 'This statement has no assignment to explain.';
      this.explainer ??= new (await import('../why/assignment-explainer.js')).AssignmentExplainer(
        this.file,
        this.checker,
      );
      return this.explainer.explain(statement, params);
    },
    diagram: async (offset, params) =>
      (await import('../figures/formula-figure.js')).formulaFigure(this.placeAt(offset), params),
    writeOrder: async (offset, params) =>
      (await import('../figures/formula-figure.js')).formulaOrder(this.placeAt(offset), params),
    stepper: async (offset, params) =>
      (await import('../stepping/formula-steps.js')).formulaSteps(
        this.file,
        this.targetAt(offset),
        params,
        this.options,
      ),
  };

  constructor(
    private readonly source: Source,
    private readonly file: WrittenFile,
    private readonly subjectAt: (offset: number) => FormulaSubject | undefined,
    private readonly options: CheckerOptions,
  ) {
    this.effort = new Effort(options);
    this.checker = new FormulaChecker(file, this.effort.options);
  }

  faults(): readonly Problem[] {
    return (this.knownFaults ??= this.checker.faults());
  }

  answer(question: number): Answer {
    return this.answerTo(this.file.statements[question]);
  }

  fixes(question: number, { assignment }: Answer): Fix[] {
    const statement = this.file.statements[question];
    if (!assignment || statement.kind === 'eval') return [];
    return [insertCounterexample(this.source.text, statement, assignment)];
  }

  trivialities(): Problem[] {
    this.options.onProgress?.({ activity: TRIVIALITY, nodes: 0 });
    const effort = new Effort(this.options, budgetAfter(this.effort.spent));
    return effort.collect(trivialChecks(this.file, this.answers, effort)).sort((a, b) => a.span.start - b.span.start);
  }

  inspect(offset: number, maxNodes?: number): Inspection | undefined {
    const target = this.targetAt(offset);
    if (!target) return undefined;
    if (!isStatement(target) && target.expression.type.sort !== 'boolean') return this.inspectNumber(target, maxNodes);
    const { explanation } = isStatement(target) ? this.answerTo(target) : this.checker.describe(target);
    if (this.checker.isSearched(target))
      return { span: target.span, text: target.text, facts: [{ text: explanation }] };
    const diagram = maxNodes === undefined || !hasFormulas(target) ? undefined : this.checker.draw(target, maxNodes);
    const sizes = maxNodes === undefined && !isStatement(target) ? this.checker.families(target).glance() : undefined;
    const facts = [explanation, sizes].flatMap((text) => (text ? [{ text }] : []));
    return { span: target.span, text: target.text, facts, diagram };
  }

  compare(offset: number, drawn: FamilyKind, maxNodes: number): Inspection | undefined {
    const target = this.targetAt(offset);
    if (!target || !hasFormulas(target)) return undefined;
    const { span, text } = target;
    const key = `${span.start} ${span.end}`;
    if (this.compared?.key !== key) this.compared = { key, families: this.checker.families(target) };
    const compared = this.compared.families.compare(drawn, maxNodes);
    if (!compared) return undefined;
    const { explanation, comparison, diagram } = compared;
    return { span, text, facts: [{ text: explanation }], diagram, comparison };
  }

  order(): string[] {
    return this.checker.order();
  }

  /** A number has no BDD, so it is shown in the families that hold integers. */
  private inspectNumber(subject: FormulaSubject, maxNodes?: number): Inspection | undefined {
    const { span, text, note, expression } = subject;
    if (expression.type.sort !== 'integer') return undefined;
    const families = this.checker.families(subject);
    const diagram = maxNodes === undefined ? undefined : families.draw('star_bmd', maxNodes);
    const range = `It is an integer within ${expression.type.min}..${expression.type.max}.`;
    const sentences = [range, diagram ? 'This is its *BMD.' : families.glance(), note];
    return { span, text, facts: [{ text: sentences.filter(Boolean).join(' ') }], diagram };
  }

  private placeAt(offset: number): FormulaPlace {
    const { source, file, checker, options, subjectAt } = this;
    return { source, file, checker, options, subjectAt, target: this.targetAt(offset) };
  }

  private targetAt(offset: number): FormulaTarget | undefined {
    if (this.faults().length > 0) return undefined;
    return this.subjectAt(offset) ?? questionsAt(this.file.statements, offset).at(0);
  }

  private answerTo(statement: FormulaStatement): Answer {
    const answer = this.answers.get(statement) ?? this.checker.answer(statement);
    this.answers.set(statement, answer);
    return answer;
  }
}

function hasFormulas(target: FormulaTarget): boolean {
  return !isStatement(target) || target.kind !== 'faults';
}
