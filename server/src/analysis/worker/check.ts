import { isError } from '../../protocol/problem.js';
import type { Question } from '../../protocol/result.js';
import { internalErrors, undecidedAnswer } from '../interruptions.js';
import type { ReportPart } from '../messages.js';
import type { Session } from '../programs/program.js';
import type { CheckRequest } from '../requests.js';
import { orderFor, type Workbench } from './workbench.js';

/** Sends each part of the report as soon as it is known, the quickest and most wanted first. */
export async function check(request: CheckRequest, bench: Workbench): Promise<undefined> {
  const { reporter } = bench;
  const { problems, program } = await bench.compile(request.source);
  reporter.send({ kind: 'problems', problems });
  if (!program) return;
  const ordering = orderFor(program, request.order);
  reporter.send({ kind: 'problems', problems: ordering.problems });
  reporter.send({ kind: 'questions', questions: program.questions });

  const session = (): Session => bench.open(program, request, ordering.order);
  const faults = session().faults?.() ?? [];
  if (faults.some(isError)) reporter.send({ kind: 'questions', questions: [] });
  reporter.send({ kind: 'problems', problems: faults });
  if (faults.some(isError)) return;

  /** One question that runs out of memory, or meets a fault of ours, does not stop the next. */
  const resultOf = (question: Question, index: number): ReportPart & { kind: 'result' } => {
    try {
      const exact = session().answer(index);
      const answer = (request.withParity ? session().withParity?.(index, exact) : undefined) ?? exact;
      const fixes = request.withFixes ? session().fixes(index, answer) : [];
      return { kind: 'result', result: { ...question, ...answer, ...(fixes.length > 0 && { fixes }) } };
    } catch (error) {
      const setback = bench.recoverFrom(error);
      const result = { ...question, ...undecidedAnswer(setback) };
      return { kind: 'result', result, problems: internalErrors(setback, question.span) };
    }
  };
  const results = program.questions.map((question, index) => {
    const part = resultOf(question, index);
    reporter.send(part);
    return part.result;
  });

  const { exploration } = session();
  if (exploration) {
    reporter.send({ kind: 'search', span: exploration.span });
    if (request.withStateSpace) reporter.send({ kind: 'state-space', stateSpace: exploration.stateSpace() });
    reporter.send({ kind: 'findings', problems: exploration.findings() });
  }
  if (request.withOrder) reporter.send({ kind: 'order', order: session().order() });
  // Nothing that was asked for is missing by now, so a time limit that ends this leaves nothing undecided.
  reporter.send({ kind: 'problems', problems: session().trivialities?.(results) ?? [] });
}
