import { withParityComparison } from '../../checker/families/parity-comparison.js';
import { ModelChecker } from '../../checker/models/model-checker.js';
import type { CheckerOptions } from '../../checker/options.js';
import { carriedOrder } from '../../checker/ordering/carried-order.js';
import { TRIVIALITY } from '../../checker/triviality/budget.js';
import { trivialProperties } from '../../checker/triviality/trivial-properties.js';
import { compileModel, type ModelSubject, type SubjectMeaning, type WrittenModel } from '../../language/ctl/compile.js';
import { appendTrace, forbidTrace } from '../../language/ctl/trace-block.js';
import type { Model, Property } from '../../logic/model.js';
import { atom } from '../../logic/temporal.js';
import { statusOf } from '../../protocol/editor-status.js';
import { isError, type Fix, type Problem } from '../../protocol/problem.js';
import type { Answer } from '../../protocol/result.js';
import type { Inspection } from '../reports.js';
import type { Source } from '../requests.js';
import type { RunExplainer } from '../why/run-explainer.js';
import { inspectSubject } from './model-inspection.js';
import {
  plainQuestion,
  questionsAt,
  type Compiled,
  type Exploration,
  type QueryHandlers,
  type Session,
} from './program.js';

export function compileModelSource(source: Source): Compiled {
  const compilation = compileModel(source.text, source);
  const { problems, program: model } = compilation;
  if (!model) return { problems };
  const open = (options: CheckerOptions, previous?: Session): Session => {
    const checker =
      previous instanceof ModelSession ? previous.checkerFor(model, options) : new ModelChecker(model, options);
    return new ModelSession(source, model, (offset) => compilation.subjectAt(offset), checker, options);
  };
  const questions = model.properties.map(plainQuestion);
  return { problems, program: { questions, variables: model.system.variables, open } };
}

class ModelSession implements Session {
  readonly exploration: Exploration;
  private knownFaults?: readonly Problem[];
  private explainer?: RunExplainer;

  readonly queries: QueryHandlers = {
    diagram: async (offset, params) => {
      const { source, checker, options } = this;
      const { modelFigure } = await import('../figures/model-figure.js');
      return modelFigure({ source, checker, options, subject: this.subjectNear(offset) }, params);
    },
    stateGraph: async (offset) =>
      (await import('../states/state-graph-query.js')).stateGraph(this.model, this.checker, this.subjectNear(offset)),
    whyRun: async (offset, params) => {
      this.explainer ??= new (await import('../why/run-explainer.js')).RunExplainer(this.model, this.checker);
      return this.explainer.explain(offset, params);
    },
    stateCount: () => ({ reachable: this.checker.stateSpace().reachable }),
    simulate: async (_, params) =>
      (await import('../states/simulation.js')).simulate(this.source, this.model, this.checker, params),
    saveSimulation: async (_, params) =>
      (await import('../states/simulation.js')).saveSimulation(this.source, this.model, this.checker, params),
    stepper: async (offset) =>
      (await import('../stepping/model-steps.js')).modelSteps(this.model, this.checker, this.subjectNear(offset)),
  };

  constructor(
    private readonly source: Source,
    private readonly model: WrittenModel,
    private readonly subjectAt: (offset: number) => ModelSubject | undefined,
    private readonly checker: ModelChecker,
    private readonly options: CheckerOptions,
  ) {
    this.exploration = { span: model.span, findings: () => checker.findings(), stateSpace: () => checker.stateSpace() };
  }

  /** For a later version of the model: this checker if it has the same system, or else one that starts from its order. */
  checkerFor(model: Model, options: CheckerOptions): ModelChecker {
    if (this.checker.adopt(model)) return this.checker;
    const isChosen = options.order !== undefined || (options.strategy?.startOrder ?? 'auto') !== 'auto';
    const order = isChosen ? options.order : carriedOrder(this.order(), this.model, model);
    return new ModelChecker(model, { ...options, order });
  }

  faults(): readonly Problem[] {
    return (this.knownFaults ??= this.checker.faults());
  }

  answer(question: number): Answer {
    return this.checker.check(this.model.properties[question]);
  }

  withParity(question: number, answer: Answer): Answer {
    const property = this.model.properties[question];
    return property.kind === 'ctl' ? withParityComparison(answer, this.model, property.formula, this.options) : answer;
  }

  fixes(question: number, { verdict, trace }: Answer): Fix[] {
    const { text, language } = this.source;
    const property = this.model.properties[question];
    if (property.kind === 'trace') {
      return verdict === 'fails' && !property.run.forbidden ? [forbidTrace(text, property.span)] : [];
    }
    if (!trace) return [];
    const role = verdict === 'fails' ? 'counterexample' : 'witness';
    return [appendTrace(text, trace, { role, property: property.text, asComment: language === 'smv' })];
  }

  trivialities(answers: readonly Answer[]): Problem[] {
    const holding = this.model.properties.filter((_, i) => statusOf(answers[i]) === 'holds');
    return holding.length > 0 ? this.checker.inquire(TRIVIALITY, (inquiry) => trivialProperties(inquiry, holding)) : [];
  }

  inspect(offset: number, maxNodes?: number): Inspection | undefined {
    const subject = this.subjectNear(offset);
    return subject && !this.faults().some(isError) ? inspectSubject(this.checker, subject, maxNodes) : undefined;
  }

  order(): string[] {
    return this.checker.order();
  }

  /** The term at `offset`, or else the property around it. */
  private subjectNear(offset: number): ModelSubject | undefined {
    return this.subjectAt(offset) ?? subjectOf(questionsAt(this.model.properties, offset));
  }
}

/** A property as a whole, from its copy in each instance. */
function subjectOf(copies: readonly Property[]): ModelSubject | undefined {
  const meanings = copies.flatMap((property): SubjectMeaning[] => {
    const { instance = 'main', span } = property;
    if (property.kind === 'ctl') return [{ instance, formula: property.formula }];
    if (property.kind !== 'invariant') return [];
    return [{ instance, formula: atom(property.condition, span) }];
  });
  return meanings.length > 0 ? { span: copies[0].span, text: copies[0].text, meanings } : undefined;
}
